import { ReparteeError } from '@repartee/shared/errors';
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { withPdf } from './open-pdf';

/** The canvas is PDF.js's own optional dependency, and its types leave it out. */
interface CanvasFactory {
  create(width: number, height: number): { canvas: { toBuffer(type: 'image/png'): Uint8Array } };
}

const SHOWN_PIXELS = 1600;

/** A page as a PNG whose longer side has the given number of pixels. */
export async function drawPage(pdf: PDFDocumentProxy, number: number, pixels: number): Promise<Uint8Array> {
  if (number > pdf.numPages) throw new ReparteeError('document_not_found', `The PDF has no page ${number}.`);
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: pixels / Math.max(width, height) });
  const canvas = createCanvas(pdf, Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as never, viewport }).promise;
  page.cleanup();
  return canvas.toBuffer('image/png');
}

export function drawPageOfFile({ bytes, page }: { bytes: Uint8Array; page: number }): Promise<Uint8Array> {
  return withPdf(bytes, 'drawing', (pdf) => drawPage(pdf, page, SHOWN_PIXELS));
}

function createCanvas(
  pdf: PDFDocumentProxy,
  width: number,
  height: number,
): ReturnType<CanvasFactory['create']>['canvas'] {
  try {
    return (pdf.canvasFactory as CanvasFactory).create(width, height).canvas;
  } catch (cause) {
    throw new ReparteeError(
      'not_available',
      'Pages cannot be drawn on this machine. Install Repartee again, with its optional dependencies.',
      { cause },
    );
  }
}
