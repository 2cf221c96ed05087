import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { getDocument, type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { documentLimits } from '../limits';
import { type Fragment, joinNear, rowsOf, type TextRow } from './geometry';
import { itemsOf } from './page-text';
import { checkStreams } from './stream-sizes';

export interface Page {
  /** The text of each writing direction, the one with the most text first. */
  layers: TextRow[][];
}

/** Wider than a stretched word space, narrower than the gap between columns or cells. */
const FRAGMENT_GAP = 0.7;
/** For pieces of a line that were not drawn in turn, such as its bold words. */
const WORD_GAP = 0.45;
const RULE = /^[-_=─]{8,}$/;
const DATA_FOLDER = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

export async function loadPages(bytes: Uint8Array, onProgress?: (share: number) => void): Promise<Page[]> {
  checkStreams(bytes);
  const loading = getDocument({
    // PDF.js takes the buffer over, and refuses Node's kind.
    data: new Uint8Array(bytes),
    cMapUrl: `${join(DATA_FOLDER, 'cmaps')}/`,
    standardFontDataUrl: `${join(DATA_FOLDER, 'standard_fonts')}/`,
    isEvalSupported: false,
    // Lines are looked for among what a page draws, and its pictures need not be unpacked for that.
    maxImageSize: 0,
    verbosity: 0,
  });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > documentLimits.pdfPages) {
      throw new ReparteeError(
        'too_large',
        `The PDF has ${pdf.numPages} pages, and the limit is ${documentLimits.pdfPages}. Split it into smaller files.`,
      );
    }
    const pages: Page[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      pages.push({ layers: await layersOf(page) });
      page.cleanup();
      onProgress?.(number / pdf.numPages);
    }
    return pages;
  } catch (error) {
    throw explain(error);
  } finally {
    await loading.destroy();
  }
}

function explain(error: unknown): ReparteeError {
  if (error instanceof ReparteeError) return error;
  if (error instanceof Error && error.name === 'PasswordException') {
    return new ReparteeError(
      'password_protected',
      'The PDF is encrypted and needs a password. Open it, save a copy without the password, and add that.',
    );
  }
  return new ReparteeError('damaged_document', `The file is damaged or is not a PDF: ${messageOf(error)}`);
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

function toRows(pieces: Fragment[]): TextRow[] {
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
