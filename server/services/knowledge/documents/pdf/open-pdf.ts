import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { documentLimits } from '../limits';
import { checkStreams } from './stream-sizes';

const DATA_FOLDER = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

/** Opens a PDF for as long as the work takes. Its pictures are unpacked only when they are to be drawn. */
export async function withPdf<Result>(
  bytes: Uint8Array,
  purpose: 'reading' | 'drawing',
  work: (pdf: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  checkStreams(bytes);
  const loading = getDocument({
    // PDF.js takes the buffer over, and refuses Node's kind.
    data: new Uint8Array(bytes),
    cMapUrl: `${join(DATA_FOLDER, 'cmaps')}/`,
    standardFontDataUrl: `${join(DATA_FOLDER, 'standard_fonts')}/`,
    wasmUrl: `${join(DATA_FOLDER, 'wasm')}/`,
    isEvalSupported: false,
    maxImageSize: purpose === 'drawing' ? documentLimits.picturePixels : 0,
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
    return await work(pdf);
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
