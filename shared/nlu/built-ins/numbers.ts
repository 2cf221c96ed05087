import { fold } from '../../text/fold';
import { matchesOf } from '../../text/matches';
import { findNumbers } from '../../text/numbers';
import type { Span } from '../../text/span';
import { isUnspaced } from '../../text/words';
import { longestFirst, type Piece } from '../entities/pieces';
import type { LanguageLibraries } from './languages';
import { endsWithPhrase, isPhrase, type NumberPhrases, spellingsIn } from './phrases';
import { startsOf } from './starts';

export interface Quantity extends Span {
  value: number;
  exact?: number | string;
  spelled?: boolean;
  /** An article or a pronoun unless a unit follows: "a", "un", "the red one". */
  doubtful?: boolean;
}

/** Spellings with no spaces or hyphens, got by having the library spell each number. */
export interface NumberWords {
  cardinals: Map<string, number>;
  /** Words that multiply what is before them. */
  scales: Map<string, number>;
  ordinals: Map<string, number>;
}

const LONGEST_SPELLING = 8;
const SPELLING_STYLES = [{ formal: false }, { formal: false, gender: 'feminine' }];
const ORDINAL_IN_DIGITS =
  /(?<![\p{L}\d.,])(\d{1,3})(?:st|nd|rd|th|er|[eè]re|[eè]me|e|ste|de|s?te[nmr]?|ro|\.?[ºª°](?![CF]))(?![\p{L}\d])|(?<=第)\d{1,3}/giu;

const squeeze = (text: string): string => fold(text).replace(/[\s-]/g, '');

export function numberWords({ numbers }: LanguageLibraries, phrases?: NumberPhrases): NumberWords {
  const words: NumberWords = { cardinals: new Map(), scales: new Map(), ordinals: new Map() };
  if (!numbers) return words;
  for (const style of SPELLING_STYLES) {
    const spell = (value: number): string => squeeze(numbers.toCardinal(value, style));
    for (let value = 0; value < 1000; value++) words.cardinals.set(spell(value), value);
    for (let value = 1; value < 100; value++)
      words.ordinals.set(squeeze(numbers.toOrdinal(value, style)), value);
    for (const scale of isUnspaced(spell(1)) ? [100, 1000, 1e4] : [100, 1000, 1e6]) {
      for (const times of [1, 2, 3, 5, 10, 20]) words.cardinals.set(spell(scale * times), scale * times);
      for (const times of [1, 3, 5]) {
        const whole = spell(scale * times);
        if (whole.startsWith(spell(times))) words.scales.set(whole.slice(spell(times).length), scale);
      }
    }
  }
  for (const kind of ['cardinals', 'scales', 'ordinals'] as const) {
    for (const [pattern, value] of Object.entries(phrases?.[kind] ?? {}))
      for (const spelling of spellingsIn(pattern)) words[kind].set(squeeze(spelling), value);
  }
  for (const [stem, value] of [...words.ordinals])
    for (const ending of spellingsIn(phrases?.ordinalEndings ?? '')) words.ordinals.set(stem + ending, value);
  // Everyday Chinese forms that the library does not spell.
  if (words.cardinals.has('二')) words.cardinals.set('两', 2);
  for (let value = 10; value < 20 && words.cardinals.has('一十'); value++) {
    words.cardinals.set(squeeze(numbers.toCardinal(value, SPELLING_STYLES[0])).slice(1), value);
  }
  return words;
}

interface Reading {
  text: string;
  pieces: readonly Piece[];
  locale: string;
  words: NumberWords;
  phrases?: NumberPhrases;
}

export function findOrdinals({ text, pieces, words }: Reading): Quantity[] {
  const inDigits = matchesOf(ORDINAL_IN_DIGITS, text).map(({ 0: whole, 1: digits = whole, index }) => ({
    value: Number(digits),
    start: index,
    end: index + whole.length,
  }));
  return longestFirst([...inDigits, ...spelledIn(pieces, words.ordinals)]);
}

