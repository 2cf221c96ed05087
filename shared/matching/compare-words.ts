import { distance } from 'fastest-levenshtein';
import type { Level } from './kinds';
import type { Counts } from './sides';
import type { Value } from './values';
import { editions, formalNamesOf, options } from './vocabulary';

export interface Comparison {
  level: Level;
  /** The chance that two unrelated records agree this well. */
  chance: number;
  /** Describes how the values agree, where the level alone says too little. */
  how?: string;
}

type Likeness = 'spelling' | 'nickname' | 'short';

const MOST_FUZZY_TRIES = 64;
/** A word that this many records hold is taken as spelt on purpose. */
const ESTABLISHED = 5;

const hasDigit = (word: string): boolean => /\d/.test(word);
const isModelNumber = (word: string): boolean => word.length > 3 && /[a-z].*\d.*\d|\d{5}/.test(word);
const shapeOf = (word: string): string => word.replace(/[\d.,]+/g, '#');

/** Whether at most `slips` wrong, missing or transposed characters part the two. */
export function isTypo(x: string, y: string, slips: number): boolean {
  if (Math.abs(x.length - y.length) > slips) return false;
  const edits = distance(x, y);
  if (edits !== slips + 1) return edits <= slips;
  let at = 0;
  while (x[at] === y[at]) at++;
  return x[at] === y[at + 1] && x[at + 1] === y[at] && distance(x.slice(at + 2), y.slice(at + 2)) < slips;
}

function likenessOf(x: string, y: string, counts: Counts): Likeness | undefined {
  const [short, long] = x.length <= y.length ? [x, y] : [y, x];
  if (hasDigit(x) && hasDigit(y))
    return isModelNumber(short) && long.startsWith(short) && !hasDigit(long.slice(short.length))
      ? 'short'
      : undefined;
  const [formalX, formalY] = [formalNamesOf(x), formalNamesOf(y)];
  if (formalX && formalY) return formalX.some((name) => formalY.includes(name)) ? 'nickname' : undefined;
  if (long.length > 3 && isTypo(x, y, long.length > 6 ? 2 : 1)) {
    const [m, n] = [counts.ofWord(x), counts.ofWord(y)];
    const areBothWords = Math.min(m, n) >= Math.max(ESTABLISHED, Math.max(m, n) / 5);
    return areBothWords ? undefined : 'spelling';
  }
  if (hasDigit(short)) return undefined;
  const isInitial = short.length === 1 && formalNamesOf(long)?.some((name) => name.startsWith(short));
  return isInitial || long.startsWith(short) ? 'short' : undefined;
}

/** Pairs off the words that one side writes apart and the other together. */
function takeJoined(apart: string[], together: string[], shared: string[]): void {
  for (let at = 0; at + 1 < apart.length; at++) {
    const found = together.indexOf(`${apart[at]}${apart[at + 1]}`);
    if (found < 0) continue;
    shared.push(...together.splice(found, 1));
    apart.splice(at--, 2);
  }
}

function pairWords(a: Value, b: Value, counts: Counts) {
  const shared: string[] = [];
  const onlyA: string[] = [];
  const onlyB = [...b.words];
  for (const word of a.words) {
    const found = onlyB.indexOf(word);
    if (found < 0) onlyA.push(word);
    else shared.push(...onlyB.splice(found, 1));
  }
  takeJoined(onlyA, onlyB, shared);
  takeJoined(onlyB, onlyA, shared);
  const likenesses: Likeness[] = [];
  for (let at = onlyA.length * onlyB.length > MOST_FUZZY_TRIES ? -1 : onlyA.length - 1; at >= 0; at--) {
    const x = onlyA[at] as string;
    for (const [place, y] of onlyB.entries()) {
      const likeness = likenessOf(x, y, counts);
      if (!likeness) continue;
      likenesses.push(likeness);
      const byLength = x.length < y.length ? x : y;
      shared.push(likeness === 'short' ? byLength : counts.ofWord(x) > counts.ofWord(y) ? x : y);
      onlyA.splice(at, 1);
      onlyB.splice(place, 1);
      break;
    }
  }
  return { shared, onlyA, onlyB, likenesses };
}

/** Words come in company, so each after the rarest counts for less. */
function chanceOf(shared: string[], counts: Counts): number {
  const shares = shared.map((word) => Math.max(counts.wordShare(word), word.length === 1 ? 0.08 : 0));
  return shares.sort((p, q) => p - q).reduce((chance, share, at) => chance * share ** (0.75 ** at), 1);
}

export function compareWords(a: Value, b: Value, counts: Counts): Comparison {
  const commonness = Math.max(counts.valueShare(a), counts.valueShare(b));
  if (a.key === b.key) return { level: 'same', chance: Math.max(commonness, chanceOf(a.words, counts)) };
  const { shared, onlyA, onlyB, likenesses } = pairWords(a, b, counts);
  const chance = Math.min(1, chanceOf(shared, counts) * 2 ** likenesses.length);
  const near = Math.max(chance, commonness / 4);
  const left = [...onlyA, ...onlyB];
  if (left.length === 0 && !likenesses.includes('short'))
    return { level: 'close', chance: near, how: likenesses.includes('nickname') ? 'a nickname' : undefined };
  if (shared.every((word) => word.length === 1 && !hasDigit(word)))
    return { level: 'different', chance: counts.variety };

  const bothHave = (test: (word: string) => boolean) => onlyA.some(test) && onlyB.some(test);
  // Numbers clash when words of one shape differ, as 64gb and 128gb or x230 and x240 do.
  const numbersClash = onlyA.some((x) => hasDigit(x) && onlyB.some((y) => shapeOf(x) === shapeOf(y)));
  if (numbersClash || left.some((word) => editions.has(word)) || bothHave((word) => options.has(word)))
    return { level: 'variant', chance };
  if (onlyA.length === 0 || onlyB.length === 0) return { level: 'part', chance: near };
  const isInOnePlace = a.words.indexOf(onlyA[0] ?? '') === b.words.indexOf(onlyB[0] ?? '');
  const isOneSwap = left.length === 2 && (shared.length < 3 || isInOnePlace);
  const sharesModel = shared.some((word) => isModelNumber(word) && counts.ofWord(word) < ESTABLISHED);
  if (sharesModel && !isOneSwap) return { level: 'model', chance };

  const weigh = (words: string[]) => words.reduce((sum, word) => sum - Math.log(counts.wordShare(word)), 0);
  const share = weigh(shared) / (weigh(shared) + Math.min(weigh(onlyA), weigh(onlyB)));
  if (!(share > 0.25)) return { level: 'different', chance: counts.variety };
  if (isOneSwap || bothHave(hasDigit)) return { level: 'variant', chance };
  return { level: share > 0.6 ? 'most' : 'some', chance };
}
