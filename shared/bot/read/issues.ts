import type { z } from 'zod';
import { isRecord } from '../../json';
import { valueAt } from '../path';
import type { Path } from '../problem';
import { findKind, isShortForm, type KindTable, longForm, splitKind } from '../schema/kinds';
import { type Shape, shapeOf } from '../schema/shape';
import { didYouMean, nearest } from '../suggest';
import { childShape, optionFor, tableOf, type Visit } from '../walk';

/** A problem whose file and line the caller knows how to find. */
export interface Issue {
  code: string;
  path: Path;
  message: string;
  /** The key or word that was probably meant. */
  meant?: string;
}

const typeWords: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, with "- " before each item',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
};

function found(value: unknown): string {
  if (value == null) return 'empty';
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a map' : JSON.stringify(value).slice(0, 60);
}

function shapeAt(root: Shape, data: unknown, path: Path): Shape | undefined {
  let shape: Shape | undefined = root;
  for (let depth = 0; shape; depth++) {
    while (shape?.type === 'union') shape = optionFor(shape.options, valueAt(data, path.slice(0, depth)));
    const key = path[depth];
    if (!shape || key === undefined) break;
    shape = childShape(shape, key);
  }
  return shape;
}

/** Zod's findings in an author's words. `subject` names the whole of `data`. */
export function explainIssues(
  schema: z.ZodType,
  data: unknown,
  issues: readonly z.core.$ZodIssue[],
  subject: string,
  base: Path = [],
): Issue[] {
  return issues.flatMap((issue): Issue[] => {
    const path = [...base, ...issue.path.map((key) => (typeof key === 'number' ? key : String(key)))];
    const value = valueAt(data, path);
    const key = path.findLast((part) => typeof part === 'string');
    const named = key === undefined ? subject : `"${key}"`;
    const name = typeof path.at(-1) === 'number' ? `An item of ${named}` : named;
    const invalid = (message: string) => [{ code: 'invalid_value', path, message }];

    if (issue.code === 'unrecognized_keys') {
      const shape = shapeAt(shapeOf(schema), data, path);
      const known = shape?.type === 'object' ? Object.keys(shape.fields) : [];
      const listing = known.length > 0 ? ` The keys here are: ${known.join(', ')}.` : ' It takes no options.';
      return issue.keys.map((unknown) => ({
        code: 'unknown_key',
        path: [...path, unknown],
        meant: nearest(unknown, known),
        message: `Unknown key "${unknown}".${didYouMean(unknown, known) || listing}`,
      }));
    }
    if (value === undefined && issue.code !== 'custom') {
      return [{ code: 'missing_key', path, message: `${name} is missing.` }];
    }
    if (issue.code === 'invalid_union') {
      const fitting = issue.errors.find(
        (option) => !option.some((e) => e.code === 'invalid_type' && !e.path.length),
      );
      if (fitting) return explainIssues(schema, data, fitting, subject, path);
      const wanted = issue.errors
        .flat()
        .flatMap((e) => (e.code === 'invalid_type' ? [typeWords[e.expected]] : []));
      if (wanted.length > 0)
        return invalid(`${name} is ${found(value)}, but should be ${wanted.join(' or ')}.`);
    }
    if (issue.code === 'invalid_type') {
      return invalid(
        `${name} is ${found(value)}, but should be ${typeWords[issue.expected] ?? issue.expected}.`,
      );
    }
    if (issue.code === 'invalid_value') {
      const choices = issue.values.map(String);
      return invalid(`${name} should be one of: ${choices.join(', ')}.${didYouMean(String(value), choices)}`);
    }
    const message = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
    return invalid(`${name} is not valid. ${message?.replace(/\.?$/, '.')}`);
  });
}

/** What is wrong with the actions and triggers of a file, which its own schema leaves unread. */
export function kindIssues(visits: readonly Visit[]): Issue[] {
  return visits.flatMap((visit) => {
    const { shape, value, path } = visit;
    const isBlock = shape.type === 'object' && shape.fields.when?.widget === 'trigger';
    if (isBlock && isRecord(value) && value.when === undefined) {
      return [{ code: 'missing_key', path, message: 'This block has no "when", so it can never run.' }];
    }
    const table = tableOf(shape);
    return table ? issuesOfKind(table, visit, shape.widget === 'action' ? 'action' : 'block kind') : [];
  });
}

function issuesOfKind(table: KindTable, { value, path }: Visit, noun: string): Issue[] {
  const parts = splitKind(value);
  if (!parts) {
    const keys = isRecord(value) ? Object.keys(value) : [];
    const message =
      keys.length > 1
        ? `Each ${noun} has one key, but this has ${keys.join(', ')}. Indent options under "${keys[0]}", or give each ${noun} its own item.`
        : `This ${noun} is ${found(value)}, but should be a word or a map with one key.`;
    return [{ code: 'invalid_value', path, message }];
  }
  const kindPath = [...path, parts.name];
  const kind = findKind(table, parts.name);
  if (!kind) {
    const names = Object.keys(table);
    const help = didYouMean(parts.name, names) || ` The choices are: ${names.join(', ')}.`;
    return [
      {
        code: 'unknown_key',
        path: kindPath,
        meant: nearest(parts.name, names),
        message: `Unknown ${noun} "${parts.name}".${help}`,
      },
    ];
  }
  const options = longForm(kind, parts.value);
  const issues = kind.schema.safeParse(options).error?.issues ?? [];
  if (issues.length > 0 && parts.value == null) {
    return [{ code: 'missing_key', path: kindPath, message: `"${parts.name}" needs a value.` }];
  }
  // In the short form, the file has no key for the option, so the action's name stands for it.
  const isShort = isShortForm(kind, parts.value);
  return explainIssues(kind.schema, options, issues, `"${parts.name}"`).map((issue) => ({
    ...issue,
    path: [...kindPath, ...issue.path.slice(isShort ? 1 : 0)],
    message: isShort ? issue.message.replace(`"${kind.short}"`, `"${parts.name}"`) : issue.message,
  }));
}
