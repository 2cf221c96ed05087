import { writeCsv } from '../files/table';
import { clusterRoots } from './clusters';
import type { Decision, Matching, Pair } from './decision';
import { recordAt } from './records';

export type PairLine = { a: string; b: string } & Omit<Decision, 'by'>;

/** A pair as the command prints it, with ids in place of positions. */
export function lineOf({ a, b = a }: Matching, pair: Pair): PairLine {
  const { judgement, confidence, reasoning } = pair;
  return { a: a.ids[pair.a] ?? '', b: b.ids[pair.b] ?? '', judgement, confidence, reasoning };
}

function pairsCsv(matching: Matching): string {
  return writeCsv(
    ['a', 'b', 'judgement', 'confidence', 'reasoning', 'decided_by'],
    matching.pairs.map((pair) => ({ ...lineOf(matching, pair), decided_by: pair.by })),
  );
}

/** Every record, with a number that it shares with its duplicates. */
function clustersCsv({ a, b, pairs }: Matching): string {
  const records = Object.entries(b ? { a, b } : { a }).flatMap(([table, side]) =>
    side.ids.map((id, row) => ({ table, id, cells: recordAt(side, row) })),
  );
  const links = pairs
    .filter(({ judgement }) => judgement === 'duplicate')
    .map((pair) => ({ a: pair.a, b: pair.b + (b ? a.ids.length : 0) }));
  const roots = clusterRoots(records.length, links);
  const numbers = new Map([...new Set(roots)].map((root, at) => [root, at + 1]));
  const own = ['cluster', 'table', 'id'];
  const rename = (column: string) => (own.includes(column) ? `record ${column}` : column);
  const rows = records.map(({ table, id, cells }, at) => ({
    ...Object.fromEntries(Object.entries(cells).map(([column, cell]) => [rename(column), cell])),
    cluster: numbers.get(roots[at] ?? 0) ?? 0,
    table,
    id,
  }));
  const columns = new Set([...a.columns, ...(b?.columns ?? [])].map(rename));
  return writeCsv(
    [...own, ...columns],
    rows.sort((p, q) => p.cluster - q.cluster),
  );
}

export const exporters = { pairs: pairsCsv, clusters: clustersCsv };
export type ExportKind = keyof typeof exporters;
