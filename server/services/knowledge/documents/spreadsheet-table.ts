import { ReparteeError } from '@repartee/shared/errors';
import { findColumn, readTable, type Table, type TableOptions, writeCsv } from '@repartee/shared/files/table';
import { readWorkbook, type Sheet } from './office/workbook';
import type { Grid } from './table-rows';

export interface SheetOptions extends TableOptions {
  /** A sheet's name, or its place from 1. */
  sheet?: string;
}

export interface SheetTable extends Table {
  /** The sheet that was read, and all that have cells. */
  sheet?: string;
  sheets?: string[];
}

/** A merged cell comes repeated. In a title or a row of group names it counts once, or the row would pass for the header. */
function withTitlesOnce(rows: Grid, width: number): Grid {
  const once = (row: string[]) => row.map((cell, at) => (cell === row[at - 1] ? '' : cell));
  const filled = (row: string[]) => row.filter(Boolean).length;
  const isTitle = (row: string[], at: number) =>
    filled(once(row)) <= Math.max(1, width / 2) ||
    row.every((cell, x) => !cell || [row[x - 1], row[x + 1], rows[at + 1]?.[x]].includes(cell));
  const header = rows.findIndex((row, at) => !isTitle(row, at));
  return rows.map((row, at) => (at < header ? once(row) : row));
}

function tableOf(sheet: Sheet | undefined, fileName: string, options: TableOptions): Table {
  const rows = sheet?.rows.filter((row) => row.length > 0) ?? [];
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  // The header of numbers gives way to a line that settles the separator.
  const csv = writeCsv(
    Array.from({ length: width }, (_, at) => String(at)),
    withTitlesOnce(rows, width).map((row) => Object.fromEntries(row.entries())),
  ).replace(/^[^\r]*/, 'sep=,');
  return readTable(csv, fileName, options);
}

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(', ');

function sheetNamed(sheets: Sheet[], wanted: string, fileName: string): Sheet {
  const found =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (found) return found;
  throw new ReparteeError('bad_table', `${fileName} has no sheet "${wanted}". It has: ${namesOf(sheets)}.`);
}

/**
 * A sheet of an XLSX file, read as the same sheet saved as CSV would be. Unless one is chosen, it is the
 * first with an expected column, else the first with cells.
 */
export async function readSpreadsheet(
  bytes: Uint8Array,
  fileName: string,
  options: SheetOptions = {},
): Promise<SheetTable> {
  const { sheets: all } = await readWorkbook(bytes, 'plain');
  const sheets = all.filter(({ rows }) => rows.length > 0);
  const { sheet: wanted, expect } = options;
  const hasExpected = (each: Sheet) =>
    expect && sheets.length > 1 && findColumn(tableOf(each, fileName, options), ...expect);
  const sheet = wanted ? sheetNamed(all, wanted, fileName) : (sheets.find(hasExpected) ?? sheets[0]);
  const table = tableOf(sheet, fileName, options);
  const others = sheets.filter((other) => other !== sheet);
  if (!wanted && others.length > 0) {
    const which = sheet === sheets[0] ? `first sheet, "${sheet?.name}",` : `sheet "${sheet?.name}"`;
    table.warnings.push(`Only the ${which} was read. You can choose another: ${namesOf(others)}.`);
  }
  return { ...table, sheet: sheet?.name, sheets: sheets.map(({ name }) => name) };
}
