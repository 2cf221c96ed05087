import { cachedBy } from '../cache';

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const VOWELS = /[aeiouy]/;

/** Words by their first letter, which is seldom the one mistyped. */
export type Spellings = Map<string, string[]>;

export function spellingsOf(known: Iterable<string>): Spellings {
  const spellings: Spellings = new Map();
  for (const word of new Set(known)) {
    if (word.length < 3 || /\d/.test(word)) continue;
    const bucket = spellings.get(word.charAt(0));
    if (bucket) bucket.push(word);
    else spellings.set(word.charAt(0), [word]);
  }
  return spellings;
}

/** The known word that a typed one is a slip for, if any. Of equally near words, the first listed wins. */
export function correct(typed: string, spellings: Spellings): string | undefined {
  if (typed.length < 3 || typed.length > 40) return undefined;
  const slips =
    typed.length > 4 ? spellings.get(typed.charAt(1))?.filter((word) => swapsStart(typed, word)) : [];
  let best = slips?.[0];
  let least = best ? 1 : Number.POSITIVE_INFINITY;
  const words = spellings.get(typed.charAt(0));
  if (!words) return best;
  const [own, letters] = [lettersOf(typed), lettersOfEach(words)];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    if (Math.abs(word.length - typed.length) > 2) continue;
    const allowed = allowance(word.length);
    // Each letter that only one of the two has costs at least 2.
    const theirs = letters[at] as number;
    if (2 * Math.max(countBits(own & ~theirs), countBits(theirs & ~own)) > allowed) continue;
    const cost = slipCost(typed, word, 0, 0, allowed);
    if (cost <= allowed && cost < least) [best, least] = [word, cost];
  }
  return best;
}

/** A word's letters as a set of bits. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << (word.charCodeAt(at) % 31);
  return bits;
}

const lettersOfEach = cachedBy((words: string[]) => Int32Array.from(words, lettersOf));

function countBits(bits: number): number {
  let count = 0;
  for (let left = bits; left; left &= left - 1) count++;
  return count;
}

function swapsStart(typed: string, word: string): boolean {
  return word[1] === typed[0] && word.slice(2) === typed.slice(2);
}

/** Short words are close to many others, so they get only the slips that seldom make another word. */
function allowance(length: number): number {
  if (length <= 4) return 1;
  if (length === 5) return 2;
  return length < 9 ? 3 : 4;
}

/** A swap or a doubled letter costs 1, a missing, extra or near letter 2, and any other letter 3. */
function slipCost(typed: string, word: string, i: number, j: number, budget: number): number {
  while (i < typed.length && typed[i] === word[j]) {
    i++;
    j++;
  }
  const [a, b] = [typed[i], word[j]];
  if (a === undefined && b === undefined) return 0;
  const after = (cost: number, di: number, dj: number): number =>
    cost > budget ? Number.POSITIVE_INFINITY : cost + slipCost(typed, word, i + di, j + dj, budget - cost);
  if (a === undefined) return after(b === word[j - 1] ? 1 : 2, 0, 1);
  const extra = after(a === typed[i - 1] ? 1 : 2, 1, 0);
  if (b === undefined) return extra;
  return Math.min(
    extra,
    after(b === word[j - 1] ? 1 : 2, 0, 1),
    after(areNear(a, b) ? 2 : 3, 1, 1),
    a === word[j + 1] && b === typed[i + 1] ? after(1, 2, 2) : Number.POSITIVE_INFINITY,
  );
}

function areNear(a: string, b: string): boolean {
  if (VOWELS.test(a) && VOWELS.test(b)) return true;
  const [rowA, rowB] = [a, b].map((key) => KEYBOARD.findIndex((row) => row.includes(key))) as [
    number,
    number,
  ];
  if (rowA < 0 || rowB < 0 || Math.abs(rowA - rowB) > 1) return false;
  return Math.abs((KEYBOARD[rowA]?.indexOf(a) ?? 0) - (KEYBOARD[rowB]?.indexOf(b) ?? 0)) <= 1;
}
