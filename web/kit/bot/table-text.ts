import { readCopiedCells, writeDelimited } from '@repartee/shared/files/grid';
import { findColumn, readTable, writeCsv } from '@repartee/shared/files/table';
import type { Json, JsonObject } from '@repartee/shared/json';

export interface Grid {
  columns: string[];
  rows: JsonObject[];
  /** Columns of a JSON file that hold more than text, where typing `12` means the number. */
  typed: string[];
}

export const TABLE_ENDINGS = '.csv,.tsv,.xlsx,.txt,.json,.jsonl';

export function isTableFile(path: string): boolean {
  return /^datasets\/.+\.(csv|tsv|jsonl?)$/i.test(path);
}

const isJson = (path: string) => /\.jsonl?$/i.test(path);

/** With what writing the grid back would leave out. Throws when the text is no table. */
export function readGrid(path: string, text: string): Grid & { warnings: string[] } {
  const { columns, rows, warnings } = readTable(text.trim() || !isJson(path) ? text : '[]', path);
  const typed = columns.filter((column) => rows.some((row) => typeof (row[column] ?? '') !== 'string'));
  const isWrapped = /\.json$/i.test(path) && text.trimStart().startsWith('{');
  return {
    columns,
    rows,
    typed,
    warnings: isWrapped ? [...warnings, 'This file is not a plain list of records.'] : warnings,
  };
}

/** In the file's own format, and with the separator that its `earlier` text used. */
export function writeGrid(path: string, { columns, rows }: Grid, earlier = ''): string {
  if (!isJson(path)) {
    const cells = rows.map((row) => columns.map((column) => row[column] ?? ''));
    return writeDelimited([columns, ...cells], path, earlier);
  }
  const records = rows.map((row) => Object.fromEntries(columns.map((column) => [column, row[column]])));
  if (/\.json$/i.test(path)) return `${JSON.stringify(records, null, 2)}\n`;
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}

/** What is stored for text typed into a column. */
export function cellValue({ typed }: Grid, column: string, text: string): Json {
  try {
    return typed.includes(column) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Lays cells that were copied from a spreadsheet over the grid, from one cell on. It grows to take them all. */
export function withPasted(grid: Grid, top: number, left: number, text: string): Grid {
  const pasted = readCopiedCells(text);
  const columns = [...grid.columns];
  const width = pasted.reduce((widest, cells) => Math.max(widest, left + cells.length), 0);
  for (let number = columns.length + 1; columns.length < width; number++)
    if (!columns.includes(`column ${number}`)) columns.push(`column ${number}`);
  const rows = [...grid.rows];
  for (const [at, cells] of pasted.entries()) {
    const given = columns
      .slice(left, left + cells.length)
      .map((column, nth) => [column, cellValue(grid, column, cells[nth] ?? '')]);
    rows[top + at] = { ...rows[top + at], ...Object.fromEntries(given) };
  }
  return { ...grid, columns, rows };
}

/** Adds copied rows below the others. If the first names one of the grid's columns, it holds their headings. */
export function withPastedRows(
  grid: Grid,
  text: string,
  columnFor: (grid: Grid, heading: string) => string | undefined = findColumn,
): Grid {
  const [first = [], ...lines] = readCopiedCells(text).filter((cells) => cells.some(Boolean));
  if (first.length === 0) return grid;
  if (!first.some((cell) => columnFor(grid, cell))) return withPasted(grid, grid.rows.length, 0, text);
  const headings = first.map((cell, at) => columnFor(grid, cell) ?? (cell || `column ${at + 1}`));
  const rows = lines.map((cells) =>
    Object.fromEntries(headings.map((column, at) => [column, cellValue(grid, column, cells[at] ?? '')])),
  );
  return { ...grid, columns: [...new Set([...grid.columns, ...headings])], rows: [...grid.rows, ...rows] };
}

/** A file's name and content for saving. A table goes out with no cell that a spreadsheet would run. */
export function downloadable(path: string, text: string): [string, string] {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (!/\.[ct]sv$/i.test(path)) return [name, text];
  const { columns, rows } = readTable(text, path);
  return [name.replace(/\.tsv$/i, '.csv'), writeCsv(columns, rows)];
}
