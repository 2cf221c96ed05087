import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createRoute } from '@hono/zod-openapi';
import { MEDIA_FOLDER, MOST_MEDIA_BYTES } from '@repartee/shared/bot/media';
import { z } from 'zod';
import { listMedia } from '../../base/files/media';
import { readBody } from '../../core/http/body-limit';
import { botParams, createRouter, json, openBot } from '../../core/http/router';
import { lastReleasedMedia, mediaKey } from '../../services/releases/media';
import { publishedBot } from '../../services/releases/published';
import { mediaResponse, noSuchMedia } from './response';
import { saveMedia } from './save';

const named = botParams.extend({ name: z.string().describe('Its path below media/.') });
const theFile = { 200: { description: 'The file' } };

const fetchPublished = createRoute({
  method: 'get',
  path: '/media/{bot}/{key}/{name}',
  summary: "Fetch one of a published bot's pictures or files, at the address that a reply gave",
  request: { params: named.extend({ key: z.string() }) },
  responses: theFile,
});

/** The address is the proof, since browsers and messaging apps fetch it with no key. */
export const publicMediaRoutes = createRouter().openapi(fetchPublished, async (c) => {
  const { bot, key, name } = c.req.valid('param');
  const file = (await publishedBot(c.var.workspace, bot)).runtime.frozen?.media.get(MEDIA_FOLDER + name);
  if (!file || mediaKey(file.hash) !== key) throw noSuchMedia();
  return mediaResponse(c, name, await file.read(), 'public, max-age=86400, immutable');
});

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/media',
  summary: "List a bot's pictures and files",
  request: { params: botParams },
  responses: { 200: json(z.object({ files: z.array(z.object({ path: z.string(), size: z.int() })) })) },
});

const upload = createRoute({
  method: 'post',
  path: '/bots/{bot}/media',
  summary: 'Add a picture or file to media/',
  description: 'The body is the file. A name that another file has gets a number.',
  request: { params: botParams, query: z.object({ name: z.string().max(1000) }) },
  responses: { 200: json(z.object({ path: z.string() })) },
});

const read = createRoute({
  method: 'get',
  path: '/bots/{bot}/media/{name}',
  summary: 'Fetch a picture or file of the draft, or else of the last release that had it',
  request: { params: named },
  responses: theFile,
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/media/{name}',
  summary: 'Delete a picture or file from the draft',
  request: { params: named },
  responses: { 204: { description: 'Done' } },
});

export const mediaRoutes = createRouter()
  .openapi(list, async (c) => {
    const files = [...listMedia((await openBot(c)).dir)].map(([path, { size }]) => ({ path, size }));
    return c.json({ files }, 200);
  })
  .openapi(upload, async (c) => {
    const { dir } = await openBot(c);
    const path = await saveMedia(dir, c.req.valid('query').name, await readBody(c, MOST_MEDIA_BYTES));
    return c.json({ path }, 200);
  })
  .openapi(read, async (c) => {
    const { dir, id, workspace } = await openBot(c);
    const path = MEDIA_FOLDER + c.req.valid('param').name;
    const bytes = listMedia(dir).has(path)
      ? await readFile(join(dir, path))
      : workspace.hasDatabase && (await lastReleasedMedia(await workspace.database(), id, path));
    if (!bytes) throw noSuchMedia();
    return mediaResponse(c, path, bytes, 'private, no-cache');
  })
  .openapi(remove, async (c) => {
    const { dir } = await openBot(c);
    const path = MEDIA_FOLDER + c.req.valid('param').name;
    if (!listMedia(dir).has(path)) throw noSuchMedia();
    await rm(join(dir, path));
    return c.body(null, 204);
  });

export type MediaRoutes = typeof mediaRoutes;
