import { isMap, isScalar, isSeq, parseDocument, type Scalar } from 'yaml';
import type { Bot, NamedFile } from '../../bot/bot';
import { classifyFile, fileKinds } from '../../bot/file-kinds';
import { valueAt } from '../../bot/path';
import type { Path, Problem } from '../../bot/problem';
import { shapeOf } from '../../bot/schema/shape';
import { yamlFilesOf } from '../../bot/uses';
import { walk } from '../../bot/walk';
import { withoutPasteMarks } from '../../bot/yaml/source';
import { fixOf } from './finding';

/** Most files have neither slip, and need not be read again. */
const MAY_HAVE_ONE = /\S #|[\s[,](-?0|\+)\d|\d{16}/;
/** A comment has a space after its mark. "#12" and "# 12" are numbers, and "# to go on." ends a sentence. */
const RUNS_ON = /^ ?#(?:[^\s#]| \d| \p{Ll}.*[.!?]\s*$)/u;

function* plainScalars(node: unknown, path: Path = []): Generator<[Scalar, Path]> {
  if (isScalar(node) && node.type === 'PLAIN') yield [node, path];
  if (isSeq(node)) for (const [at, item] of node.items.entries()) yield* plainScalars(item, [...path, at]);
  if (isMap(node))
    for (const { key, value } of node.items) yield* plainScalars(value, [...path, String(key)]);
}

function cutText({ value, source = '', range }: Scalar, text: string): string | undefined {
  const end = range?.[1] ?? 0;
  const rest = text.slice(end, text.indexOf('\n', end) >>> 0);
  const isText = value === null || (typeof value === 'string' && !/[.!?]$/.test(value)) || /^ #\d/.test(rest);
  if (!isText || !RUNS_ON.test(rest)) return undefined;
  const whole = JSON.stringify(`${source}${rest}`.trim());
  return `YAML reads what follows the # as a comment, and drops it. If it is part of the text, write ${whole}.`;
}

/** A field that takes text keeps the spelling, and one that takes a number has no use for it. */
function losesDigits({ value, source = '' }: Scalar, { file, raw }: NamedFile<unknown>, path: Path): boolean {
  const changes = /^(-?0|\+)\d+$/.test(source) || (/^-?\d+$/.test(source) && !Number.isSafeInteger(value));
  const kind = changes && typeof valueAt(raw, path) === 'number' && classifyFile(file)?.kind;
  if (!kind) return false;
  const own = walk(shapeOf(fileKinds[kind].schema), raw).find((visit) => visit.path.join() === path.join());
  return own?.shape.type !== 'number';
}

function checkFile(source: NamedFile<unknown>, saved: string): Problem[] {
  if (source.raw === undefined || !MAY_HAVE_ONE.test(saved)) return [];
  const { file, lineOf } = source;
  const text = withoutPasteMarks(saved);
  const { contents } = parseDocument(text, { logLevel: 'error', uniqueKeys: false });
  return [...plainScalars(contents)].flatMap(([scalar, path]): Problem[] => {
    const at = () => ({ severity: 'warning', file, line: lineOf(path), path }) as const;
    const cut = cutText(scalar, text);
    if (cut) return [{ ...at(), code: 'unquoted_hash', message: cut }];
    if (!losesDigits(scalar, source, path)) return [];
    const message = `YAML reads ${scalar.source} as the number ${scalar.value}. To keep it as written, put it in quotes.`;
    const fix = fixOf('Keep it as written', file, { op: 'set', path, value: scalar.source });
    return [{ ...at(), code: 'unquoted_digits', message, fix }];
  });
}

const checked = new WeakMap<NamedFile<unknown>, Problem[]>();

/** Values that are valid YAML, and not what their author wrote. */
export function checkUnquoted(bot: Bot): Problem[] {
  return yamlFilesOf(bot).flatMap((source) => {
    const problems = checked.get(source) ?? checkFile(source, bot.files.get(source.file) ?? '');
    checked.set(source, problems);
    return problems;
  });
}
