import { setImmediate } from 'node:timers/promises';
import { createRoute } from '@hono/zod-openapi';
import { filtersSchema } from '@repartee/shared/inbox/filters';
import type { Context } from 'hono';
import { z } from 'zod';
import { type AppEnv, botParams, createRouter, json, openBot } from '../../core/http/router';
import { countSome } from './counter';
import { periodOf } from './period';
import { type Report, reportOf, type Scope, type Traffic, trafficOf } from './report';
import type { Unanswered } from './unanswered';

export interface Insights extends Report {
  unanswered: Unanswered[];
  /** The first instant of the period. */
  from: string;
  /** False while the newest turns are still being counted. */
  complete: boolean;
}

const CATCH_UP_MS = 1000;

const query = z.object({
  days: z.coerce
    .number()
    .int()
    .min(1)
    .max(366)
    .default(7)
    .describe("Today included, in the bot's time zone."),
  channel: filtersSchema.shape.channel,
});

const insights = createRoute({
  method: 'get',
  path: '/bots/{bot}/insights',
  summary: "Sum up visitors' conversations",
  request: { params: botParams, query },
  responses: { 200: json(z.custom<Insights>()) },
});

const traffic = createRoute({
  method: 'get',
  path: '/bots/{bot}/insights/traffic',
  summary: "Count visitors' turns through each row and edge of the canvas",
  request: { params: botParams, query },
  responses: { 200: json(z.custom<Traffic>()) },
});

/** Counts what the background has not reached yet, for as long as a reader will wait. */
async function scopeOf(
  c: Context<AppEnv>,
  { days, channel }: z.output<typeof query>,
): Promise<Scope & { complete: boolean }> {
  const { id, draft, workspace } = await openBot(c);
  const deadline = performance.now() + CATCH_UP_MS;
  let complete = false;
  while (!complete && performance.now() < deadline) {
    complete = !(await countSome(workspace));
    await setImmediate();
  }
  const period = periodOf(days, draft.settings.time_zone, Date.now());
  return { db: await workspace.database(), bot: id, period, channel, complete };
}

export const insightRoutes = createRouter()
  .openapi(insights, async (c) => {
    const scope = await scopeOf(c, c.req.valid('query'));
    const unanswered = await (await import('./unanswered')).unansweredOf(scope, await openBot(c));
    const from = `${scope.period.from}:00:00.000Z`;
    return c.json({ ...(await reportOf(scope)), unanswered, from, complete: scope.complete }, 200);
  })
  .openapi(traffic, async (c) => c.json(await trafficOf(await scopeOf(c, c.req.valid('query'))), 200));

export type InsightRoutes = typeof insightRoutes;
