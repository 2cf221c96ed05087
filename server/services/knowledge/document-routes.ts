import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { createRoute } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { explain } from '../../base/log/failures';
import { attachment } from '../../core/http/headers';
import { type AppEnv, botParams, createRouter, json, jsonBody } from '../../core/http/router';
import { keyOf } from './cache';
import type { DocumentView } from './document-view';
import type { FoundChunk } from './find-chunks';
import type { IncomingFile } from './read-file';
import { editInTurn, indexParams, openKnowledge } from './route-parts';
import type { IndexStatus } from './status';

const fileContent = { 'application/octet-stream': { schema: z.file() } };
const fileQuery = z.object({ name: z.string().min(1).describe('Its path below documents/.') });
const done = { 200: json(z.object({})) };
const addedSchema = z.object({
  added: z.array(z.string()),
  skipped: z.array(z.string()).describe('What a zip held besides documents.'),
  failed: z.array(z.object({ name: z.string(), message: z.string() })),
});
const added = { 200: json(addedSchema, 'The files are saved, and indexing has begun') };

const listIndexes = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge',
  summary: 'List the indexes, with the state of each file',
  request: { params: botParams },
  responses: { 200: json(z.object({ indexes: z.custom<IndexStatus[]>() })) },
});

const patchIndex = createRoute({
  method: 'patch',
  path: '/bots/{bot}/knowledge/{index}',
  summary: 'Rename an index, and what refers to it',
  request: { params: indexParams, body: jsonBody(z.object({ name: z.string() })) },
  responses: done,
});

const deleteIndex = createRoute({
  method: 'delete',
  path: '/bots/{bot}/knowledge/{index}',
  summary: 'Delete an index with its documents',
  request: { params: indexParams },
  responses: done,
});

const putFile = createRoute({
  method: 'put',
  path: '/bots/{bot}/knowledge/{index}/file',
  summary: 'Add or replace a file, or the files in a zip',
  request: {
    params: indexParams,
    query: fileQuery.extend({
      revision: z
        .string()
        .optional()
        .describe(
          'The ETag of the file that this one is an edit of. If it has changed since, nothing is saved.',
        ),
    }),
    body: { content: fileContent },
  },
  responses: added,
});

const getFile = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/file',
  summary: 'Download a file as it was added',
  request: { params: indexParams, query: fileQuery },
  responses: { 200: { description: 'The file', content: fileContent } },
});

const addUrl = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/url',
  summary: 'Add a web page or a file from its address',
  request: {
    params: indexParams,
    body: jsonBody(
      z.object({
        url: z.string(),
      }),
    ),
  },
  responses: added,
});

const removeFiles = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/remove',
  summary: 'Remove files, folders or records',
  request: { params: indexParams, body: jsonBody(z.object({ names: z.array(z.string().min(1)) })) },
  responses: { 200: json(z.object({ unknown: z.array(z.string()) })) },
});

const steerJobs = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/jobs',
  summary: 'Cancel or retry indexing, of one file or of all',
  request: {
    params: indexParams,
    body: jsonBody(z.object({ action: z.enum(['cancel', 'retry']), file: z.string().optional() })),
  },
  responses: done,
});

const getDocument = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/document',
  summary: "Get a document's extracted text, by file and position or by id",
  request: {
    params: indexParams,
    query: z
      .object({
        file: z.string(),
        position: z.coerce.number<string>().int().min(0),
        id: z.string(),
        quote: z.string(),
      })
      .partial(),
  },
  responses: { 200: json(z.custom<DocumentView>()) },
});

const listChunks = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/chunks',
  summary: 'Find the chunks that hold some words',
  request: { params: indexParams, query: z.object({ q: z.string().max(500) }) },
  responses: { 200: json(z.object({ chunks: z.custom<FoundChunk[]>(), total: z.int() })) },
});

const getPage = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/page',
  summary: 'Draw a page of a PDF',
  request: { params: indexParams, query: fileQuery.extend({ page: z.coerce.number<string>().int().min(1) }) },
  responses: { 200: { description: 'The page', content: { 'image/png': { schema: z.file() } } } },
});

