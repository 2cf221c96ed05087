import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { ReparteeError } from '@repartee/shared/errors';
import type { Handler } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { pathFault } from '../../base/files/safe-path';
import { takesGzip } from '../../core/http/headers';

const COMPRESSIBLE = /\.(js|css|svg|json|wasm|ttf)$/;

/** Serves the built studio. Any path that is not a file is one of its screens. */
export function studioFiles(dir: string): Handler {
  const compressed = new Map<string, Promise<Buffer>>();

  return async (c) => {
    const asked = c.req.path.slice(1);
    const isFile = !pathFault(asked) && existsSync(join(dir, asked)) && statSync(join(dir, asked)).isFile();
    // Names under assets/ hold a hash of their content, so they never change.
    const isAsset = asked.startsWith('assets/');
    if (isAsset && !isFile) return c.notFound();
    const file = join(dir, isFile ? asked : 'index.html');
    if (!existsSync(file))
      throw new ReparteeError('studio_not_found', 'The studio is not built. Run "npm run build".');

    c.header('Content-Type', getMimeType(file) ?? 'application/octet-stream');
    c.header('Cache-Control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
    c.header('Vary', 'Accept-Encoding');
    if (!(isAsset && takesGzip(c) && COMPRESSIBLE.test(file)))
      return c.body(new Uint8Array(await readFile(file)));

    const packing = compressed.get(file) ?? promisify(gzip)(await readFile(file));
    compressed.set(file, packing);
    return c.body(new Uint8Array(await packing), 200, { 'Content-Encoding': 'gzip' });
  };
}
