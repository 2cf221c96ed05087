import { AnnotationMode, OPS, type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Extent } from './geometry';

/** A thin level line, in the page's own coordinates, where `y` runs upwards. */
export interface DrawnLine extends Extent {
  y: number;
}

const THICKEST = 2;

/** A PDF has no struck-out type: a line is drawn over the text, as a stroke or as a flat rectangle. */
export async function drawnLines(page: PDFPageProxy): Promise<DrawnLine[]> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const lines: DrawnLine[] = [];
  const saved: number[][] = [];
  let matrix = [1, 0, 0, 1, 0, 0];
  for (const [at, operator] of fnArray.entries()) {
    const args = argsArray[at];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) matrix = saved.pop() ?? matrix;
    if (operator === OPS.transform) matrix = Util.transform(matrix, args);
    if (operator === OPS.paintFormXObjectBegin && args[0]) matrix = Util.transform(matrix, args[0]);
    if (operator !== OPS.constructPath || args[0] === OPS.endPath || !args[2]) continue;
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    Util.axialAlignedBoundingBox(args[2], matrix, box);
    const [left = 0, bottom = 0, right = 0, top = 0] = box;
    if (top - bottom <= THICKEST && right - left > THICKEST)
      lines.push({ left, right, y: (top + bottom) / 2 });
  }
  return lines;
}
