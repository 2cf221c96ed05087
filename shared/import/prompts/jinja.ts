import { isRecord } from '../../json';
import { quoted } from '../literal';
import type { Fields } from '../untyped';

const INSIDE = String.raw`(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"'])*?`;
const RAW = String.raw`\{%[-+]?\s*raw\s*-?%\}.*?\{%[-+]?\s*endraw\s*[-+]?%\}`;
const TAG = new RegExp(String.raw`(${RAW}|\{#.*?#\}|\{\{${INSIDE}\}\}|\{%${INSIDE}%\})`, 's');

/** Text and tags by turns: the tags are at the odd places. A raw block is one tag. */
export function piecesOf(template: string): string[] {
  return template.split(TAG);
}

const RESERVED = /^(and|or|not|in|is|if|else|true|false|none|True|False|None|loop|range|dict|namespace)$/;

/** A name as a variable: `user-name` gives `user_name`. */
export function variableName(name: string, lose?: (what: string) => void): string {
  const word = name.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^(?=\p{N}|$)/u, '_');
  const ours = RESERVED.test(word) ? `${word}_value` : word;
  if (ours !== name) lose?.(`The variable "${name}" is named ${ours}.`);
  return ours;
}

/** Data as an expression. */
export function expressionOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(expressionOf).join(', ')}]`;
  if (isRecord(value)) {
    const pairs = Object.entries(value).map(([key, item]) => `${quoted(key)}: ${expressionOf(item)}`);
    return `{ ${pairs.join(', ')} }`;
  }
  if (typeof value === 'string') return quoted(value);
  return value == null ? 'none' : String(value);
}

/** A template of text and prints as one expression, which gives the same text. */
export function asExpression(template: string): string {
  const parts = piecesOf(template).flatMap((piece, at) => {
    if (at % 2 === 0) return piece === '' ? [] : quoted(piece);
    const printed = /^\{\{-?(.*?)-?\}\}$/s.exec(piece)?.[1]?.trim();
    return printed ? `(${printed}) | string` : quoted(piece);
  });
  const [only = '""'] = parts;
  return parts.length <= 1 && only.startsWith('"') ? only : `(${parts.join(' ~ ')})`;
}

/** The lines that give variables their values when the caller does not. */
export function defaultLines(defaults: Fields): string {
  return Object.entries(defaults)
    .map(([name, value]) => [variableName(name), expressionOf(value)])
    .map(([name, value]) => `{% if ${name} is undefined %}{% set ${name} = ${value} %}{% endif -%}\n`)
    .join('');
}
