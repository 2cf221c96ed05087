import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { MEDIA_FOLDER, typeOfMedia } from '@repartee/shared/bot/media';
import { ReparteeError } from '@repartee/shared/errors';
import { writeTogether } from '../../base/files/atomic';
import { listMedia } from '../../base/files/media';
import { isReservedOnWindows, resolveInside } from '../../base/files/safe-path';
import { fitsItsName } from '../uploads/contents';

const LONGEST_STEM = 60;

/** A name that every disk, address and YAML file takes as it is. */
function stemOf(name: string): string {
  const words = name.normalize('NFC').match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  const stem = [...words.join('-')].slice(0, LONGEST_STEM).join('') || 'file';
  return isReservedOnWindows(stem) ? `${stem}-file` : stem;
}

/** Gives the file's path in the bot. Another file of that name is kept, as something may show it. */
export async function saveMedia(dir: string, given: string, bytes: Buffer): Promise<string> {
  const { name, ext } = posix.parse(given.replaceAll('\\', '/'));
  const refuse = (message: string) => new ReparteeError('invalid_upload', `${name}${ext} ${message}`);
  if (!typeOfMedia(ext))
    throw refuse(
      'cannot be sent in a chat. Use a picture, a video, a sound, a PDF, an Office file or a zip.',
    );
  if (bytes.length === 0) throw refuse('is empty.');
  if (!fitsItsName(ext, bytes)) throw refuse(`is not really a ${ext} file. Save it as one, and upload that.`);
  for (let copy = 1; ; copy++) {
    const path = `${MEDIA_FOLDER}${stemOf(name)}${copy > 1 ? `-${copy}` : ''}${ext.toLowerCase()}`;
    const file = resolveInside(dir, path);
    if (!existsSync(file)) {
      await writeTogether(new Map([[file, bytes]]), () => {
        if (existsSync(file))
          throw new ReparteeError('file_exists', `${path} has just been uploaded. Try again.`);
      });
      return path;
    }
    // Where the disk ignores case, the same file may lie under another spelling.
    if (listMedia(dir).has(path) && bytes.equals(await readFile(file))) return path;
  }
}
