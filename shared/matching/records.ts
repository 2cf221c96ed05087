import { ReparteeError } from '../errors';
import type { ChosenKinds } from '../files/cells/typed-table';
import { cellText, findColumn, type Table } from '../files/table';
import { isRecord, type Json, type JsonObject } from '../json';

/** A table as text, with its ids apart from what is compared. */
export interface Records {
  columns: string[];
  ids: string[];
  /** A cell for each column. */
  rows: string[][];
  /** The kinds that the author chose for columns. */
  kinds?: ChosenKinds;
}

/** `{address: {city}}` becomes `address.city`, and a list becomes one cell. */
function cellsOf(record: JsonObject, prefix = ''): [string, string][] {
  return Object.entries(record).flatMap(([key, value]: [string, Json]): [string, string][] => {
    if (Array.isArray(value)) return [[prefix + key, value.map(cellText).join(', ')]];
    if (isRecord(value)) return cellsOf(value as JsonObject, `${prefix}${key}.`);
    return [[prefix + key, cellText(value).trim()]];
  });
}

/** Ids come from the `id` column, else they are the row numbers, from 1. */
export function recordsOf(
  table: Pick<Table, 'columns' | 'rows'>,
  name: string,
  warn: (message: string) => void = () => {},
): Records {
  const idColumn = findColumn(table, 'id');
  const cells = table.rows.map((row) => new Map(cellsOf(row)));
  const found = new Set(cells.length > 0 ? [] : table.columns);
  for (const row of cells) for (const column of row.keys()) found.add(column);
  const columns = [...found].filter((column) => column !== idColumn);
  if (columns.length === 0) {
    const message = `${name} has nothing to compare. It needs a header and a column such as name or email.`;
    throw new ReparteeError('bad_table', message);
  }
  const ids = cells.map((row, at) => (idColumn ? row.get(idColumn) || `row ${at + 1}` : String(at + 1)));
  const seen = new Set<string>();
  const repeated = ids.find((id) => seen.size === seen.add(id).size);
  if (repeated)
    warn(`${name} has the id "${repeated}" more than once, so results cannot tell those rows apart.`);
  if (cells.length === 0) warn(`${name} has no rows.`);
  return { columns, ids, rows: cells.map((row) => columns.map((column) => row.get(column) ?? '')) };
}

/** A record's filled cells, by column. */
export function recordAt({ columns, rows }: Records, row: number): Record<string, string> {
  return Object.fromEntries(
    columns.map((column, at) => [column, rows[row]?.[at]]).filter(([, cell]) => cell),
  );
}
