import { type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { ocrLanguages } from '../scans/add-on';
import { Recogniser } from '../scans/recogniser';
import { drawPage } from './draw-page';
import { type Fragment, joinNear, rowsOf, type TextRow } from './geometry';
import { withPdf } from './open-pdf';
import { itemsOf } from './page-text';

export interface Page {
  /** The text of each writing direction, the one with the most text first. */
  layers: TextRow[][];
  /** Its text was found in a picture of it. */
  isRecognised?: boolean;
}

/** Wider than a stretched word space, narrower than the gap between columns or cells. */
const FRAGMENT_GAP = 0.7;
/** For pieces of a line that were not drawn in turn, such as its bold words. */
const WORD_GAP = 0.45;
const RULE = /^[-_=─]{8,}$/;
/** A scanner may stamp its name or a page number on the picture. */
const LONGEST_STAMP = 40;
/** About 270 dots to the inch on a sheet of letter paper. */
const OCR_PIXELS = 3000;

export async function loadPages(
  bytes: Uint8Array,
  onProgress: (share: number) => void = () => {},
): Promise<Page[]> {
  const pages = await withPdf(bytes, 'reading', async (pdf) => {
    const read: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      read.push({ layers: await layersOf(page) });
      page.cleanup();
      onProgress(number / pdf.numPages);
    }
    return read;
  });
  const scans = [...pages.keys()].filter((at) => isScan(pages[at]?.layers ?? []));
  if (scans.length === 0 || ocrLanguages().length === 0) return pages;

  const recogniser = new Recogniser();
  await withPdf(bytes, 'drawing', async (pdf) => {
    for (const [done, at] of scans.entries()) {
      onProgress(done / scans.length);
      const words = await recogniser.read(await drawPage(pdf, at + 1, OCR_PIXELS));
      const own = fragmentsOf(pages[at]?.layers ?? []);
      const isMore = lengthOf(words) > (hasUnreadableFonts(own) ? 0 : 2 * lengthOf(own));
      if (isMore) pages[at] = { layers: [toRows(words)], isRecognised: true };
    }
  }).finally(() => recogniser.close());
  return pages;
}

export function fragmentsOf(layers: TextRow[][]): Fragment[] {
  return layers.flat().flatMap((row) => row.fragments);
}

export function hasUnreadableFonts(fragments: Fragment[]): boolean {
  const text = fragments.map((fragment) => fragment.text).join('');
  return (text.match(/[\p{Co}\p{Cc}\ufffd]/gu)?.length ?? 0) > 0.3 * text.length;
}

function isScan(layers: TextRow[][]): boolean {
  const fragments = fragmentsOf(layers);
  return lengthOf(fragments) <= LONGEST_STAMP || hasUnreadableFonts(fragments);
}

async function layersOf(page: PDFPageProxy): Promise<TextRow[][]> {
  const view = page.getViewport({ scale: 1 }).transform;
  const byDirection = new Map<number, Fragment[]>();
  const drawn = new Set<string>();
  for (const [order, item] of (await itemsOf(page)).entries()) {
    if (!item.str.trim() || RULE.test(item.str)) continue;
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = Util.transform(view, item.transform) as number[];
    // Some programs fake bold type and shadows by drawing the text twice.
    const stamp = `${item.str} ${Math.round(x / 2)} ${Math.round(y / 2)}`;
    if (item.str.length > 1 && drawn.has(stamp)) continue;
    drawn.add(stamp);

    const isVertical = item.dir === 'ttb';
    const degrees =
      (Math.round((Math.atan2(b, a) * 180) / Math.PI / 15) * 15 + (isVertical ? 450 : 360)) % 360;
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const left = x * cos + y * sin;
    const fragments = byDirection.get(degrees) ?? [];
    byDirection.set(degrees, fragments);
    fragments.push({
      text: item.str,
      left,
      right: left + Math.abs(isVertical ? item.height : item.width),
      baseline: y * cos - x * sin,
      size: Math.hypot(c, d) || 1,
      font: item.fontName,
      order,
    });
  }
  return [...byDirection.values()].sort((one, other) => lengthOf(other) - lengthOf(one)).map(toRows);
}

export function toRows(pieces: Fragment[]): TextRow[] {
  return rowsOf(joinAsDrawn(pieces)).map((row) => ({
    ...row,
    fragments: joinNear(row.fragments, WORD_GAP),
  }));
}

/** Done first, so that the lines of a neighbouring column cannot pull a line's pieces into different rows. */
function joinAsDrawn(pieces: Fragment[]): Fragment[] {
  const lines: Fragment[][] = [];
  for (const piece of pieces) {
    const last = lines.at(-1)?.at(-1);
    const size = Math.max(piece.size, last?.size ?? 0);
    const follows = last && piece.left >= last.left && Math.abs(piece.baseline - last.baseline) < 0.5 * size;
    if (follows) lines.at(-1)?.push(piece);
    else lines.push([piece]);
  }
  return lines.flatMap((line) => joinNear(line, FRAGMENT_GAP));
}

function lengthOf(fragments: Fragment[]): number {
  return fragments.reduce((sum, fragment) => sum + fragment.text.length, 0);
}