async function checkRevision(c: Context<AppEnv>, name: string, revision: string): Promise<void> {
  const { knowledge, index } = await openKnowledge(c);
  if (keyOf(await readFile(knowledge.folder(index).pathOf(name))) === revision) return;
  throw new ReparteeError('conflict', `${name} was changed by someone else since you opened it.`);
}

async function add(c: Context<AppEnv>, file: IncomingFile): Promise<z.output<typeof addedSchema>> {
  const [{ runtime, index }, { unpack }, { addFiles }] = await Promise.all([
    openKnowledge(c),
    import('./intake'),
    import('./changes'),
  ]);
  const { files, skipped } = await unpack(file);
  const failures = await addFiles(runtime, index, files);
  if (failures.size === files.length) throw [...failures.values()][0];
  return {
    added: files.map(({ name }) => name).filter((name) => !failures.has(name)),
    skipped,
    failed: [...failures].map(([name, error]) => ({ name, message: explain(error).message })),
  };
}

export const documentRoutes = createRouter()
  .openapi(listIndexes, async (c) => {
    const { knowledge } = await openKnowledge(c);
    const indexers = await Promise.all(knowledge.names().map((name) => knowledge.indexer(name)));
    return c.json({ indexes: indexers.map((indexer) => indexer.status()) }, 200);
  })
  .openapi(patchIndex, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    await (await import('./rename-index')).renameIndex(runtime, index, c.req.valid('json').name);
    return c.json({}, 200);
  })
  .openapi(deleteIndex, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    await (await import('./changes')).removeIndex(runtime, index);
    return c.json({}, 200);
  })
  .openapi(putFile, async (c) => {
    const bytes = new Uint8Array(await c.req.arrayBuffer());
    const { name, revision } = c.req.valid('query');
    const save = () => add(c, { name, bytes: async () => bytes });
    return c.json(
      await (revision ? editInTurn(() => checkRevision(c, name, revision).then(save)) : save()),
      200,
    );
  })
  .openapi(getFile, async (c) => {
    const { knowledge, index } = await openKnowledge(c);
    const { name } = c.req.valid('query');
    const bytes = await readFile(knowledge.folder(index).pathOf(name));
    c.header('ETag', `"${keyOf(bytes)}"`);
    return c.body(bytes, 200, attachment(posix.basename(name), 'application/octet-stream'));
  })
  .openapi(listChunks, async (c) => {
    const [{ knowledge, index }, { findChunks }] = await Promise.all([
      openKnowledge(c),
      import('./find-chunks'),
    ]);
    return c.json(await findChunks((await knowledge.open(index)).store, c.req.valid('query').q), 200);
  })
  .openapi(getPage, async (c) => {
    const [{ knowledge, index }, { pictureOfPage }] = await Promise.all([
      openKnowledge(c),
      import('./read-file'),
    ]);
    const { name, page } = c.req.valid('query');
    const picture = await pictureOfPage(knowledge.folder(index).pathOf(name), page, c.req.raw.signal);
    return c.body(new Uint8Array(picture), 200, { 'Content-Type': 'image/png' });
  })
  .openapi(addUrl, async (c) => {
    const { fetchDocument } = await import('./from-url');
    return c.json(
      await add(c, await fetchDocument(c.var.workspace, c.req.valid('json').url, c.req.raw.signal)),
      200,
    );
  })
  .openapi(removeFiles, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    const { removeDocuments } = await import('./changes');
    return c.json({ unknown: await removeDocuments(runtime, index, c.req.valid('json').names) }, 200);
  })
  .openapi(steerJobs, async (c) => {
    const { knowledge, index } = await openKnowledge(c);
    const { action, file } = c.req.valid('json');
    await (await knowledge.indexer(index))[action](file);
    return c.json({}, 200);
  })
  .openapi(getDocument, async (c) => {
    const { knowledge, index } = await openKnowledge(c);
    const { viewDocument } = await import('./document-view');
    return c.json(await viewDocument(await knowledge.indexer(index), c.req.valid('query')), 200);
  });

export type DocumentRoutes = typeof documentRoutes;
