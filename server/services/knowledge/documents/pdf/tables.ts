import { isFigure } from '../table-rows';
import type { Cell, DrawnRow } from './drawn-rows';
import { boxOf, type Extent, median, overlap } from './geometry';

export interface Table {
  columns: Extent[];
  /** By row and column. */
  cells: Cell[][];
}

/** Anything longer is a column of the page. */
const MOST_LINES_IN_CELL = 24;
const MOST_LINES_BETWEEN_ROWS = 12;

/** The table that starts at a row, if one does, and how many rows it takes. */
export function tableAt(rows: DrawnRow[], start: number): { table: Table; length: number } | undefined {
  const run = rows.slice(start, tableEnd(rows, start));
  const wide = run.filter(isWide).map(({ cells }) => cells.map(boxOf));
  if (wide.length < 2) return undefined;
  const columns = columnsOf(wide);
  const fitting = wide.filter(
    (row) => new Set(row.map((cell) => columnOf(cell, columns))).size >= 0.7 * row.length,
  );
  if (columns.length < 2 || fitting.length < Math.max(2, wide.length / 2)) return undefined;
  const placed = run.map(({ cells }) =>
    columns.map((_, at) => cells.filter((cell) => columnOf(boxOf(cell), columns) === at).flat()),
  );
  return { table: { columns, cells: joinWrapped(placed) }, length: run.length };
}

function isWide({ cells }: DrawnRow): boolean {
  return cells.length > 1 && cells.every((cell) => cell.length <= MOST_LINES_IN_CELL);
}

/** A table runs on while rows have several cells, or hold a line that stays in one column. */
function tableEnd(rows: DrawnRow[], start: number): number {
  const first = rows[start];
  if (!first || !isWide(first)) return start;
  let model = first.cells.map(boxOf);
  let [end, widestGap] = [start + 1, 0];
  for (let at = end; at < rows.length; at++) {
    const [above, row] = [rows[at - 1], rows[at]];
    if (!above || !row) break;
    const cells = row.cells.map(boxOf);
    const gap = (row.top - above.bottom) / row.size;
    const straddling = cells.filter((cell) => model.filter((other) => overlap(cell, other) > 0).length > 1);
    const isAnother =
      at - start > 2 &&
      cells.length !== model.length &&
      gap > (cells.length > model.length ? 1.3 : 1.8) * widestGap;
    if (gap > 4 || gap < -0.5 || isAnother || straddling.length * 2 > cells.length) break;
    widestGap = Math.max(widestGap, gap);
    if (isWide(row)) {
      if (cells.length >= model.length) model = cells;
      end = at + 1;
    } else if (cells.length > 1 || row.size > 1.1 * first.size || at - end > MOST_LINES_BETWEEN_ROWS) break;
    else if (at === end && gap < (row.left < (model[0]?.right ?? 0) ? 1.3 : 1.7)) end = at + 1;
  }
  return end;
}

/** The most usual rows lay the columns out; the others widen them, unless they span several. */
function columnsOf(rows: Extent[][]): Extent[] {
  const columns: Extent[] = [];
  const usual = median(rows.map((row) => row.length)) ?? 0;
  const oddness = (row: Extent[]) => Math.abs(row.length - usual - 0.25);
  for (const { left, right } of rows.toSorted((a, b) => oddness(a) - oddness(b)).flat()) {
    const [hit, ...more] = columns.filter((column) => overlap(column, { left, right }) > 0);
    if (!hit) columns.push({ left, right });
    else if (more.length === 0)
      Object.assign(hit, { left: Math.min(hit.left, left), right: Math.max(hit.right, right) });
  }
  return joinOffset(
    columns.sort((a, b) => a.left - b.left),
    rows,
  );
}

/** A centred name over values set to one side makes two columns, of which the name has one to itself. */
function joinOffset(columns: Extent[], rows: Extent[][]): Extent[] {
  const filled = columns.map((_, at) =>
    rows.map((row) => row.some((cell) => columnOf(cell, columns) === at)),
  );
  const isNameOnly = (at: number) => filled[at]?.lastIndexOf(true) === 0;
  const joined: Extent[] = [];
  for (let at = 0; at < columns.length; at++) {
    const [column, next] = [columns[at], columns[at + 1]];
    if (!column) continue;
    const isPair =
      next && ((isNameOnly(at) && !filled[at + 1]?.[0]) || (isNameOnly(at + 1) && !filled[at]?.[0]));
    joined.push(isPair ? { left: column.left, right: next.right } : column);
    if (isPair) at++;
  }
  return joined;
}

/** Where a table is drawn line by line, a sparse row close under a fuller one holds the wrapped ends of its cells. */
function joinWrapped(rows: Cell[][]): Cell[][] {
  const gaps = rows.map((row, at) => boxOf(row.flat()).top - boxOf((rows[at - 1] ?? row).flat()).bottom);
  const filledIn = (row: Cell[] = []) => row.filter((cell) => cell.length > 0).length;
  const usualGap = median(gaps.filter((_, at) => at > 0 && filledIn(rows[at]) === rows[at]?.length)) ?? 0;
  const joined: Cell[][] = [];
  for (const [at, row] of rows.entries()) {
    const [last, gap = 0, size = 0] = [joined.at(-1), gaps[at], row.flat()[0]?.size];
    const hasFigures = row.flat().some(({ text }) => isFigure(text));
    const isWrapped = (row[0]?.length === 0 && !hasFigures && gap < 1.45 * size) || gap < 0.8 * usualGap;
    if (last && isWrapped && (filledIn(row) < filledIn(last) || filledIn(last) < last.length / 2)) {
      for (const [column, cell] of row.entries()) last[column]?.push(...cell);
    } else joined.push(row);
  }
  return joined;
}

/** A cell that spans columns belongs to the first. */
function columnOf(cell: Extent, columns: Extent[]): number {
  const overlaps = columns.map((column) => overlap(column, cell));
  const first = overlaps.findIndex((each) => each > 10);
  return first >= 0 ? first : overlaps.indexOf(Math.max(...overlaps));
}
