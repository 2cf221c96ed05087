import { type Shift, shifted } from '../marks';

export interface Extent {
  left: number;
  right: number;
}

/** `top` and `bottom` are the first and last baseline. */
export interface Box extends Extent {
  top: number;
  bottom: number;
}

/** Text on one baseline with no wide gap in it. Coordinates run along and then down the lines. */
export interface Fragment extends Extent {
  text: string;
  baseline: number;
  size: number;
  /** Empty when the fragment mixes fonts. */
  font: string;
  /** Its place in the order of drawing, which usually is the order of reading. */
  order: number;
}

/** The fragments that share a baseline, from left to right. */
export interface TextRow {
  fragments: Fragment[];
  baseline: number;
  size: number;
}

const LIST_MARKER =
  /^(?:[•◦▪▫■□●○‣⁃∙·*–—\-✓✔✗☐☑☒➢➤►\uf000-\uf8ff]|o|\[[ x]\]|\(?(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]+)[.)])$/u;
const LONGEST_SHIFTED = 8;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/gu;

export function rowsOf(fragments: Fragment[]): TextRow[] {
  const rows: TextRow[] = [];
  for (const fragment of fragments.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    const isBelow = row && fragment.baseline - row.baseline > 0.5 * Math.max(row.size, fragment.size);
    if (!row || isBelow || row.fragments.some((other) => isUnder(fragment, other))) {
      rows.push({ fragments: [fragment], baseline: fragment.baseline, size: fragment.size });
      continue;
    }
    row.fragments.push(fragment);
    // A raised footnote mark must not set the row's baseline.
    if (fragment.size > row.size) Object.assign(row, { baseline: fragment.baseline, size: fragment.size });
  }
  for (const row of rows) row.fragments.sort((a, b) => a.left - b.left);
  return rows;
}

function isUnder(fragment: Fragment, other: Fragment): boolean {
  const isLower = fragment.baseline - other.baseline > 0.7 * Math.max(fragment.size, other.size);
  return isLower && overlap(fragment, other) > 0;
}

/** Joins the neighbours in a row that are closer than `gap` times their size, and bullets to their text. */
export function joinNear(fragments: Fragment[], gap: number): Fragment[] {
  const joined: Fragment[] = [];
  for (const next of fragments) {
    const last = joined.at(-1);
    const reach = last && LIST_MARKER.test(last.text.trim()) ? Math.max(gap, 2.5) : gap;
    const isLevel = last && Math.abs(next.baseline - last.baseline) < 0.6 * Math.max(last.size, next.size);
    if (isLevel && next.left - last.right < reach * Math.max(last.size, next.size)) {
      joined[joined.length - 1] = join(last, next);
    } else joined.push(next);
  }
  return joined;
}

function join(first: Fragment, second: Fragment): Fragment {
  const [firstShift, secondShift] = [shiftOf(first, second), shiftOf(second, first)];
  const main = secondShift || (!firstShift && first.text.length >= second.text.length) ? first : second;
  const isSpaced = second.left - first.right > 0.12 * main.size;
  const parts = [
    shifted(first.text, secondShift ? undefined : firstShift),
    shifted(second.text, secondShift),
  ];
  if (isRightToLeft(first.text + second.text)) parts.reverse();
  return {
    text: parts.join(isSpaced ? ' ' : ''),
    left: first.left,
    right: Math.max(first.right, second.right),
    baseline: main.baseline,
    size: main.size,
    font: first.font === second.font || LIST_MARKER.test(first.text.trim()) ? second.font : '',
    order: Math.min(first.order, second.order),
  };
}

/** A footnote's mark, a power or the cents of a price: short, off the line, and usually in smaller type. */
function shiftOf(part: Fragment, line: Fragment): Shift | undefined {
  if (part.text.trim().length > LONGEST_SHIFTED) return undefined;
  const rise = (line.baseline - part.baseline) / line.size;
  if (part.size < 0.9 * line.size) return rise > 0.15 ? 'raised' : rise < -0.08 ? 'lowered' : undefined;
  return rise > 0.25 && part.size < 1.05 * line.size && part.left > line.left ? 'raised' : undefined;
}

export function boxOf(fragments: Fragment[]): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { left, right, baseline } of fragments) {
    box.left = Math.min(box.left, left);
    box.right = Math.max(box.right, right);
    box.top = Math.min(box.top, baseline);
    box.bottom = Math.max(box.bottom, baseline);
  }
  return box;
}

/** Negative for the gap between extents that do not meet. */
export function overlap(one: Extent, other: Extent): number {
  return Math.min(one.right, other.right) - Math.max(one.left, other.left);
}

/** Whether a line is under another, by at most `pitch` times their size. */
export function isStacked(above: Fragment | undefined, line: Fragment | undefined, pitch: number): boolean {
  if (!above || !line) return false;
  const drop = (line.baseline - above.baseline) / Math.max(above.size, line.size);
  return drop > 0.5 && drop <= pitch && overlap(above, line) > -line.size;
}

export function isRightToLeft(text: string): boolean {
  const letters = text.match(RIGHT_TO_LEFT)?.length ?? 0;
  return letters > 0 && letters * 2 > (text.match(/\p{L}/gu)?.length ?? 0);
}

export function startsListItem(text: string): boolean {
  const [marker = '', ...rest] = text.split(' ');
  return (
    /^(?:[•◦▪■●\uf000-\uf8ff]|\[[ x]\])/u.test(text) ||
    (rest.length > 0 && marker !== 'o' && LIST_MARKER.test(marker))
  );
}

export function median(values: number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}

/** The key that the most text has. */
export function commonest<Key>(fragments: Fragment[], keyOf: (fragment: Fragment) => Key): Key | undefined {
  const weights = new Map<Key, number>();
  for (const fragment of fragments) {
    const key = keyOf(fragment);
    weights.set(key, (weights.get(key) ?? 0) + fragment.text.length);
  }
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
}
