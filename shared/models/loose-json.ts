import { jsonrepair } from 'jsonrepair';
import { type Json, readJson } from '../json';

const MAX_CANDIDATES = 20;
const DOUBLE_QUOTED = /"(?:\\[\s\S]|[^"\\])*"?/;
/** It closes only where a value can end, so an apostrophe within it is no quote. */
const SINGLE_QUOTED = /'(?<=[{[,:]\s{0,80}')(?:\\.|[^\\\n]){0,5000}?'(?=\s*(?:[,:}\]]|$))/;
const QUOTED = new RegExp(`${DOUBLE_QUOTED.source}|${SINGLE_QUOTED.source}`, 'gm');
const QUOTED_OR_BRACKET = new RegExp(`${QUOTED.source}|[{}[\\]]`, 'gm');
const VALUE_ENDS = /^["'”’`]?[ \t]*(?:[,:}\]\r\n]|\/[/*]|$)/;

export interface Candidate {
  value: Json;
  /** Where it starts in the reply. */
  at: number;
}

interface Piece {
  text: string;
  at: number;
  isClosed: boolean;
}

/** The JSON in a model's reply, whatever fences, prose or small slips come with it. Undefined if there is none. */
export function parseLooseJson(text: string): Json | undefined {
  return jsonCandidates(text)[0]?.value;
}

/** For a tool's arguments: small slips are mended, but not a missing end, and not a choice between two values. */
export function parseWholeJson(text: string): Json | undefined {
  const [only, ...others] = bracketed(text);
  return readJson(text) ?? (only?.isClosed && others.length === 0 ? readPiece(only.text) : undefined);
}

/** Every reading of the reply, likeliest first: prose may hold brackets of its own, such as `[1]`. */
export function jsonCandidates(text: string): Candidate[] {
  const whole = readJson(text);
  if (whole !== undefined) return [{ value: whole, at: 0 }];
  const fenced = fencedBlocks(text).flatMap(({ code }) => {
    const [value, at] = [readJson(code), text.indexOf(code)];
    return value === undefined ? readBrackets(code, at) : [{ value, at }];
  });
  return [...fenced, ...readBrackets(text, 0)];
}

/** Markdown code blocks. The last may lack its closing fence. */
export function fencedBlocks(text: string): { language: string; code: string }[] {
  const blocks = text.matchAll(/```([\w+-]*)[ \t]*\r?\n([\s\S]*?)(?:^[ \t]*```|```[ \t]*$|(?![\s\S]))/gm);
  return [...blocks].map(([, language = '', code = '']) => ({
    language: language.toLowerCase(),
    code: code.trim(),
  }));
}

function readBrackets(text: string, offset: number): Candidate[] {
  return bracketed(text)
    .sort((a, b) => b.text.length - a.text.length)
    .slice(0, MAX_CANDIDATES)
    .flatMap((piece) => {
      const value = readPiece(piece.text);
      return value === undefined ? [] : { value, at: offset + piece.at };
    });
}

function readPiece(text: string): Json | undefined {
  const exact = readJson(text);
  // Repair quotes bare words, which would make data of any aside in brackets.
  if (exact !== undefined || (!/["'“:]/.test(text) && /\p{L}/u.test(text))) return exact;
  const requoted = text.replace(QUOTED, (quoted) => (quoted.startsWith('"') ? quoted : doubleQuoted(quoted)));
  try {
    const value = readJson(jsonrepair(requoted));
    return value !== undefined && isFaithful(value, unescaped(text)) ? value : undefined;
  } catch {
    return undefined;
  }
}

function doubleQuoted(quoted: string): string {
  return JSON.stringify(unescaped(quoted.slice(1, -1)));
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|["'\\/bfnrt])/g, (code) =>
    code === "\\'" ? "'" : JSON.parse(`"${code}"`),
  );
}

/** Repair guesses. Its result stands only if each text in it was written just so, and no value was made up. */
function isFaithful(value: Json, source: string): boolean {
  if (value === null) return /null|None|undefined/.test(source);
  if (Array.isArray(value)) return value.every((item) => isFaithful(item, source));
  if (typeof value === 'object') return isFaithful(Object.entries(value).flat(), source);
  if (value === '') return /""|''|“”/.test(source);
  if (typeof value !== 'string') return true;
  for (let at = source.indexOf(value); at >= 0; at = source.indexOf(value, at + 1)) {
    if (VALUE_ENDS.test(source.slice(at + value.length, at + value.length + 80))) return true;
  }
  return false;
}

/** The outermost stretches in brackets. One that never closes runs to the end. */
function bracketed(text: string): Piece[] {
  const pieces: Piece[] = [];
  const [opening, inner] = [/[{[]/g, new RegExp(QUOTED_OR_BRACKET)];
  for (let open = opening.exec(text); open; open = opening.exec(text)) {
    const at = open.index;
    inner.lastIndex = at + 1;
    for (let depth = 1; depth > 0; ) {
      const token = inner.exec(text)?.[0];
      if (!token) return [...pieces, { text: text.slice(at).replace(/```\s*$/, ''), at, isClosed: false }];
      if (token === '{' || token === '[') depth++;
      if (token === '}' || token === ']') depth--;
    }
    pieces.push({ text: text.slice(at, inner.lastIndex), at, isClosed: true });
    opening.lastIndex = inner.lastIndex;
  }
  return pieces;
}
