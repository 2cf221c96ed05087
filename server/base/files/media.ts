import type { Stats } from 'node:fs';
import { isMediaPath, MEDIA_FOLDER, MOST_MEDIA_BYTES, typeOfMedia } from '@repartee/shared/bot/media';
import { listFolder } from './walk';

export function isMediaFile(path: string, { size }: Pick<Stats, 'size'>): boolean {
  return isMediaPath(path) && typeOfMedia(path) !== undefined && size <= MOST_MEDIA_BYTES;
}

/** The pictures and files that the bot in a folder can send, by path. */
export function listMedia(dir: string): Map<string, Stats> {
  const { files } = listFolder(dir, (folder) => !`${folder}/`.startsWith(MEDIA_FOLDER));
  return new Map([...files].filter(([path, stats]) => isMediaFile(path, stats)));
}
