import { cellText, readTable } from '@repartee/shared/files/table';
import type { Reading } from './reading';
import { isFigure, rowText } from './table-rows';

export function readCsv(text: string, name: string): Reading {
  const { columns, rows, warnings } = readTable(text, name);
  const cells = rows.map((row) => columns.map((column) => cellText(row[column])));
  const hasHeader = columns.length > 1 && rows.length > 0 && !columns.slice(0, 2).some(isFigure);
  const lines = hasHeader
    ? cells.map((row) => rowText(columns, row))
    : [columns, ...cells].map((row) => row.filter(Boolean).join('; '));
  return { blocks: lines.map((line) => ({ type: 'line', text: line })), warnings };
}
