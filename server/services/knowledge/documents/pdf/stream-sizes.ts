import { constants, inflateSync } from 'node:zlib';
import { ReparteeError } from '@repartee/shared/errors';
import { megabytes } from '../../../../base/files/sizes';
import { documentLimits } from '../limits';

const LONGEST_DICTIONARY = 4096;
const NEVER_UNPACKED = /\/Subtype\s*\/Image\b|\/Type\s*\/(?:EmbeddedFile|3D)\b/;

/**
 * PDF.js unpacks a stream whole, outside the heap and with no limit, so each is first tried here.
 * One that is encrypted, or packed another way, is left to the limit on a worker's memory.
 */
export function checkStreams(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let from = 0, at = file.indexOf('stream'); at >= 0; at = file.indexOf('stream', from)) {
    const before = file.toString('latin1', Math.max(from, at - LONGEST_DICTIONARY), at);
    const dictionary = before.slice(before.lastIndexOf('endobj') + 1);
    const opening = /^stream\r?\n?/.exec(file.toString('latin1', at, at + 8))?.[0].length ?? 0;
    from = at + opening;
    if (!dictionary.trimEnd().endsWith('>>')) continue;
    const end = file.indexOf('endstream', from);
    if (end < 0) return;
    if (!NEVER_UNPACKED.test(dictionary))
      tryUnpacking(file.subarray(from, end), dictionary.match(/\/FlateDecode\b/g)?.length ?? 0);
    from = end + 'endstream'.length;
  }
}

function tryUnpacking(stream: Buffer, layers: number): void {
  const options = { maxOutputLength: documentLimits.pdfStreamBytes, finishFlush: constants.Z_SYNC_FLUSH };
  try {
    for (let [left, data] = [layers, stream]; left > 0; left--) data = inflateSync(data, options);
  } catch (error) {
    // Damage is for PDF.js to mend or report.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') return;
    throw new ReparteeError(
      'too_large',
      `A part of the PDF unpacks to more than the limit of ${megabytes(documentLimits.pdfStreamBytes)}. Print it to a new PDF, and add that.`,
    );
  }
}
