import { readFile, stat } from 'node:fs/promises';
import { ReparteeError } from '@repartee/shared/errors';
import { MAX_DOCUMENT_BYTES } from '@repartee/shared/retrieval/document-files';
import { megabytes } from '../../../base/files/sizes';

export const documentLimits = {
  fileBytes: MAX_DOCUMENT_BYTES,
  /** What a zip or an Office file may unpack to. */
  archive: { maxBytes: 400 * 2 ** 20, maxEntries: 10_000 },
  pdfPages: 5_000,
  /** What one stream of a PDF, other than a picture or an attachment, may unpack to. */
  pdfStreamBytes: 100 * 2 ** 20,
  /** Of a Word file, or of one slide: these are held as a tree, which takes many times the memory. */
  treeXmlBytes: 100 * 2 ** 20,
  spreadsheetCells: 10_000_000,
  /** A text is stored once, however many cells show it. */
  spreadsheetCharacters: 200_000_000,
  /** Of one picture in a PDF whose page is drawn. */
  picturePixels: 150_000_000,
  /** Of one page, file or unpacked sitemap of a site. */
  siteFileBytes: 50 * 2 ** 20,
  nesting: 400,
  downloadSeconds: 60,
  readSeconds: 300,
  ocrSeconds: 3600,
};

export function checkFileSize(bytes: number): void {
  if (bytes <= documentLimits.fileBytes) return;
  throw new ReparteeError(
    'too_large',
    `The file is ${megabytes(bytes)}, and the limit is ${megabytes(documentLimits.fileBytes)}. Split it into smaller files.`,
  );
}

export async function bytesOf(path: string): Promise<Uint8Array> {
  checkFileSize((await stat(path)).size);
  return readFile(path);
}

export function checkNesting(depth: number): void {
  if (depth <= documentLimits.nesting) return;
  throw new ReparteeError('too_deep', `The file nests more than ${documentLimits.nesting} levels deep.`);
}

export function checkTreeSize(bytes: number): void {
  if (bytes <= documentLimits.treeXmlBytes) return;
  throw new ReparteeError(
    'too_large',
    `The file's text and formatting unpack to more than the limit of ${megabytes(documentLimits.treeXmlBytes)}. Split it into smaller files.`,
  );
}
