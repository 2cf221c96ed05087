import { type MediaAddress, mediaName, resolveMedia } from '@repartee/shared/bot/media';
import { safeMedia } from '@repartee/shared/text/safe-url';

/** Where the studio has a file of the open bot, which is the one that the page's address names. */
export const studioMediaAddress: MediaAddress = (path) => {
  const bot = /^\/bots\/([^/]+)/.exec(location.pathname)?.[1];
  return bot && `${location.origin}/api/v1/bots/${bot}/media/${encodeURIComponent(mediaName(path))}`;
};

/** A source that is safe to show, for an uploaded file or a web address. */
export function mediaSrc(url: string | undefined): string | undefined {
  return safeMedia(resolveMedia(url, studioMediaAddress));
}
