import { type Box, boxOf, type Fragment, isStacked } from './geometry';

/** Its lines, from the top. */
export type Cell = Fragment[];

/** Cells drawn one after the other from left to right. An ordinary line is a row of one cell. */
export interface DrawnRow extends Box {
  cells: Cell[];
  size: number;
}

/** Between the lines of a cell, in font sizes. */
const WRAP_PITCH = 1.75;
const PARAGRAPH_PITCH = 2.8;

export function drawnRows(fragments: Fragment[]): DrawnRow[] {
  const rows: Cell[][] = [];
  for (let at = 0; at < fragments.length; ) {
    const cells = cellsFrom(fragments, at);
    at += cells.flat().length;
    takeEarlierLines(cells, rows);
    rows.push(cells);
  }
  return rows.map((cells) => ({ cells, ...boxOf(cells.flat()), size: cells[0]?.[0]?.size ?? 0 }));
}

/** A row shows itself by a step to the right that goes no lower. */
function cellsFrom(fragments: Fragment[], start: number): Cell[] {
  const cells: Cell[] = [fragments.slice(start, start + 1)];
  let right = fragments[start]?.right ?? 0;
  let bottom = fragments[start]?.baseline ?? 0;
  for (let at = start + 1; at < fragments.length; at++) {
    const [last, next, before] = [fragments[at - 1], fragments[at], cells.at(-2)];
    if (!last || !next) break;
    if (next.left >= right - 1 && next.baseline <= bottom + 0.5 * next.size) cells.push([next]);
    else if (
      before &&
      next.left >= boxOf(before).right - 1 &&
      isStacked(last, next, next.baseline <= bottom + 1 ? PARAGRAPH_PITCH : WRAP_PITCH)
    ) {
      cells.at(-1)?.push(next);
    } else break;
    [right, bottom] = [Math.max(right, next.right), Math.max(bottom, next.baseline)];
  }
  return cells;
}

/** The step comes from the last line of the first cell, whose other lines have passed as rows of their own. */
function takeEarlierLines([first, ...others]: Cell[], rows: Cell[][]): void {
  const last = first?.[0];
  if (!first || !last || others.length === 0) return;
  const beside = boxOf(others.flat());
  // Cells are set level with the top of the row or around its middle.
  const highest = beside.top - Math.max(0, last.baseline - beside.bottom) - 0.3 * last.size;
  for (;;) {
    const [line, ...more] = rows.at(-1)?.flat() ?? [];
    if (!line || more.length > 0 || line.baseline < highest || line.right > beside.left) return;
    if (!isStacked(line, first[0], PARAGRAPH_PITCH)) return;
    first.unshift(line);
    rows.pop();
  }
}
