import { oneLine } from '@repartee/shared/text/wording';
import { median, type TextRow } from './geometry';

const EDGE_ROWS = 3;
const NUMBER_ALONE = /^\W*(?:\p{L}{1,8}\.? ?)?#(?: ?(?:\/|\p{L}{1,4}) ?\d+)?\W*$/u;

interface EdgeRow {
  row: TextRow;
  page: number;
  /** The row's text, and its text with whatever may be the page number masked. */
  keys: string[];
}

/**
 * Drops running headers, footers and page numbers: rows set apart at the top or bottom that recur in the
 * same place. A header or footer with words in it is kept once, as it may be the only place that says them.
 */
export function dropHeadersAndFooters(pages: TextRow[][], bodySize: number): TextRow[][] {
  const edges = pages.flatMap((rows, page) =>
    [...setApart(rows), ...setApart(rows.toReversed())].map((row) => edgeRow(row, page, bodySize)),
  );
  const pagesByKey = new Map<string, Set<number>>();
  for (const { keys, page } of edges) {
    for (const key of keys) pagesByKey.set(key, (pagesByKey.get(key) ?? new Set<number>()).add(page));
  }
  const needed = Math.min(3, Math.max(2, pages.length - 1));
  const dropped = new Set<TextRow>();
  for (const { row, page, keys } of edges) {
    const key = keys.find((each) => (pagesByKey.get(each)?.size ?? 0) >= needed);
    const isDropped = key
      ? NUMBER_ALONE.test(key.slice(key.indexOf('|') + 1)) ||
        page !== keptOn(row, pages[page] ?? [], pagesByKey.get(key))
      : isOwnNumber(row, page, pages);
    if (isDropped) dropped.add(row);
  }
  return pages.map((rows) => rows.filter((row) => !dropped.has(row)));
}

/** Where it interrupts nothing: a header on the first page, a footer on its last, a table's header on its first. */
function keptOn(row: TextRow, rows: TextRow[], recurs: Set<number> = new Set()): number | undefined {
  if (rows.indexOf(row) >= rows.length / 2) return [...recurs].at(-1);
  return row.fragments.length >= 3 ? [...recurs][0] : 0;
}

function isOwnNumber(row: TextRow, page: number, pages: TextRow[][]): boolean {
  const text = textOf(row);
  return (
    row === pages[page]?.at(-1) && new RegExp(`^(?:page |- ?)?${page + 1}(?: of \\d+| ?-)?$`, 'i').test(text)
  );
}

/** The first few rows, as far as a clear gap parts them from the rest. */
function setApart(rows: TextRow[]): TextRow[] {
  const gaps = rows.slice(1).map((row, at) => Math.abs(row.baseline - (rows[at]?.baseline ?? 0)));
  const size = median(rows.map((row) => row.size)) ?? 0;
  return rows.slice(0, gaps.slice(0, EDGE_ROWS).findLastIndex((gap) => gap > 1.7 * size) + 1);
}

function edgeRow(row: TextRow, page: number, bodySize: number): EdgeRow {
  const text = textOf(row);
  const place = Math.round(row.baseline / 6);
  // "Chapter 2" at the top of page 2 is a heading, and so is anything else in large type.
  const numbers = row.size > 1.25 * bodySize ? [] : [...text.matchAll(/\d+/g)];
  const masked = numbers.flatMap(({ 0: digits, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + digits.length)];
    const standsAlone = row.fragments.some((fragment) => fragment.text.trim() === digits);
    const isPlaced = !before || !after || /^ ?(?:\/|\p{L}{1,4}) ?\d+\b/u.test(after) || !/\p{L}/u.test(text);
    if (!standsAlone && !isPlaced) return [];
    // Facing pages swap the number from side to side.
    const rest = standsAlone ? `# ${oneLine(before + after)}` : `${before}#${after}`;
    return `${place} ${Number(digits) - page}|${rest}`;
  });
  return { row, page, keys: [`${place}|${text}`, ...masked] };
}

function textOf(row: TextRow): string {
  return oneLine(row.fragments.map((fragment) => fragment.text).join(' '));
}
