import { inDrawingOrder } from './drawing-order';
import { type DrawnRow, drawnRows } from './drawn-rows';
import { type Box, boxOf, type Fragment, isStacked, median, overlap, type TextRow } from './geometry';
import { type Table, tableAt } from './tables';

/** A table, or lines that follow one another down a column. */
export type Region = Table | Fragment[];

const MOST_REGIONS_SORTED = 100;

/** A page's regions in reading order. */
export function regionsOf(page: TextRow[]): Region[] {
  const rows = drawnRows(inDrawingOrder(page));
  const regions: Region[] = [];
  const addLine = (line: Fragment): void => {
    const last = regions.at(-1);
    if (Array.isArray(last) && isStacked(last.at(-1), line, 3.5)) last.push(line);
    else regions.push([line]);
  };
  for (let at = 0; at < rows.length; ) {
    const { table, length = 1 } = tableAt(rows, at) ?? {};
    if (!table)
      rows
        .slice(at, at + length)
        .flatMap(linesOf)
        .forEach(addLine);
    else if (isRunningText(table)) regions.push(...table.columns.map((_, column) => linesIn(table, column)));
    else regions.push(table);
    at += length;
  }
  return regions.length > MOST_REGIONS_SORTED ? regions : inReadingOrder(regions);
}

/** Outside a table, a heading and the date at the far end of its line are one line. */
function linesOf({ cells, left, right, top, bottom, size }: DrawnRow): Fragment[] {
  const fragments = cells.flat();
  const [first] = fragments;
  if (!first || bottom - top > 0.5 * size) return fragments;
  const font = fragments.every((each) => each.font === first.font) ? first.font : '';
  return [{ ...first, left, right, font, text: fragments.map(({ text }) => text).join(' ') }];
}

function linesIn({ cells }: Table, column: number): Fragment[] {
  return cells.flatMap((row) => row[column] ?? []);
}

/** Columns that were drawn line by line across the page look like a table, but their rows carry on sentences. */
function isRunningText(table: Table): boolean {
  return table.columns.every((_, column) => {
    const starts = table.cells.flatMap((row) => row[column]?.slice(0, 1) ?? []);
    const width = median(starts.map(({ left, right, size }) => (right - left) / size)) ?? 0;
    const carriedOn = starts.filter(
      ({ text }, at) => /^[\p{Ll}\p{Lo}]/u.test(text) && !/[.?!。]$/.test(starts[at - 1]?.text ?? '.'),
    );
    return width >= 10 && carriedOn.length >= 0.35 * starts.length;
  });
}

/** Keeps to the order of drawing, but takes nothing before what is above it or to its left. */
function inReadingOrder(regions: Region[]): Region[] {
  const unvisited = new Map(
    regions.map((region) => [region, boxOf(Array.isArray(region) ? region : region.cells.flat(2))]),
  );
  const ordered: Region[] = [];
  function take(region: Region, box: Box): void {
    unvisited.delete(region);
    for (const [other, otherBox] of unvisited) if (comesBefore(otherBox, box)) take(other, otherBox);
    ordered.push(region);
  }
  for (const [region, box] of unvisited) take(region, box);
  return ordered;
}

function comesBefore(one: Box, other: Box): boolean {
  if (overlap(one, other) > 0) return one.bottom < other.top;
  return one.right < other.left && one.top <= other.bottom && other.top <= one.bottom;
}
