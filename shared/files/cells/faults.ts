import { cellText } from '../table';
import { columnKinds, readCell } from './kinds';
import type { TypedColumn, TypedTable } from './typed-table';

const NAMED_CELLS = 3;
const LONGEST_QUOTE = 40;

function cellAt({ table }: TypedTable, { name }: TypedColumn, row: number): string {
  return cellText(table.rows[row]?.[name]).slice(0, LONGEST_QUOTE);
}

/** Says which cell could be read in two ways. */
export function doubtIn(table: TypedTable, column: TypedColumn): string | undefined {
  if (!column.doubt) return undefined;
  const cell = cellAt(table, column, column.doubt.row);
  const meanings = column.doubt.kinds.map((kind) => readCell(cell, kind)).join(' or ');
  return `The column "${column.name}" is ambiguous: "${cell}" could mean ${meanings}.`;
}

/** Says which cells are not of their column's kind. */
export function unreadIn(table: TypedTable, column: TypedColumn): string | undefined {
  const { name, kind, unread } = column;
  if (unread.length === 0) return undefined;
  const cells = unread.slice(0, NAMED_CELLS).map((row) => `"${cellAt(table, column, row)}" (row ${row + 1})`);
  const more = unread.length > NAMED_CELLS ? ` and ${unread.length - NAMED_CELLS} more` : '';
  return `In the column "${name}" (${columnKinds[kind].label.toLowerCase()}), ${cells.join(', ')}${more} cannot be read.`;
}
