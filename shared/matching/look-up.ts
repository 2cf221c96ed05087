import { BoundedMap, cachedBy } from '../cache';
import { type FindCandidates, indexRows } from './candidates';
import { compareRows } from './compare';
import { decide, type Matching } from './decision';
import type { Field } from './fields';
import { requireFields } from './match';
import type { Records } from './records';
import { type Counts, countValues, guessNames, type RecordValues, readRows } from './sides';
import { weigh } from './weigh';

interface Prepared {
  fields: Field[];
  rows: RecordValues[];
  counts: Counts[];
  find: FindCandidates;
}

const CANDIDATES = 20;
const KEPT_INDEXES = 8;

const indexesOf = cachedBy((_: Records) => new BoundedMap<string, Prepared>(KEPT_INDEXES));

/** A table is indexed once for each set of columns that it is asked by. */
function prepare(record: Records, table: Records): Prepared {
  const indexes = indexesOf(table);
  const key = JSON.stringify(record.columns);
  const known = indexes.get(key);
  if (known) return known;
  // By headers alone, so that what one visitor typed does not shape the next one's search.
  const fields = requireFields({ ...record, rows: [] }, table);
  const rows = readRows(table, fields, 'b');
  const counts = countValues(fields, rows);
  guessNames(table, rows, fields, counts);
  const prepared = { fields, rows, counts, find: indexRows(rows) };
  indexes.set(key, prepared);
  return prepared;
}

/** The rows of a table that are nearest to one record, the likeliest first. */
export function lookUp(record: Records, table: Records): Matching {
  const { fields, rows, counts, find } = prepare(record, table);
  const [query = []] = readRows(record, fields, 'a');
  guessNames(record, [query], fields, counts);
  const candidates = find(query, CANDIDATES)
    .map((b) => ({ a: 0, b, comparisons: compareRows(query, rows[b] ?? [], fields, counts), probability: 0 }))
    .filter(({ comparisons }) => comparisons.some((found) => found && found.level !== 'different'));
  weigh(candidates, fields, { a: 1, b: rows.length });
  candidates.sort((p, q) => q.probability - p.probability);
  return { a: record, b: table, fields, pairs: candidates.map((candidate) => decide(candidate, fields)) };
}
