import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { TextItem } from 'pdfjs-dist/types/src/display/api';
import { addressAfter, inFont, tickBox } from '../marks';
import { type DrawnLine, drawnLines } from './drawn-lines';
import { type Extent, overlap } from './geometry';

type Rectangle = [left: number, bottom: number, right: number, top: number];

interface Annotation {
  subtype: string;
  rect: Rectangle;
  quadPoints?: ArrayLike<number>;
  url?: string;
  fieldType?: string;
  fieldValue?: string | string[] | null;
  hidden?: boolean;
  checkBox?: boolean;
  radioButton?: boolean;
  exportValue?: string;
  buttonValue?: string;
}

interface PlacedWord extends Extent {
  text: string;
  start: number;
}

const FIELD_SIZE = 10;
/** More than this is a drawing or a map, whose lines cross its labels by chance. */
const MOST_LINES = 3000;

/** A page's text without what is struck out, and with its links' addresses and what was entered in its form. */
export async function itemsOf(page: PDFPageProxy): Promise<TextItem[]> {
  const items: TextItem[] = (await page.getTextContent()).items.filter((item) => 'str' in item);
  const annotations: Annotation[] = await page.getAnnotations();
  const level = items.filter(({ str, transform: [a, b] }) => str.trim() && a > 0 && Math.abs(b) < 0.01 * a);
  // A fault in a page's drawings must not cost its text.
  const lines = level.length > 0 ? await drawnLines(page).catch(() => []) : [];
  const strikes = lines.length > MOST_LINES ? [] : lines.filter((line) => isStrike(line, level));
  strikeOut(level, [...strikes, ...annotations.flatMap(markedStrikes)]);
  addAddresses(level, annotations);
  spellOutTicks(items);
  for (const annotation of annotations) if (!annotation.hidden) addField(items, annotation);
  return items;
}

function crosses(line: DrawnLine, item: TextItem): boolean {
  const height = (line.y - item.transform[5]) / item.height;
  return height > 0.15 && height < 0.5 && overlap(line, extentOf(item)) > 0;
}

/** A strike starts and ends with text, where a table's rule or a chart's grid runs on. */
function isStrike(line: DrawnLine, items: TextItem[]): boolean {
  const crossed = items.filter((item) => crosses(line, item));
  const covered = crossed.reduce((sum, item) => sum + overlap(line, extentOf(item)), 0);
  return covered > 0.7 * (line.right - line.left);
}

/** Those that a reviewer added. Each line of text has four corners. */
function markedStrikes({ subtype, quadPoints, rect }: Annotation): DrawnLine[] {
  if (subtype !== 'StrikeOut') return [];
  const points = Array.from(quadPoints ?? [rect[0], rect[3], 0, 0, 0, 0, rect[2], rect[1]]);
  return Array.from({ length: points.length / 8 }, (_, at) => {
    const [left = 0, top = 0, , , , , right = 0, bottom = 0] = points.slice(8 * at);
    return { left, right, y: bottom + 0.45 * (top - bottom) };
  });
}

function strikeOut(items: TextItem[], strikes: DrawnLine[]): void {
  for (const item of items) {
    const own = strikes.filter((line) => crosses(line, item));
    if (own.length === 0) continue;
    const words = wordsOf(item);
    const kept = words.filter((word) => !isCovered(word, own));
    if (kept.length < words.length) item.str = kept.map(({ text }) => text).join(' ');
  }
}

function addAddresses(items: TextItem[], annotations: Annotation[]): void {
  const links = annotations.filter(({ url }) => url);
  const pageText = links.length > 0 ? items.map(({ str }) => str).join('') : '';
  const additions = links.flatMap(({ url = '', rect: [left, bottom, right, top] }, at) => {
    // A link that runs over two lines is two annotations.
    const next = links[at + 1];
    if (next?.url === url && Math.abs(next.rect[3] - bottom) < top - bottom) return [];
    const linked = items
      .filter(({ transform: [, , , , , y] }) => y >= bottom - 1 && y < top - 2)
      .flatMap((item) => wordsOf(item).map((word) => ({ ...word, item })))
      .findLast((word) => isCovered(word, [{ left, right }]));
    if (!linked) return [];
    const end = linked.start + linked.text.replace(/[.,;:!?]+$/, '').length;
    return [{ item: linked.item, end, text: addressAfter(pageText, url) }];
  });
  for (const { item, end, text } of additions.sort((a, b) => b.end - a.end)) {
    item.str = item.str.slice(0, end) + text + item.str.slice(end);
  }
}

/** An empty box is also a common bullet, so it counts only on a page that has a ticked one. */
function spellOutTicks(items: TextItem[]): void {
  const hasBoxes = items.some(({ str }) => /[\uf0fd\uf0fe]/.test(str));
  const ticks = hasBoxes ? /[\uf0fb-\uf0fe\uf0a8\uf06f]/g : /[\uf0fb\uf0fc]/g;
  for (const item of items) item.str = item.str.replace(ticks, (tick) => inFont(tick, 'Wingdings'));
}

/** What was typed goes after the field's label, and a box before the label on its right. */
function addField(items: TextItem[], field: Annotation): void {
  const { fieldType, fieldValue, checkBox, radioButton, rect } = field;
  const [left, bottom, right, top] = rect;
  const isBox = checkBox || radioButton;
  if (!isBox && ((fieldType !== 'Tx' && fieldType !== 'Ch') || !fieldValue)) return;
  const baseline = isBox ? bottom + 2 : top - 12;
  const distances = items.map(({ str, width, transform: [, , , , x, y] }) =>
    str.trim() && (isBox || x <= left + FIELD_SIZE) && y >= baseline - FIELD_SIZE
      ? Math.max(0, left - x - width, x - right) + 8 * Math.abs(y - baseline)
      : Infinity,
  );
  const label = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const isBefore = isBox && (items[label]?.transform[4] ?? 0) > left;
  items.splice(isBefore ? label : label + 1, 0, {
    str: isBox
      ? tickBox(
          !!fieldValue && fieldValue !== 'Off' && fieldValue === (field.exportValue ?? field.buttonValue),
        )
      : [fieldValue].flat().join(', '),
    dir: 'ltr',
    transform: [FIELD_SIZE, 0, 0, FIELD_SIZE, left, baseline],
    width: right - left,
    height: FIELD_SIZE,
    fontName: '',
    hasEOL: false,
  });
}

function extentOf({ transform, width }: TextItem): Extent {
  return { left: transform[4], right: transform[4] + width };
}

function isCovered(word: Extent, by: Extent[]): boolean {
  return by.reduce((sum, each) => sum + Math.max(0, overlap(word, each)), 0) > 0.5 * (word.right - word.left);
}

/** Only an item's whole width is known, so each word's place is estimated from how wide letters usually are. */
function wordsOf(item: TextItem): PlacedWord[] {
  const edges = [0];
  for (let at = 0; at < item.str.length; at++) edges.push((edges[at] ?? 0) + usualWidth(item.str.charAt(at)));
  const placeOf = (at: number) => item.transform[4] + (item.width * (edges[at] ?? 0)) / (edges.at(-1) || 1);
  return [...item.str.matchAll(/\S+/g)].map(({ 0: text, index: start }) => ({
    text,
    start,
    left: placeOf(start),
    right: placeOf(start + text.length),
  }));
}

function usualWidth(character: string): number {
  if (/[ijlI.,:;'!|]/.test(character)) return 0.25;
  if (/[ ftr()/-]/.test(character)) return 0.3;
  if (/[mwMW@%]/.test(character)) return 0.82;
  return /\p{Lu}/u.test(character) ? 0.68 : 0.53;
}
