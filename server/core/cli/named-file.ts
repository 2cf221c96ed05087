import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { ReparteeError } from '@repartee/shared/errors';
import { megabytes } from '../../base/files/sizes';

/** A named file has the same size limit as an upload. */
const MAX_BYTES = 256 * 2 ** 20;

/** A file that a command names. It may be a pipe, whose size shows only in the reading. */
export async function readNamedFile(path: string): Promise<Buffer> {
  const stats = await stat(path);
  if (stats.isDirectory())
    throw new ReparteeError('invalid_path', `${path} is a folder, where a file is needed.`);
  const bytes = stats.size > MAX_BYTES ? undefined : await buffer(createReadStream(path, { end: MAX_BYTES }));
  if (bytes && bytes.length <= MAX_BYTES) return bytes;
  throw new ReparteeError('too_large', `${path} is over the limit of ${megabytes(MAX_BYTES)} for a file.`);
}
