import { asList } from '../../bot/schema/fields';
import type { BotTable } from '../../bot/typed-tables';
import { cachedBy } from '../../cache';
import { serialOf } from '../../files/cells/dates';
import { type CellValue, columnKinds, readCell } from '../../files/cells/kinds';
import { isCode } from '../../files/cells/numbers';
import type { TypedColumn } from '../../files/cells/typed-table';
import type { Json, JsonObject } from '../../json';
import { columnNamed, storedCells } from './rows';

/** Whether the row at a position is kept. Undefined where a cell that decides it has no value. */
export type RowTest = (at: number) => boolean | undefined;

/** Something from outside the table, as a value of a column's kind. */
export function asValueOf({ kind, isChosen }: TypedColumn, given: unknown): CellValue | undefined {
  const isNumber = columnKinds[kind].family === 'number';
  if (isNumber && typeof given === 'number') return given;
  if (typeof given === 'object' || given === undefined) return undefined;
  const text = String(given);
  if (!isNumber) return readCell(text, kind);
  // The code 007 is not the number 7, and numbers that are compared with a day are a spreadsheet's days.
  return !isChosen && isCode(text) ? undefined : (readCell(text, kind) ?? serialOf(text));
}

const comparable = (cell: Json | undefined): string =>
  String(cell ?? '')
    .trim()
    .toLowerCase();

/** For each key, the positions that have it, in order. */
function positionsBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Map<unknown, number[]> {
  const positions = new Map<unknown, number[]>();
  for (const [at, item] of items.entries()) {
    const key = keyOf(item);
    if (positions.get(key)?.push(at) === undefined) positions.set(key, [at]);
  }
  return positions;
}

const rowsByText = cachedBy((cells: (Json | undefined)[]) => positionsBy(cells, comparable));
const rowsByValue = cachedBy(({ values }: TypedColumn) => positionsBy(values, (value) => value));

/** The rows whose cells equal one of those wanted, in order: by value, or as text in any case. */
export function rowsWithCells(table: BotTable, wanted: JsonObject): readonly number[] {
  const [first, ...others] = Object.entries(wanted).map(([name, given]) => {
    const column = columnNamed(table, name);
    const lists = asList(given)
      .flatMap((each) => [
        rowsByText(storedCells(table, column)).get(comparable(each)),
        rowsByValue(column).get(asValueOf(column, each)),
      ])
      .filter((rows) => rows !== undefined);
    return lists.length > 1 ? [...new Set(lists.flat())].sort((a, b) => a - b) : (lists[0] ?? []);
  });
  if (!first) return [...table.table.rows.keys()];
  const sets = others.map((rows) => new Set(rows));
  return sets.reduce((rows, set) => rows.filter((at) => set.has(at)), first);
}
