import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { ReparteeError } from '@repartee/shared/errors';
import type { Handler } from 'hono';
import { takesGzip } from '../../core/http/headers';

/** Sites name no version, so an upgrade reaches their visitors within this time. */
const CACHE_SECONDS = 300;

async function load(file: string) {
  const plain = await readFile(file).catch(() => {
    throw new ReparteeError('widget_not_found', 'The widget is not built. Run "npm run build".');
  });
  const tag = `W/"${createHash('sha256').update(plain).digest('base64url').slice(0, 22)}"`;
  return { plain: new Uint8Array(plain), packed: new Uint8Array(gzipSync(plain, { level: 9 })), tag };
}

/** Serves the built script to any site. It holds nothing of any bot. */
export function widgetScript(file: string): Handler {
  let script: Awaited<ReturnType<typeof load>> | undefined;
  return async (c) => {
    script ??= await load(file);
    const headers = {
      'Content-Type': 'text/javascript; charset=utf-8',
      'Cache-Control': `public, max-age=${CACHE_SECONDS}`,
      ETag: script.tag,
      Vary: 'Accept-Encoding',
      'X-Content-Type-Options': 'nosniff',
      'Access-Control-Allow-Origin': '*',
      'Cross-Origin-Resource-Policy': 'cross-origin',
    };
    if (c.req.header('if-none-match') === script.tag) return c.body(null, 304, headers);
    if (!takesGzip(c)) return c.body(script.plain, 200, headers);
    return c.body(script.packed, 200, { ...headers, 'Content-Encoding': 'gzip' });
  };
}
