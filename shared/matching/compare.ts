import { type Comparison, compareWords, isTypo } from './compare-words';
import type { Field } from './fields';
import type { Kind } from './kinds';
import type { Counts, RecordValues } from './sides';
import type { Value } from './values';

/** For each field; undefined where either record lacks it. */
export type Comparisons = (Comparison | undefined)[];

type Comparer = (a: Value, b: Value, counts: Counts) => Comparison;

/** For values that count only whole. `rarest` is the chance of one that no other record holds. */
function wholly(rarest: number, nearby: number, isClose: (x: string, y: string) => boolean): Comparer {
  return (a, b, counts) => {
    const chance = Math.max(counts.valueShare(a), counts.valueShare(b), rarest, 0.1 ** a.key.length);
    if (a.key === b.key) return { level: 'same', chance };
    if (isClose(a.key, b.key)) return { level: 'close', chance: Math.min(0.5, chance * nearby) };
    return { level: 'different', chance: counts.variety };
  };
}

const oneSlip = (x: string, y: string): boolean => x.length > 4 && isTypo(x, y, 1);
const dates = wholly(1e-4, 25, (x, y) => oneSlip(x, y) || x === y.slice(0, 2) + y.slice(4) + y.slice(2, 4));

/** `ann1@` and `ann2@` are two people, and so are `jlee@` and `klee@`. */
function isEmailSlip(x: string, y: string): boolean {
  return x[0] === y[0] && x.replace(/\D/g, '') === y.replace(/\D/g, '') && oneSlip(x, y);
}

const comparers: Record<Kind, Comparer> = {
  name: compareWords,
  street: compareWords,
  text: compareWords,
  area: (a, b, counts) =>
    a.key !== b.key && /^\d{4,}$/.test(a.key) && isTypo(a.key, b.key, 1)
      ? { level: 'close', chance: 0.02 }
      : compareWords(a, b, counts),
  email: wholly(1e-8, 100, isEmailSlip),
  phone: wholly(1e-7, 300, (x, y) => oneSlip(x, y) || x.endsWith(y) || y.endsWith(x)),
  code: wholly(1e-7, 300, oneSlip),
  birth: dates,
  date: dates,
  number: wholly(0.003, 30, (x, y) => Math.abs(Number(x) - Number(y)) <= Math.abs(Number(x)) * 0.15),
};

export function compareRows(
  a: RecordValues,
  b: RecordValues,
  fields: Field[],
  counts: Counts[],
): Comparisons {
  const sharesEmail = fields.some(({ kind }, at) => kind === 'email' && a[at] && a[at].key === b[at]?.key);
  return fields.map(({ kind }, at) => {
    const [x, y] = [a[at], b[at]];
    if (!x || !y) return undefined;
    const found = comparers[kind](x, y, counts[at] as Counts);
    if (x.isGuess || y.isGuess) {
      // An address that is no name proves nothing, and one that both share is already counted.
      if (
        sharesEmail ||
        (x.isGuess && y.isGuess) ||
        !['same', 'close', 'part', 'variant'].includes(found.level)
      )
        return undefined;
      return found.level === 'variant' ? found : { ...found, how: 'suggested by the email address' };
    }
    const isSwapped =
      found.level === 'different' &&
      a.some((value, other) => value?.key === y.key && b[other]?.key === x.key);
    return isSwapped ? { level: 'close', chance: 0.01, how: 'swapped with another field' } : found;
  });
}
