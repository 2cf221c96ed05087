import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { zipSync } from 'fflate';
import { megabytes } from '../../base/files/sizes';
import { listFolder } from '../../base/files/walk';
import { zipLimits } from '../../base/files/zip';

/** A zip of a folder under its own name, without its hidden files. */
export function zipFolder(dir: string): Uint8Array {
  const { files } = listFolder(dir);
  const total = [...files.values()].reduce((sum, { size }) => sum + size, 0);
  if (total > zipLimits.maxBytes || files.size > zipLimits.maxEntries) {
    throw new ReparteeError(
      'bot_too_large',
      `A zip may hold ${megabytes(zipLimits.maxBytes)} in ${zipLimits.maxEntries} files. Copy the bot's folder instead.`,
    );
  }
  const entries = [...files.keys()].map((path) => [
    `${basename(dir)}/${path}`,
    readFileSync(join(dir, path)),
  ]);
  return zipSync(Object.fromEntries(entries));
}
