import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { matchingChats } from './filters';
import { cutoffOf, retentionOf, setRetention } from './retention';

const MAX_DAYS = 36_500;
const range = `Give a whole number of days, from 1 to ${MAX_DAYS}.`;
const days = z.int(range).min(1, range).max(MAX_DAYS, range);
const setting = z.object({ days: days.nullable().describe('Null keeps conversations for good.') });

const read = createRoute({
  method: 'get',
  path: '/bots/{bot}/retention',
  summary: 'Read how long conversations are kept',
  request: { params: botParams },
  responses: { 200: json(setting) },
});

const write = createRoute({
  method: 'put',
  path: '/bots/{bot}/retention',
  summary: 'Set how long conversations are kept',
  ...needs('owner'),
  request: { params: botParams, body: jsonBody(setting) },
  responses: { 200: json(setting) },
});

const preview = createRoute({
  method: 'get',
  path: '/bots/{bot}/retention/preview',
  summary: 'Count the conversations that would lose messages',
  request: { params: botParams, query: z.object({ days: z.string().transform(Number).pipe(days) }) },
  responses: { 200: json(z.object({ conversations: z.int() })) },
});

export const retentionRoutes = createRouter()
  .openapi(read, async (c) => {
    const { id, workspace } = await openBot(c);
    return c.json({ days: await retentionOf(await workspace.database(), id) }, 200);
  })
  .openapi(write, async (c) => {
    const { id, workspace } = await openBot(c);
    await setRetention(await workspace.database(), id, c.req.valid('json').days);
    return c.json(c.req.valid('json'), 200);
  })
  .openapi(preview, async (c) => {
    const { id, workspace } = await openBot(c);
    const counted = await matchingChats(await workspace.database(), id, {
      to: cutoffOf(c.req.valid('query').days),
    })
      .select((eb) => eb.fn.countAll<number>().as('conversations'))
      .executeTakeFirstOrThrow();
    return c.json(counted, 200);
  });

export type RetentionRoutes = typeof retentionRoutes;
