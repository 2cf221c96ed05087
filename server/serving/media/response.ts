import { posix } from 'node:path';
import { typeOfMedia } from '@repartee/shared/bot/media';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { attachment } from '../../core/http/headers';

/** Anything else is a download. An SVG still shows as a picture, where its scripts do not run. */
const SHOWN = /^(image\/(?!svg)|audio\/|video\/)/;

export function noSuchMedia(): ReparteeError {
  return new ReparteeError('file_not_found', 'The bot has no such picture or file.');
}

/** Safari plays a video only if it can ask for a part of it. */
function rangeOf(header: string | undefined, size: number): [start: number, end: number] | undefined {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(header ?? '') ?? [];
  const [start, end] = [Number(from), Math.min(to ? Number(to) + 1 : size, size)];
  return start < end ? [start, end] : undefined;
}

/** The type comes from the name alone, and whatever the file holds cannot run on this origin. */
export function mediaResponse(c: Context, path: string, bytes: Uint8Array, caching: string): Response {
  const type = typeOfMedia(path) ?? 'application/octet-stream';
  const range = rangeOf(c.req.header('range'), bytes.length);
  return c.body(new Uint8Array(bytes.subarray(...(range ?? [0]))), range ? 206 : 200, {
    ...(SHOWN.test(type) ? { 'Content-Type': type } : attachment(posix.basename(path), type)),
    ...(range && { 'Content-Range': `bytes ${range[0]}-${range[1] - 1}/${bytes.length}` }),
    'Accept-Ranges': 'bytes',
    'Cache-Control': caching,
    'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
    'Cross-Origin-Resource-Policy': 'cross-origin',
  });
}
