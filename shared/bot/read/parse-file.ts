import type { z } from 'zod';
import { valueAt } from '../path';
import type { Path, Problem } from '../problem';
import { shapeOf } from '../schema/shape';
import { type Visit, walk } from '../walk';
import type { YamlEdit } from '../yaml/edit';
import { readYaml } from '../yaml/source';
import { explainIssues, type Issue, kindIssues } from './issues';
import { withOwnNames } from './other-names';
import { tidy } from './tidy';

export interface ParsedFile<Data = unknown> {
  file: string;
  /** With defaults filled in. For a file with problems, what could be saved of it, or undefined. */
  data: Data | undefined;
  /** As the author spelled it, with no defaults. Undefined when the YAML cannot be read. */
  raw: unknown;
  /** The values whose field has a widget: templates, references, actions and so on. */
  fields: readonly Visit[];
  problems: readonly Problem[];
  lineOf(path: Path): number;
}

export function parseFile<Schema extends z.ZodType>(
  file: string,
  text: string,
  schema: Schema,
): ParsedFile<z.output<Schema>> {
  const shape = shapeOf(schema);
  const source = readYaml(withOwnNames(text, shape));
  const { lineOf } = source;
  const problems: Problem[] = source.faults.map((fault) => ({ severity: 'error', file, ...fault }));
  if (source.data === undefined)
    return { file, data: undefined, raw: undefined, fields: [], problems, lineOf };

  const raw = tidy(source, shape);
  const visits = walk(shape, raw);
  const parsed = schema.safeParse(raw);
  const issues = explainIssues(schema, raw, parsed.error?.issues ?? [], 'This file');
  for (const { meant, ...issue } of [...issues, ...kindIssues(visits)]) {
    const edit = meant === undefined ? undefined : respelling(raw, issue.path, meant);
    const fix = edit && { label: `Use ${meant}`, file, edit };
    problems.push({ severity: 'error', file, line: lineOf(issue.path), ...issue, ...(fix && { fix }) });
  }
  const data = parsed.success ? parsed.data : salvage(schema, raw, issues);
  return { file, data, raw, fields: visits.filter((visit) => visit.shape.widget), problems, lineOf };
}

/** The edit that corrects a mistyped key or bare word, unless the right key is there already. */
function respelling(raw: unknown, path: Path, meant: string): YamlEdit | undefined {
  const holder = path.slice(0, -1);
  if (typeof valueAt(raw, holder) === 'string') return { op: 'set', path: holder, value: meant };
  return valueAt(raw, [...holder, meant]) === undefined ? { op: 'rename', path, key: meant } : undefined;
}

/** The file without its faulty values, so that the canvas can draw the rest and the checks can read it. */
function salvage<Schema extends z.ZodType>(
  schema: Schema,
  raw: unknown,
  issues: Issue[],
): z.output<Schema> | undefined {
  const rest = structuredClone(raw);
  for (const { path } of issues) {
    const holder = valueAt(rest, path.slice(0, -1));
    const key = path.at(-1);
    if (typeof holder !== 'object' || holder === null || key === undefined) continue;
    // Items keep their positions, which places rely on.
    if (Array.isArray(holder)) Reflect.set(holder, key, {});
    else Reflect.deleteProperty(holder, key);
  }
  return schema.safeParse(rest).data;
}
