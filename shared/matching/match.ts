import { ReparteeError } from '../errors';
import { indexRows } from './candidates';
import { clusterRoots } from './clusters';
import { compareRows } from './compare';
import { bandOf, decide, type Matching, type Pair } from './decision';
import { type Field, fieldsOf } from './fields';
import type { Records } from './records';
import { countValues, guessNames, readRows } from './sides';
import { type Candidate, weigh } from './weigh';

export type OnProgress = (progress: { done: number; total: number; stage: string }) => void;

/** Candidates for each record. Within one table a record may have many duplicates. */
const CANDIDATES = { between: 5, within: 10 };

export function requireFields(a: Records, b: Records = a): Field[] {
  const fields = fieldsOf(a, b);
  if (fields.length > 0) return fields;
  const message = `No columns can be compared: one side has ${a.columns.join(', ')}; the other has ${b.columns.join(', ')}. Give the columns that mean the same the same name.`;
  throw new ReparteeError('no_common_columns', message);
}

/** Finds the records that are the same thing, within `a` or between `a` and `b`. */
export function matchRecords(a: Records, b?: Records, onProgress: OnProgress = () => {}): Matching {
  if (a.rows.length === 0 || b?.rows.length === 0) return { a, b, fields: [], pairs: [] };
  const total = Math.max(a.rows.length, b?.rows.length ?? 0);
  onProgress({ done: 0, total, stage: 'Indexing' });
  const fields = requireFields(a, b);
  const rowsA = readRows(a, fields, 'a');
  const rowsB = b ? readRows(b, fields, 'b') : rowsA;
  const counts = countValues(fields, b ? [...rowsA, ...rowsB] : rowsA);
  guessNames(a, rowsA, fields, counts);
  if (b) guessNames(b, rowsB, fields, counts);

  // The larger table asks, so that several of its records can find the same one.
  const isAskedByA = rowsA.length >= rowsB.length;
  const find = indexRows(isAskedByA ? rowsB : rowsA);
  const candidates = new Map<number, Candidate>();
  for (const [at, row] of (isAskedByA ? rowsA : rowsB).entries()) {
    for (const found of b ? find(row, CANDIDATES.between) : find(row, CANDIDATES.within, at)) {
      const [x, y] = (b ? isAskedByA : at < found) ? [at, found] : [found, at];
      if (candidates.has(x * total + y)) continue;
      const comparisons = compareRows(rowsA[x] ?? [], rowsB[y] ?? [], fields, counts);
      if (comparisons.some(Boolean))
        candidates.set(x * total + y, { a: x, b: y, comparisons, probability: 0 });
    }
    onProgress({ done: at + 1, total, stage: 'Comparing' });
  }
  const weighed = [...candidates.values()];
  weigh(weighed, fields, { a: rowsA.length, b: b?.rows.length });
  const pairs = worthTelling(weighed, !b).map((candidate) => decide(candidate, fields));
  pairs.sort((p, q) => p.a - q.a || p.b - q.b);
  return { a, b, fields, pairs: b ? pairs : settleLinked(pairs, total) };
}

/** Every duplicate and unsure pair, and the nearest miss of records that have neither. */
function worthTelling(candidates: Candidate[], isOneTable: boolean): Candidate[] {
  const toldA = new Set<number>();
  const toldB = isOneTable ? toldA : new Set<number>();
  return candidates
    .toSorted((p, q) => q.probability - p.probability)
    .filter(({ a, b, probability }) => {
      if (bandOf(probability).judgement === 'not_duplicate' && (toldA.has(a) || toldB.has(b))) return false;
      toldA.add(a);
      toldB.add(b);
      return true;
    });
}

/** Nobody need review two records that are both duplicates of a third. */
function settleLinked(pairs: Pair[], size: number): Pair[] {
  const roots = clusterRoots(
    size,
    pairs.filter(({ judgement }) => judgement === 'duplicate'),
  );
  return pairs.map((pair) =>
    pair.judgement === 'review' && roots[pair.a] === roots[pair.b]
      ? { ...pair, judgement: 'duplicate', reasoning: `${pair.reasoning} Other duplicates link the two.` }
      : pair,
  );
}
