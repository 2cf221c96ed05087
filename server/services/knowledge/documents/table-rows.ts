import { type ColumnKind, readCell } from '@repartee/shared/files/cells/kinds';
import { isAmount } from '@repartee/shared/files/cells/numbers';
import { TypedTable } from '@repartee/shared/files/cells/typed-table';
import { oneLine } from '@repartee/shared/text/wording';
import type { Block } from './blocks';
import { pairBlocks } from './pair-blocks';

/** Cells by row. A merged cell's text is repeated in every place that it covers. */
export type Grid = string[][];

const MOST_HEADER_ROWS = 4;
const TYPED_ROWS = 30;
const LONGEST_COLUMN_NAME = 80;
const COMMON_COLUMN_NAMES =
  /\b(?:answer|colou?r|column|definition|description|details?|header|location|meaning|name|notes?|role|status|type|value)\b/i;

/**
 * Writes each row on a line of its own with its column names, so that a row found alone still makes
 * sense. `headerRows` is what the format marks; without it the header is worked out from the cells.
 */
export function tableBlocks(cells: Grid, headerRows?: number): Block[] {
  const pairs = pairBlocks(cells);
  if (pairs) return pairs.blocks;
  const rows = cells.map((row) => Array.from(row, (cell) => oneLine(cell ?? ''))).filter(isFilled);
  const width = rows.slice(0, 30).reduce((widest, row) => Math.max(widest, distinct(row).length), 0);
  // Above a wider table, a pair such as "Exported | 1 May" is a note.
  const isNote = (row: string[]) =>
    width > 2 &&
    !headerRows &&
    !!row[0] &&
    !!row[1] &&
    distinct(row).length === 2 &&
    !row.slice(2).some(Boolean) &&
    row[0] !== row[1];
  const firstWide = rows.findIndex((row) => distinct(row).length > 1 && !isNote(row));
  if (firstWide < 0) return rows.map((row) => line(distinct(row).join('')));

  const titles = rows
    .slice(0, firstWide)
    .map((row): Block => ({ type: 'paragraph', text: rowText([], distinct(row)) }));
  const table = rows.slice(firstWide);
  const marked = headerRows === undefined ? 0 : headerRows - firstWide;
  const count = headerRows === 0 ? 0 : marked > 0 ? marked : countHeaderRows(table);
  if (count >= table.length) return [...titles, ...table.map((row) => line(rowText([], row)))];

  const columns = columnNames(table.slice(0, count));
  const isSubheading = (row: string[]) =>
    row.length > 1 && row.every((cell) => cell === row[0] && !isFigure(cell));
  return [
    ...titles,
    ...table.slice(count).map((row) => line(rowText(isSubheading(row) ? [] : columns, row))),
  ];
}

export function rowText(columns: string[], row: string[]): string {
  const values = distinct(row);
  if (columns.length === 0 && values.length === 2) return `${values[0]?.replace(/\s*:$/, '')}: ${values[1]}`;
  return row
    .flatMap((cell, at) => {
      const name = columns[at];
      if (!cell || (cell === row[at - 1] && name === columns[at - 1] && !isFigure(cell))) return [];
      return name ? `${name}: ${cell}` : cell;
    })
    .join('; ');
}

/** How many of the first rows name columns, going by what names look like beside values. */
export function countHeaderRows(rows: Grid): number {
  const [first, ...rest] = rows;
  if (!first || rest.length === 0 || !isHeaderLike(first)) return 0;
  const kinds = kindsBelow(first, rest);
  // A day or a time in words, above more of the same, is a value and no name.
  if (
    first.some(
      (cell, at) =>
        /date|time/.test(kinds[at] ?? '') &&
        /\d\D/.test(cell) &&
        readCell(cell, kinds[at] ?? 'text') !== undefined,
    )
  )
    return 0;
  if (rows.every((row) => row.filter(Boolean).length <= 2)) return isPairHeader(first, rest, kinds) ? 1 : 0;
  const firstData = rows.findIndex((row) => !isHeaderLike(row));
  if (firstData < 0 || firstData > MOST_HEADER_ROWS) return 1;
  let count = 1;
  while (count < firstData && continuesHeader(rows[count - 1] ?? [], rows[count] ?? [])) count++;
  return count;
}

/** The kind of each column's cells, as a table in datasets/ would have it. */
function kindsBelow(first: string[], rest: Grid): ColumnKind[] {
  const columns = [...first.keys()].map(String);
  const rows = rest.slice(0, TYPED_ROWS).map((row) => Object.fromEntries(row.entries()));
  const table = new TypedTable({ columns, rows });
  return columns.map((name) => table.column(name).kind);
}

export function columnNames(header: Grid): string[] {
  const width = Math.max(0, ...header.map((row) => row.length));
  return Array.from({ length: width }, (_, at) =>
    distinct(header.map((row) => row[at] ?? ''))
      .join(' ')
      .replace(/\s*:$/, ''),
  );
}

/** A number, amount, share or date. A bare year is not one, as years often head columns. */
export function isFigure(cell: string): boolean {
  return /\d/.test(cell) && (!/\p{L}/u.test(cell) || isAmount(cell)) && !/^(19|20)\d\d$/.test(cell);
}

function isHeaderLike(row: string[]): boolean {
  return row.every((cell) => !isFigure(cell) && cell.length <= LONGEST_COLUMN_NAME);
}

/** Two columns are as often a list of labels and values, which has no header. */
function isPairHeader(first: string[], rest: Grid, kinds: ColumnKind[]): boolean {
  if (first.some((cell) => /^\d|:$/.test(cell) || cell.split(' ').length > 3)) return false;
  if (COMMON_COLUMN_NAMES.test(first.findLast(Boolean) ?? '')) return true;
  if (first.some((cell) => /\d/.test(cell))) return false;
  const last = first.findLastIndex(Boolean);
  if (rest.length > 1 && kinds[last] === 'yes_no') return readCell(first[last] ?? '', 'yes_no') === undefined;
  const values = rest.map((row) => row.findLast(Boolean) ?? '');
  return values.every((value) => /\d/.test(value)) || values.every((value) => value.length > 30);
}

function continuesHeader(above: string[], row: string[]): boolean {
  if (distinct(row).length < 2) return false;
  const isMerged = above.some((cell, at) => cell && (cell === above[at + 1] || cell === row[at]));
  return isMerged || !row[0] || !above[0];
}

function distinct(row: string[]): string[] {
  return row.filter((cell, at) => cell && cell !== row[at - 1]);
}

function isFilled(row: string[]): boolean {
  return row.some(Boolean);
}

function line(text: string): Block {
  return { type: 'line', text };
}
