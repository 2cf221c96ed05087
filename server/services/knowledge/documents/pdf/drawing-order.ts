import { isFigure } from '../table-rows';
import { type Fragment, isRightToLeft, overlap, type TextRow } from './geometry';

/**
 * A page's text in the order it was drawn, which nearly always keeps a sentence, a cell or a column
 * together. It is mended only where a program is known to draw otherwise.
 */
export function inDrawingOrder(rows: TextRow[]): Fragment[] {
  const fragments = rowByRow(rows);
  // Mirrored, a page that reads from the right needs no rules of its own.
  const isMirrored = isRightToLeft(fragments.map(({ text }) => text).join(''));
  const facing = isMirrored
    ? fragments.map((each) => ({ ...each, left: -each.right, right: -each.left }))
    : fragments;
  return joinJustified(facing);
}

/** Some reports draw a table by columns, or in no order at all. Its cells are then put row by row. */
function rowByRow(rows: TextRow[]): Fragment[] {
  const runs: Fragment[][][] = [[]];
  for (const { fragments } of rows) {
    if (fragments.length > 1 && mostly(fragments, isCellLike)) runs.at(-1)?.push(fragments);
    else runs.push([]);
  }
  const places = new Map<Fragment, number>();
  for (const cells of runs.filter(isScatteredTable).map((run) => run.flat())) {
    const first = cells.reduce((least, { order }) => Math.min(least, order), Infinity);
    for (const [at, cell] of cells.entries()) places.set(cell, first + at / cells.length);
  }
  const placeOf = (fragment: Fragment) => places.get(fragment) ?? fragment.order;
  return rows.flatMap((row) => row.fragments).sort((a, b) => placeOf(a) - placeOf(b));
}

function isScatteredTable(run: Fragment[][]): boolean {
  const isGridRow = (row: Fragment[]) =>
    row.some(({ text }) => isFigure(text)) ||
    (row.length > 2 && mostly(row, ({ text }) => text.length <= 20));
  if (run.length < 3 || !mostly(run, isGridRow)) return false;
  return mostly(run, (row) => {
    const orders = row.map(({ order }) => order);
    const [from, to] = [Math.min(...orders), Math.max(...orders)];
    const between = run.filter(
      (other) => other !== row && other.some(({ order }) => order > from && order < to),
    );
    return between.length >= 2;
  });
}

/** Justifying can stretch a space as wide as the gap between cells, but then a flush neighbouring line runs across it. */
function joinJustified(fragments: Fragment[]): Fragment[] {
  const lines: Fragment[][] = [];
  for (const fragment of fragments) {
    const last = lines.at(-1)?.at(-1);
    const isClose =
      last &&
      isLevel(last, fragment) &&
      fragment.left > last.left &&
      fragment.left - last.right < 4 * last.size;
    if (isClose) lines.at(-1)?.push(fragment);
    else lines.push([fragment]);
  }
  return lines.flatMap((line, at) => {
    const [first, last] = [line[0], line.at(-1)];
    if (!first || !last || first === last) return line;
    const whole = { ...first, right: last.right, text: line.map(({ text }) => text).join(' ') };
    const neighbours = [...lines.slice(Math.max(0, at - 2), at), ...lines.slice(at + 1, at + 3)].filter(
      (other) =>
        other.some(
          (each) => Math.abs(each.baseline - first.baseline) < 3.2 * first.size && overlap(each, whole) > 0,
        ),
    );
    const isFlush = neighbours.some((other) => Math.abs((other.at(-1)?.right ?? 0) - last.right) < 1);
    const isBridged = (left: number, right: number) =>
      neighbours.flat().some((each) => each.left < left && each.right > right);
    const gaps = line.slice(1).map((each, place) => isBridged(line[place]?.right ?? 0, each.left));
    return isFlush && mostly(gaps, Boolean) ? whole : line;
  });
}

function isCellLike({ text }: Fragment): boolean {
  return text.length <= (/^[\p{Ll}\p{Lo}]/u.test(text) ? 12 : 40);
}

function isLevel(one: Fragment, other: Fragment): boolean {
  return Math.abs(one.baseline - other.baseline) < 0.3 * one.size;
}

function mostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length >= 0.6 * items.length;
}
