import { type MediaAddress, mediaName } from '@repartee/shared/bot/media';
import { ownValue } from '@repartee/shared/json';
import type { Database } from '../../base/database/schema';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { Blobs } from './blobs';
import { newestReleases } from './store';
import { storedManifest } from './stored';

/** Enough of a file's hash that its address cannot be guessed. */
export const mediaKey = (hash: string): string => hash.slice(0, 32);

/** Where anyone can fetch the files of a release, while it is live. */
export function mediaAddresses({ id, frozen }: BotRuntime, origin: string): MediaAddress {
  return (path) => {
    const file = frozen?.media.get(path);
    const parts = file && [id, mediaKey(file.hash), mediaName(path)];
    return parts && `${origin}/api/v1/media/${parts.map(encodeURIComponent).join('/')}`;
  };
}

const RELEASES_SEARCHED = 100;

/** A file as the newest release that has it does, for a conversation that is older than the draft. */
export async function lastReleasedMedia(
  db: Database,
  bot: string,
  path: string,
): Promise<Buffer | undefined> {
  for (const key of await newestReleases(db, bot, RELEASES_SEARCHED)) {
    const ref = ownValue((await storedManifest(db, bot, key)).assets, path);
    if (ref) return new Blobs(db, bot).find(ref);
  }
  return undefined;
}
