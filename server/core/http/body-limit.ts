import { ReparteeError } from '@repartee/shared/errors';
import { nestsTooDeep, TOO_DEEP } from '@repartee/shared/json';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { megabytes } from '../../base/files/sizes';

export const MAX_JSON_BYTES = 64 * 2 ** 20;
const MAX_UPLOAD_BYTES = 256 * 2 ** 20;

const limits = {
  /** The longest message, with each character escaped in six bytes, and what goes with it. */
  chat: () => 256 * 2 ** 10,
  /** A platform's batch of events. */
  public: () => 4 * 2 ** 20,
  /** A whole conversation, with every photo in it a third larger than its file. */
  openai: () => 50 * 2 ** 20,
  studio: (c) => (/json/i.test(c.req.header('content-type') ?? '') ? MAX_JSON_BYTES : MAX_UPLOAD_BYTES),
} satisfies Record<string, (c: Context) => number>;

/** Refuses a body that is too large before it is read. */
export function limitBody(kind: keyof typeof limits): MiddlewareHandler {
  return (c, next) => {
    const limit = limits[kind](c);
    requireWithin(limit, Number(c.req.header('content-length') ?? 0));
    return c.req.header('transfer-encoding') ? readCounting(c, limit, next) : next();
  };
}

export function bodyTooDeep(): ReparteeError {
  return new ReparteeError('invalid_request', `The body cannot be read: ${TOO_DEEP}.`);
}

/** A stack that a route filled on a deep body is the caller's fault. Looking only then costs other requests nothing. */
export async function blameDeepBody(thrown: Error, c: Context): Promise<Error> {
  const isDeep = thrown instanceof RangeError && nestsTooDeep(await c.req.json().catch(() => null));
  return isDeep ? bodyTooDeep() : thrown;
}

function requireWithin(limit: number, size: number): void {
  if (size <= limit) return;
  const named = limit < 2 ** 20 ? `${Math.round(limit / 2 ** 10)} KB` : megabytes(limit);
  throw new ReparteeError('request_too_large', `The request is over the limit of ${named}.`);
}

/** A chunked body states no length. Hono's own limiter counts it too, but then cannot copy the Node adapter's request. */
async function readCounting(c: Context, limit: number, next: Next): Promise<void> {
  const { url, method, headers, signal, body } = c.req.raw;
  if (body) c.req.raw = new Request(url, { method, headers, signal, body: await readBody(c, limit) });
  return next();
}

/** Reads the body, and stops as soon as it is known to be over the limit. */
export async function readBody(c: Context, limit: number): Promise<Buffer<ArrayBuffer>> {
  requireWithin(limit, Number(c.req.header('content-length') ?? 0));
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = c.req.raw.body?.getReader();
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    requireWithin(limit, size);
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}
