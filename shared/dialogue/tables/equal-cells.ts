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
const comparableCells = cachedBy((cells: (Json | undefined)[]) => cells.map(comparable));

/** Keeps rows whose cells equal one of those wanted: by value, or as text in any case. */
export function equalCells(table: BotTable, wanted: JsonObject): RowTest {
  const tests = Object.entries(wanted).map(([name, given]) => {
    const column = columnNamed(table, name);
    const cells = comparableCells(storedCells(table, column));
    const texts = new Set<unknown>(asList(given).map(comparable));
    const values = new Set<unknown>(asList(given).flatMap((each) => asValueOf(column, each) ?? []));
    return (at: number) => texts.has(cells[at]) || values.has(column.values[at]);
  });
  return tests.reduce(
    (all, next) => (at) => all(at) && next(at),
    () => true,
  );
}
