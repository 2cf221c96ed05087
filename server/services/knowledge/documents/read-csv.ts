import { cellText, readTable, type Table } from '@repartee/shared/files/table';
import { PAIR_COLUMN_NAMES } from '@repartee/shared/retrieval/pairs/table';
import { pairBlocks } from './pair-blocks';
import type { Reading } from './reading';
import { isFigure, rowText } from './table-rows';

export function readCsv(text: string, name: string): Reading {
  const faq = readTable(text, name, { expect: PAIR_COLUMN_NAMES });
  const pairs = pairBlocks([faq.columns, ...cellsOf(faq)]);
  if (pairs) return { blocks: pairs.blocks, warnings: [...faq.warnings, ...pairs.warnings] };

  const table = readTable(text, name);
  const { columns, rows, warnings } = table;
  const cells = cellsOf(table);
  const hasHeader = columns.length > 1 && rows.length > 0 && !columns.slice(0, 2).some(isFigure);
  const lines = hasHeader
    ? cells.map((row) => rowText(columns, row))
    : [columns, ...cells].map((row) => row.filter(Boolean).join('; '));
  return { blocks: lines.map((line) => ({ type: 'line', text: line })), warnings };
}

function cellsOf({ columns, rows }: Table): string[][] {
  return rows.map((row) => columns.map((column) => cellText(row[column])));
}
