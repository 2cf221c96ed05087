import type { Block } from '../blocks';
import { columnNames, countHeaderRows, type Grid, isFigure, rowText } from '../table-rows';
import { commonest, type Extent, overlap } from './geometry';
import type { Table } from './tables';

/** The last table with a header. One that goes on over a page break has none of its own. */
export interface OpenTable {
  columns: Extent[];
  names: string[];
}

const LEADER_DOTS = / ?(?:\. ?){2,}/g;

export function writeTable(
  table: Table,
  open: OpenTable | undefined,
  joinLines: (lines: string[]) => string,
): { blocks: Block[]; open: OpenTable | undefined } {
  const grid = table.cells.map((row) =>
    row.map((cell) => joinLines(cell.map((line) => line.text.replace(LEADER_DOTS, '')))),
  );
  const continued = open && isSameLayout(open.columns, table.columns) ? open.names : undefined;
  const count = headerRowsOf(table, grid, continued);
  const names = count > 0 ? columnNames(grid.slice(0, count)) : (continued ?? []);
  return {
    blocks: grid.slice(count).map((row) => ({ type: 'line', text: rowText(names, row) })),
    open: names.length > 0 ? { columns: table.columns, names } : undefined,
  };
}

function headerRowsOf({ cells }: Table, grid: Grid, continued: string[] | undefined): number {
  const [first = [], ...rest] = cells.map((row) => row.flat());
  const bodyFonts = new Set(rest.flat().map((fragment) => fragment.font));
  const last = first.at(-1);
  const isSetOff =
    !!last && (!bodyFonts.has(last.font) || last.font !== commonest(rest.flat(), (each) => each.font));
  if (continued?.join() === grid[0]?.join()) return 1;
  if (continued && !isSetOff) return 0;
  const isUniform = first.every((fragment) => fragment.font === last?.font);
  return countHeaderRows(grid) || (isSetOff && isUniform && !grid[0]?.some(isFigure) ? 1 : 0);
}

function isSameLayout(one: Extent[], other: Extent[]): boolean {
  return one.length === other.length && one.every((column, at) => overlap(column, other[at] ?? column) > 0);
}