export function findQuantities(reading: Reading, ordinals: readonly Span[]): Quantity[] {
  const { text, pieces, locale, words, phrases } = reading;
  const articles = pieces
    .filter(({ folded, isWord }) => isWord && folded.length < 6 && isPhrase(folded, phrases?.articles))
    .map(({ start, end }) => ({ start, end, value: 1, spelled: true }));
  const scales = spelledIn(pieces, words.scales).map((span) => ({ ...span, isScale: true }));
  const compounds = pieces.flatMap(({ folded, start, end }) => {
    const value = folded.length > 8 && folded.length < 80 ? compoundValue(folded, words) : undefined;
    return value === undefined ? [] : [{ start, end, value, spelled: true }];
  });
  const atoms = longestFirst<Quantity & { isScale?: boolean }>([
    ...findNumbers(text, locale),
    ...scales,
    ...spelledIn(pieces, words.cardinals),
    ...compounds,
    ...articles,
  ]).filter((atom, at, all) => atom.start !== all[at - 1]?.start);

  const found: (Quantity & { last: number })[] = [];
  for (const { isScale, ...atom } of atoms) {
    const open = found.at(-1);
    const gap = open && text.slice(open.end, atom.start);
    const joins = gap !== undefined && atom.spelled && (/^[\s-]*$/.test(gap) || isPhrase(gap, phrases?.and));
    const isDecimal = open?.spelled && atom.spelled && atom.value < 10 && isPhrase(gap ?? '', phrases?.point);
    const value = open && joins ? joined(open, atom.value, isScale, !gap.trim()) : undefined;
    if (open && isDecimal)
      Object.assign(open, { value: open.value + atom.value / 10, end: atom.end, last: 1 });
    else if (open && value !== undefined) Object.assign(open, { value, end: atom.end, last: atom.value });
    else found.push({ ...atom, last: atom.value });
  }
  return found.map(({ last: _last, ...quantity }) => {
    const { start, end, value, spelled } = quantity;
    const before = text.slice(Math.max(0, start - 40), start);
    const isAlone = !/\p{L}/u.test(before + text.slice(end, end + 40));
    const doubtful =
      spelled &&
      value === 1 &&
      !(isAlone && words.cardinals.has(squeeze(text.slice(start, end)))) &&
      (isPhrase(text.slice(start, end), phrases?.articles) ||
        endsWithPhrase(before, phrases?.beforePronoun) ||
        ordinals.some((ordinal) => ordinal.end === start - 1));
    return { ...quantity, doubtful };
  });
}

/** "two" and "thousand" multiply, "thousand" and "five" add, and "five" and "six" stay apart. */
function joined(
  open: Quantity & { last: number },
  next: number,
  isScale = false,
  touches = false,
): number | undefined {
  if (open.value === 0 && open.spelled && touches && next < 10) return next;
  // A dozen multiplies all that is before it.
  const lower = next < 100 ? open.value : open.value % next;
  if (isScale && touches && lower > 0) return open.value - lower + lower * next;
  const room = 10 ** (/0*$/.exec(String(open.last))?.[0].length ?? 0);
  const isOpen = room >= 100 || (touches && open.spelled && open.last > 60);
  return isOpen && next > 0 && next < room ? open.value + next : undefined;
}

/** German, Dutch and Italian write a large number as one word: "zweitausendfünfhundert". */
function compoundValue(word: string, words: NumberWords): number | undefined {
  const listed = words.cardinals.get(word);
  if (listed !== undefined) return listed;
  const [scale, size = 1] =
    [...words.scales]
      .filter(([name]) => name && word.includes(name))
      .sort((a, b) => b[1] - a[1] || b[0].length - a[0].length)[0] ?? [];
  if (!scale) return undefined;
  const at = word.indexOf(scale);
  const [before, after] = [word.slice(0, at), word.slice(at + scale.length)];
  const times = before ? words.cardinals.get(before) : 1;
  const rest = after ? compoundValue(after.replace(/^(?:und|en)/, ''), words) : 0;
  return times !== undefined && rest !== undefined && rest < size ? times * size + rest : undefined;
}

/** From left to right, the longest runs of pieces that spell a key. */
function spelledIn(pieces: readonly Piece[], spellings: ReadonlyMap<string, number>): Quantity[] {
  const found: Quantity[] = [];
  const starts = startsOf(spellings);
  for (let from = 0; from < pieces.length; from++) {
    const { start, folded: first } = pieces[from] as Piece;
    if (!starts.has(first) || start < (found.at(-1)?.end ?? 0)) continue;
    let key = '';
    let longest: Quantity | undefined;
    for (const { folded, end } of pieces.slice(from, from + LONGEST_SPELLING)) {
      if (folded === '-' && key) continue;
      key += folded;
      if (!starts.has(key)) break;
      const value = spellings.get(key);
      // The Italian "se i" is not "sei".
      const isChance = key.length < 5 && key !== folded && end - start > key.length;
      if (value !== undefined && !isChance) longest = { start, end, value, spelled: true };
    }
    if (longest) found.push(longest);
  }
  return found;
}

/** A whole number too long for a double stays a string, so that no digit is lost. */
export function exactValue({ value, exact }: Quantity): number | string {
  return typeof exact === 'string' ? exact : value;
}
