import { spend } from '../budget';
import { fail } from '../error';
import { describe, joinText, numeric, repeatText, replaceEach, repr } from './convert';
import { compare } from './operators';
import { Dict, Missing, type Value } from './values';

export interface JsonStyle {
  indent?: string;
  /** Characters to write as `\u` escapes. */
  escaped?: RegExp;
  sortKeys?: boolean;
  /** No space after a colon or a comma. */
  compact?: boolean;
  /** A key whose value is missing is left out, and is no error. */
  skipsMissing?: boolean;
}

/** JSON spelled as Python's `json.dumps` spells it. */
export function dumps(value: Value, style: JsonStyle, depth = 0): string {
  spend(1);
  if (typeof value === 'string') return jsonString(value, style);
  if (value === null || typeof value === 'boolean') return String(value);
  if (numeric(value) !== undefined) return repr(value);
  const inner = (item: Value): string => dumps(item, style, depth + 1);
  if (Array.isArray(value)) return `[${layOut(value.map(inner), style, depth)}]`;
  if (!(value instanceof Dict)) fail(`Cannot write ${describe(value)} as JSON.`);
  const entries = [...value.entries].filter(([, item]) => !(style.skipsMissing && item instanceof Missing));
  if (style.sortKeys) entries.sort(([a], [b]) => compare(a, b));
  const fields = entries.map(
    ([key, item]) =>
      `${inner(typeof key === 'string' ? key : inner(key))}${style.compact ? ':' : ': '}${inner(item)}`,
  );
  return `{${layOut(fields, style, depth)}}`;
}

function jsonString(text: string, { escaped }: JsonStyle): string {
  spend(text.length / 16);
  const json = JSON.stringify(text);
  return escaped
    ? replaceEach(json, escaped, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    : json;
}

function layOut(parts: string[], { indent, compact }: JsonStyle, depth: number): string {
  if (indent === undefined || parts.length === 0) return joinText(parts, compact ? ',' : ', ');
  const margin = `\n${repeatText(indent, depth)}`;
  return margin + indent + joinText(parts, `,${margin}${indent}`) + margin;
}
