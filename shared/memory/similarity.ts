import { distance } from 'fastest-levenshtein';
import { fold } from '../text/fold';
import { words } from '../text/words';

/** Folded words that reverse a statement, in English, French, Spanish, Portuguese, Italian, German, Dutch and Russian. */
const NEGATIONS = new Set(
  `no not never nor cannot without stopped quit former formerly used hates hate dont doesnt cant isnt
  pas jamais sans nunca sin nao sem non mai senza nicht nie kein keine keinen ohne niet geen nooit не нет без`.split(
    /\s+/,
  ),
);
const NEGATING_PART = /n't$|^n'|[不没]|ない|ません/;
const NEGATING_PREFIXES = ['dis', 'un', 'non', 'in'];

/** The least likeness of a near match. */
export const SIMILAR_PERCENT = 70;

/** Two texts with one key say the same thing. */
export function textKey(text: string): string {
  return fold(text)
    .replace(/\s+/g, ' ')
    .replace(/[ .!。]+$/, '')
    .trim();
}

function wordsOf(text: string): string[] {
  return words(fold(text)).map((word) => word.text);
}

function negations(own: readonly string[], other: readonly string[]): number {
  const reverses = (word: string): boolean =>
    !other.includes(word) &&
    NEGATING_PREFIXES.some((prefix) => word.startsWith(prefix) && other.includes(word.slice(prefix.length)));
  return own.filter((word) => NEGATIONS.has(word) || NEGATING_PART.test(word) || reverses(word)).length;
}

function ratio(a: string, b: string): number {
  return 1 - distance(a, b) / Math.max(a.length, b.length, 1);
}

/** One text that only adds words to the other is near it, however many letters they have. */
function containment(first: readonly string[], second: readonly string[]): number {
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  const share = short.length / (long.length || 1);
  const isTelling = short.length > 1 || share >= 0.5;
  return isTelling && short.length < long.length && short.every((word) => long.includes(word))
    ? SIMILAR_PERCENT + (100 - SIMILAR_PERCENT) * share
    : 0;
}

/** From 0 to 100, by edit distance or by one holding the other, in any word order. A statement and its opposite score 0. */
export function similarity(a: string, b: string): number {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  if (negations(first, second) !== negations(second, first)) return 0;
  const [left, right] = [textKey(a), textKey(b)];
  const sorted = (key: string): string => key.split(' ').sort().join(' ');
  // The margin keeps an exact 70% from rounding down.
  const spelling = 100 * Math.max(ratio(left, right), ratio(sorted(left), sorted(right)));
  return Math.floor(Math.max(spelling, containment(first, second)) + 1e-9);
}
