import type { Reply } from './reply';
import { mediaTypeOf } from './uploads';

/** The folder of the pictures and files that a bot sends. */
export const MEDIA_FOLDER = 'media/';
/** The most that every messaging app takes. */
export const MOST_MEDIA_BYTES = 25 * 2 ** 20;

/** Beside those that a visitor may upload. There is no type for a page or a script, so none is ever served. */
const moreTypes: Record<string, string> = { svg: 'image/svg+xml', avif: 'image/avif', webm: 'video/webm' };

export function typeOfMedia(name: string): string | undefined {
  const [, ending = ''] = /\.(svg|avif|webm)$/i.exec(name) ?? [];
  return moreTypes[ending.toLowerCase()] ?? mediaTypeOf(name);
}

/** Whether an address names a file in the bot's own folder. */
export function isMediaPath(address: string | undefined): address is `media/${string}` {
  return /^media(\/[^./\\\p{Cc}][^/\\\p{Cc}]*)+\.\w+$/u.test(address ?? '');
}

export const mediaName = (path: string): string => path.slice(MEDIA_FOLDER.length);

/** Gives the web address of a file in the bot's folder. */
export type MediaAddress = (path: string) => string | undefined;

/** Any other address stays as it is. */
export function resolveMedia<Given extends string | undefined>(
  given: Given,
  addressOf: MediaAddress,
): Given | string {
  const path = given?.trim();
  return (isMediaPath(path) && addressOf(path)) || given;
}

/** The reply with a web address in place of each of the bot's own files. */
export function withMediaAddresses<One extends Reply>(reply: One, addressOf: MediaAddress): One {
  const pictured = <Holder extends { image?: string }>(holder: Holder): Holder =>
    holder.image ? { ...holder, image: resolveMedia(holder.image, addressOf) } : holder;
  const { type } = reply;
  if (type === 'carousel') return { ...reply, cards: reply.cards.map(pictured) };
  if (type === 'link' || type === 'recurring_notification_request')
    return { ...reply, ...pictured({ image: reply.image }) };
  if (type !== 'image' && type !== 'video' && type !== 'document') return reply;
  const named = type === 'document' && isMediaPath(reply.url) && { name: reply.name || mediaName(reply.url) };
  return { ...reply, ...named, url: resolveMedia(reply.url, addressOf) };
}
