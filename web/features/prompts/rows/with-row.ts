import { ReparteeError } from '@repartee/shared/errors';
import { columnFor } from '@repartee/shared/testing/prompt-eval/expected';
import { cellValue, readGrid, writeGrid } from '../../../kit/bot/table-text';
import type { Row } from './past-turn';

/** A table's text with one more row, and a new column for each value that has none. */
export function withRow(path: string, text: string, row: Row): string {
  const grid = text.trim() ? readGrid(path, text) : { columns: [], rows: [], typed: [], warnings: [] };
  if (grid.warnings.length > 0)
    throw new ReparteeError(
      'bad_edit',
      `Mend ${path} first, or a part of it would be lost. ${grid.warnings[0]}`,
    );
  const cells = Object.entries(row).flatMap(([name, value]) => {
    const column = columnFor(grid, name) ?? name;
    return value === '' ? [] : [[column, cellValue(grid, column, value)] as const];
  });
  const columns = [...new Set([...grid.columns, ...cells.map(([column]) => column)])];
  return writeGrid(path, { ...grid, columns, rows: [...grid.rows, Object.fromEntries(cells)] }, text);
}
