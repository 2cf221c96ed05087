import { type ColumnKind, readCell } from '../files/cells/kinds';
import { fold } from '../text/fold';
import { words } from '../text/words';
import type { Kind } from './kinds';
import { fillers, months, placeholders, shortForms } from './vocabulary';

/** A field of one record, in the form in which it is compared. */
export interface Value {
  /** Equal for values that differ only in format or word order. */
  key: string;
  words: string[];
  /** A name that was worked out from an email address. */
  isGuess?: boolean;
}

const LONGEST_TEXT = 400;
const MOST_WORDS = 40;
const HTML = /<\/?[a-z]+\/?>|&(?:amp|nbsp|quot);/gi;
const SPACE_BEFORE_UNIT = /(?<=\d) (?=(?:[kmgt]b|[mc]?l|[km]?g|[mc]m|oz|lbs?|inch|pack|mah|[mg]hz)\b)/g;

export function wordsOf(text: string): string[] {
  // A model number stays one word however it is hyphenated.
  const joined = text.replace(/[a-z\d]+(?:[-/][a-z\d]+)+/g, (run) =>
    /\d/.test(run) && /[a-z]/.test(run) ? run.replace(/[-/]/g, '') : run,
  );
  return words(joined.replaceAll("'", '').replace(SPACE_BEFORE_UNIT, ''))
    .slice(0, MOST_WORDS)
    .map(({ text: word }) => shortForms.get(word) ?? word);
}

function nameWords(text: string): string[] {
  const all = wordsOf(text);
  const telling = all.filter((word) => !fillers.has(word));
  return telling.length > 0 ? telling : all;
}

function email(text: string): string[] {
  const [, box, host] = /([^\s<:,;@]+)@([^\s>,;]+)/.exec(text) ?? [];
  if (!box || !host) return [text.replace(/\s/g, '')];
  const untagged = box.replace(/\+.*/, '');
  const isGmail = /^(gmail|googlemail)\.com$/.test(host);
  return [isGmail ? `${untagged.replaceAll('.', '')}@gmail.com` : `${untagged}@${host}`];
}

/** The last nine digits, which leaves out country codes and trunk prefixes. */
function phone(text: string): string[] {
  const digits = text.replace(/(ext|x|#)\W*\d+$/, '').replace(/\D/g, '');
  return digits.length < 5 || /^(\d)\1+$/.test(digits) ? [] : [digits.replace(/^0+/, '').slice(-9)];
}

/**
 * As yymmdd. Where the order is in doubt the day comes first; comparing allows for the other reading. A
 * mistyped day that does not exist is still worth comparing.
 */
function date(cell: string, written?: ColumnKind): string[] {
  const text = String(readCell(cell, written === 'date_mdy' ? written : 'date_dmy') ?? cell);
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = '', second = '', third = ''] = parts;
  const named = String(months.findIndex((month) => text.includes(month)) + 1);
  const spell = (...ymd: string[]): string[] => [ymd.map((part) => part.padStart(2, '0').slice(-2)).join('')];
  if (named !== '0') return first.length === 4 ? spell(first, named, second) : spell(second, named, first);
  if (!third) return [parts.join('')];
  if (first.length === 4) return spell(first, second, third);
  return Number(second) > 12 ? spell(third, first, second) : spell(third, second, first);
}

function number(text: string, written?: ColumnKind): string[] {
  const kind = written === 'number_comma' ? written : 'number';
  const value = readCell(text, kind) ?? readCell(/-?\d(?:[\d.,]*\d)?/.exec(text)?.[0] ?? '', kind);
  return value === undefined ? [] : [String(value)];
}

const readers: Record<Kind, (folded: string, written?: ColumnKind) => string[]> = {
  name: nameWords,
  email,
  phone,
  birth: date,
  date,
  number,
  code: (text) => [text.replace(/[^\p{L}\p{N}]/gu, '').replace(/^0+/, '')],
  street: wordsOf,
  area: (text) => wordsOf(text).map((word) => word.replace(/^0+(?=\d)/, '')),
  text: wordsOf,
};

function valueOfWords(found: string[]): Value | undefined {
  return found.length > 0 ? { key: found.toSorted().join(' '), words: found } : undefined;
}

/** Undefined for cells that are empty or only say so. */
export function readValue(kind: Kind, cells: string[], written?: ColumnKind): Value | undefined {
  const text = cells
    .map((cell) => fold(cell.slice(0, LONGEST_TEXT).replace(HTML, ' ')).trim())
    .filter((cell) => cell && !placeholders.has(cell))
    .join(' ');
  return text ? valueOfWords(readers[kind](text, written).filter(Boolean)) : undefined;
}

/** The name that an address suggests: `ada.byron`, `adabyron` and `abyron`, given the names that are known. */
export function nameFromEmail(address: string, isKnown: (word: string) => boolean): Value | undefined {
  const parts = address.replace(/@.*/, '').match(/\p{L}+/gu) ?? [];
  const value = valueOfWords(parts.flatMap((part) => (isKnown(part) ? [part] : splitName(part, isKnown))));
  return value && { ...value, isGuess: true };
}

function splitName(run: string, isKnown: (word: string) => boolean): string[] {
  const splits = Array.from({ length: run.length - 1 }, (_, at) => [run.slice(0, at + 1), run.slice(at + 1)]);
  return (
    splits.find((halves) => halves.every((half) => half.length > 1 && isKnown(half))) ??
    splits.find((halves) => halves.every((half) => half.length === 1 || isKnown(half))) ?? [run]
  );
}
