import { createRoute } from '@hono/zod-openapi';
import { versionsInUse } from '@repartee/shared/prompts/callers';
import { MAX_NOTE_LENGTH, type ReleaseList } from '@repartee/shared/releases/release';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import type { Change, FileSide, Side } from './changes';
import { prune } from './prune';
import type { PublishProgress, PublishResult } from './publish';
import { publishedBot } from './published';
import { releasesOf, rollBack, unpublish } from './store';

export type PublishMessage =
  ({ type: 'progress' } & PublishProgress) | { type: 'result'; result: PublishResult } | StreamFailure;

const side = (fallback: 'live' | 'draft') =>
  z
    .string()
    .regex(/^(live|draft|empty|\d{1,9})$/, "Give a release's number, live, draft or empty.")
    .default(fallback)
    .transform((text) => (/^\d/.test(text) ? Number(text) : (text as Side)));
const sides = z.object({ from: side('live'), to: side('draft') });
const fileSide = z.custom<FileSide>().nullable();
const note = z.string().trim().max(MAX_NOTE_LENGTH);
const nowLive = json(z.object({ live: z.int().nullable() }));

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/releases',
  summary: 'List the releases, and what was live when',
  request: { params: botParams },
  responses: { 200: json(z.custom<ReleaseList>()) },
});

const publishDraft = createRoute({
  method: 'post',
  path: '/bots/{bot}/releases',
  summary: 'Check, test and publish the draft. Closing the connection cancels it.',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        note: note.optional(),
        override: note.min(1).optional().describe('A reason to publish even if the check or a test fails.'),
      }),
    ),
  },
  responses: { 200: eventStream('`progress` messages, then `result`') },
});

const listChanges = createRoute({
  method: 'get',
  path: '/bots/{bot}/releases/changes',
  summary: 'List the files that differ between two versions',
  request: {
    params: botParams,
    query: sides.extend({
      describe: z
        .literal('true')
        .optional()
        .describe("Adds a title and details, in the conversation's terms."),
    }),
  },
  responses: { 200: json(z.object({ changes: z.array(z.custom<Change>()) })) },
});

const readChange = createRoute({
  method: 'get',
  path: '/bots/{bot}/releases/file',
  summary: 'Read one file in two versions',
  request: { params: botParams, query: sides.extend({ path: z.string() }) },
  responses: { 200: json(z.object({ before: fileSide, after: fileSide })) },
});

const livePrompt = createRoute({
  method: 'get',
  path: '/bots/{bot}/releases/prompts/{name}',
  summary: 'List the versions of a prompt that the live release uses',
  request: { params: botParams.extend({ name: z.string() }) },
  responses: { 200: json(z.object({ versions: z.array(z.string()) })) },
});

const previewRollback = createRoute({
  method: 'get',
  path: '/bots/{bot}/releases/rollback',
  summary: 'List the prompts, versions and labels that applications would lose if a release were made live',
  request: { params: botParams, query: z.object({ release: z.coerce.number().int().min(1) }) },
  responses: { 200: json(z.object({ lost_prompts: z.array(z.string()) })) },
});

const rollBackTo = createRoute({
  method: 'post',
  path: '/bots/{bot}/releases/rollback',
  summary: 'Make an earlier release live',
  request: {
    params: botParams,
    body: jsonBody(z.object({ release: z.int().min(1).optional().describe('By default, the one before.') })),
  },
  responses: { 200: nowLive },
});

const pruneOld = createRoute({
  method: 'post',
  path: '/bots/{bot}/releases/prune',
  summary: 'Remove the models and indexes of old releases, which a rollback builds again',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({ keep: z.int().min(0).optional().describe('How many of the newest stay built.') }),
    ),
  },
  responses: { 200: json(z.object({ releases: z.array(z.int()), bytes: z.int() })) },
});

const takeOffline = createRoute({
  method: 'post',
  path: '/bots/{bot}/releases/unpublish',
  summary: 'Take the bot offline',
  ...needs('owner'),
  request: { params: botParams },
  responses: { 200: nowLive },
});

export const releaseRoutes = createRouter()
  .openapi(list, async (c) => c.json(await releasesOf(c.var.workspace, (await openBot(c)).id), 200))
  .openapi(publishDraft, async (c) => {
    const draft = await openBot(c);
    draft.requireLoading();
    const { publish } = await import('./publish');
    return streamMessages<PublishMessage>(c, async (send, signal) => {
      const onProgress = (progress: PublishProgress) => send({ type: 'progress', ...progress });
      const options = { ...c.req.valid('json'), author: c.var.actor.name, signal, onProgress };
      send({ type: 'result', result: await publish(draft, options) });
    });
  })
  .openapi(listChanges, async (c) => {
    const [draft, { from, to, describe }] = [await openBot(c), c.req.valid('query')];
    const { changesBetween, describedChanges, sourcesOf } = await import('./changes');
    if (describe) return c.json({ changes: await describedChanges(draft, { from, to }) }, 200);
    return c.json({ changes: changesBetween(await sourcesOf(draft, from), await sourcesOf(draft, to)) }, 200);
  })
  .openapi(readChange, async (c) => {
    const { path, ...versions } = c.req.valid('query');
    const { compareFile } = await import('./changes');
    return c.json(await compareFile(await openBot(c), path, versions), 200);
  })
  .openapi(livePrompt, async (c) => {
    const { workspace, id } = await openBot(c);
    if ((await releasesOf(workspace, id)).live === null) return c.json({ versions: [] }, 200);
    const { runtime } = await publishedBot(workspace, id);
    return c.json({ versions: versionsInUse(runtime.requireBot(), c.req.valid('param').name) }, 200);
  })
  .openapi(previewRollback, async (c) => {
    const { workspace, id } = await openBot(c);
    const { lostPrompts } = await import('./lost-prompts');
    return c.json({ lost_prompts: await lostPrompts(workspace, id, c.req.valid('query').release) }, 200);
  })
  .openapi(rollBackTo, async (c) => {
    const { workspace, id } = await openBot(c);
    const { rebuildPruned } = await import('./rebuild');
    const live = await rollBack(workspace, id, c.var.actor.name, c.req.valid('json').release, rebuildPruned);
    return c.json({ live }, 200);
  })
  .openapi(pruneOld, async (c) => {
    const { workspace, id } = await openBot(c);
    return c.json(await prune(workspace, id, c.req.valid('json')), 200);
  })
  .openapi(takeOffline, async (c) => {
    const { workspace, id } = await openBot(c);
    await unpublish(workspace, id, c.var.actor.name);
    return c.json({ live: null }, 200);
  });

export type ReleaseRoutes = typeof releaseRoutes;
