import { fold } from '../../../text/fold';
import type { Span } from '../../../text/span';
import { piecesOf } from '../../entities/pieces';
import { correct, type Spellings, spellingsOf } from '../../speller';
import { spellingsIn } from '../phrases';
import type { ValueWords } from './words';

export interface Token extends Span {
  folded: string;
  isWord: boolean;
}

interface Entry {
  tag: string;
  value: unknown;
}

export interface Lexicon {
  /** By their tokens, with a space between them. The start of a longer phrase is here too, maybe with no entry. */
  phrases: Map<string, Entry[]>;
  /** The names of days and months, in which typos are mended. */
  names: Spellings;
}

const SIGNS = { comma: ',', dot: '.', dash: '-|–|—', at: '@', about: '~', plus: '+', and: '&', outOf: '/' };
const NAMED = ['weekday', 'monthName', 'namedDay', 'datedPart'];
const PARTS = ['part', 'loosePart'];
const QUOTES = /^['"`´‘]$/;
/** From this length on, a word is seldom one slip from another. */
const LONG_NAME = 8;

/** Words, runs of digits and signs. Apostrophes, and hyphens within words, only part them. */
export function tokensOf(text: string, pieces = piecesOf(text)): Token[] {
  return pieces.flatMap(({ text: piece, folded, isWord, start, end }): Token[] => {
    if (!isWord) {
      const isHyphen =
        folded === '-' && /^(?:\p{L}-\p{L}|\d-\p{L})/u.test(text.slice(Math.max(0, start - 1), end + 1));
      return isHyphen || QUOTES.test(folded) ? [] : [{ folded, isWord, start, end }];
    }
    if (!/\d/.test(piece)) return [{ folded, isWord, start, end }];
    return Array.from(piece.matchAll(/\d+|\D+/g), ({ 0: run, index }) => ({
      folded: fold(run),
      isWord,
      start: start + index,
      end: start + index + run.length,
    }));
  });
}

export function compileLexicon(words: ValueWords): Lexicon {
  const phrases = new Map<string, Entry[]>();
  const names: string[] = [];
  const add = (tag: string, pattern: string, value: unknown): void => {
    for (const spelling of new Set(spellingsIn(pattern).flatMap((one) => [one, one.replaceAll("'", '')]))) {
      let key = '';
      for (const { folded } of tokensOf(spelling)) {
        key = key ? `${key} ${folded}` : folded;
        if (!phrases.has(key)) phrases.set(key, []);
      }
      const entries = phrases.get(key);
      if (!entries?.some((entry) => entry.tag === tag)) entries?.push({ tag, value });
      if (NAMED.includes(tag) && /^\p{L}{5,}$/u.test(key)) names.push(key);
    }
  };
  for (const [tag, pattern] of [...Object.entries(SIGNS), ...Object.entries(words.roles)])
    add(tag, pattern, true);
  for (const [tag, table] of Object.entries(words.meanings ?? {}))
    for (const [pattern, value] of Object.entries(table)) add(tag, pattern, value);
  for (const [at, pattern] of words.weekdays?.entries() ?? []) add('weekday', pattern, at);
  for (const [at, pattern] of words.shortWeekdays?.entries() ?? []) add('shortWeekday', pattern, at);
  for (const [at, pattern] of words.months?.entries() ?? []) add('monthName', pattern, at + 1);
  return { phrases, names: spellingsOf(names) };
}

/** Every listed phrase in the text, those within longer ones too. */
export function lookUp(
  lexicon: Lexicon,
  tokens: readonly Token[],
  isOrdinary: (word: string) => boolean,
): (Entry & Span)[] {
  return tokens.flatMap((first, from) => {
    const found: (Entry & Span)[] = [];
    let key = first.folded;
    for (let at = from; lexicon.phrases.has(key); key += ` ${tokens[++at]?.folded}`) {
      const end = tokens[at]?.end ?? first.end;
      for (const { tag, value } of lexicon.phrases.get(key) ?? [])
        found.push({ tag, value, start: first.start, end });
    }
    if (found.length > 0 || first.folded.length < 5 || isOrdinary(first.folded)) return found;
    return compound(lexicon, first) ?? mistyped(lexicon, first);
  });
}

function entriesOf({ phrases }: Lexicon, word: string, tags: string[]): Entry[] {
  return phrases.get(word)?.filter(({ tag }) => tags.includes(tag)) ?? [];
}

/** German and Dutch join a part of the day to the day: "Freitagabend". */
function compound(lexicon: Lexicon, { folded, start, end }: Token): (Entry & Span)[] | undefined {
  for (let cut = 5; cut <= Math.min(11, folded.length - 4); cut++) {
    const [day] = entriesOf(lexicon, folded.slice(0, cut), NAMED);
    const [part] = day ? entriesOf(lexicon, folded.slice(cut), PARTS) : [];
    if (day && part)
      return [
        { ...day, start, end: start + cut },
        { ...part, tag: 'part', start: start + cut, end },
      ];
  }
  return undefined;
}

/** A slip that may be another word ("vienes" for "viernes") gives a day that needs its context. */
function mistyped(lexicon: Lexicon, { folded, start, end }: Token): (Entry & Span)[] {
  const name = correct(folded, lexicon.names);
  if (!name) return [];
  const lettersOf = (word: string): string => [...new Set(word)].sort().join('');
  const isClear = name.length >= LONG_NAME || lettersOf(name) === lettersOf(folded);
  return entriesOf(lexicon, name, NAMED).flatMap(({ tag, value }) => {
    if (isClear || (tag === 'monthName' && name.length > 5)) return [{ tag, value, start, end }];
    return tag === 'weekday' && name.length > 5 ? [{ tag: 'shortWeekday', value, start, end }] : [];
  });
}
