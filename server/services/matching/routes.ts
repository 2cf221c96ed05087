import { createRoute } from '@hono/zod-openapi';
import { chosenKinds, requireTableFile } from '@repartee/shared/bot/tables';
import { ReparteeError } from '@repartee/shared/errors';
import type { Decision, Pair } from '@repartee/shared/matching/decision';
import { recordsOf } from '@repartee/shared/matching/records';
import { z } from 'zod';
import { runTask } from '../../base/tasks/run-task';
import type { Progress } from '../../base/tasks/task';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import {
  deleteRun,
  findRun,
  keepDecision,
  listRuns,
  type MatchRun,
  type MatchRunSummary,
  saveRun,
  withKeptDecisions,
} from './store';
import { matchRecordsTask } from './task-definitions';

export type MatchMessage =
  | ({ type: 'progress' } & Progress)
  | { type: 'warning'; message: string }
  | { type: 'done'; id: string }
  | StreamFailure;

const runParams = botParams.extend({ id: z.string() });

const start = createRoute({
  method: 'post',
  path: '/bots/{bot}/matches',
  summary: 'Match the records of one table in datasets/, or of two. Closing the connection cancels it.',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        a: z.string(),
        b: z.string().optional(),
        judge: z
          .boolean()
          .default(true)
          .describe('Whether a model, if the bot has one, judges unsure pairs.'),
        model: z.string().optional(),
      }),
    ),
  },
  responses: { 200: eventStream('`progress` and `warning` messages, then `done` with the id') },
});

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/matches',
  summary: 'List the kept matches, newest first',
  request: { params: botParams },
  responses: { 200: json(z.object({ runs: z.custom<MatchRunSummary[]>() })) },
});

const read = createRoute({
  method: 'get',
  path: '/bots/{bot}/matches/{id}',
  summary: 'Read a match: its records, and its pairs with the kept decisions',
  request: { params: runParams },
  responses: { 200: json(z.object({ run: z.custom<MatchRun>() })) },
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/matches/{id}',
  summary: 'Delete a match. Decisions are kept.',
  request: { params: runParams },
  responses: { 200: json(z.object({})) },
});

const decide = createRoute({
  method: 'put',
  path: '/bots/{bot}/matches/{id}/decision',
  summary: 'Decide a pair, or take the decision back with null',
  request: {
    params: runParams,
    body: jsonBody(
      z.object({
        created: z.string().describe("The run's, as a later run may have other rows in these positions."),
        a: z.int(),
        b: z.int(),
        judgement: z.enum(['duplicate', 'not_duplicate']).nullable(),
      }),
    ),
  },
  responses: { 200: json(z.object({ pair: z.custom<Pair>() })) },
});

export const matchingRoutes = createRouter()
  .openapi(start, async (c) => {
    const runtime = await openBot(c);
    const { a, b: other, judge, model } = c.req.valid('json');
    const b = other === a ? '' : (other ?? '');
    const [{ datasetOf }, { judgeUnsure }] = await Promise.all([
      import('@repartee/shared/testing/dataset'),
      import('./judge-unsure'),
    ]);
    return streamMessages<MatchMessage>(c, async (send, signal) => {
      const warn = (message: string) => send({ type: 'warning', message });
      const onProgress = (progress: Progress) => send({ type: 'progress', ...progress });
      const open = (name: string) => {
        const table = datasetOf(runtime.draft, name);
        for (const warning of table.warnings) warn(`${name}: ${warning}`);
        return {
          ...recordsOf(table, name, warn),
          kinds: chosenKinds(runtime.draft, requireTableFile(runtime.draft, name)),
        };
      };
      const tables = { a: open(a), b: b ? open(b) : undefined };
      const matching = { ...tables, ...(await runTask(matchRecordsTask, tables, { signal, onProgress })) };
      const id = await saveRun(runtime, a, b, matching);
      if (judge) await judgeUnsure(runtime, matching, { model, signal, onProgress, warn });
      send({ type: 'done', id });
    });
  })
  .openapi(list, async (c) => c.json({ runs: await listRuns(await openBot(c)) }, 200))
  .openapi(read, async (c) => {
    const runtime = await openBot(c);
    const run = await findRun(runtime, c.req.valid('param').id);
    return c.json({ run: { ...run, matching: await withKeptDecisions(runtime, run.matching) } }, 200);
  })
  .openapi(remove, async (c) => {
    await deleteRun(await openBot(c), c.req.valid('param').id);
    return c.json({}, 200);
  })
  .openapi(decide, async (c) => {
    const runtime = await openBot(c);
    const { created, a, b, judgement } = c.req.valid('json');
    const run = await findRun(runtime, c.req.valid('param').id);
    if (run.created !== created)
      throw new ReparteeError(
        'match_conflict',
        'These tables were matched again meanwhile. Reload the page.',
      );
    const pair = run.matching.pairs.find((each) => each.a === a && each.b === b);
    if (!pair) throw new ReparteeError('pair_not_found', 'This match has no such pair.');
    const reasoning = `Decided in review. ${pair.reasoning}`;
    const decision: Decision | undefined = judgement
      ? { judgement, confidence: 'high', reasoning, by: 'person' }
      : undefined;
    await keepDecision(runtime, run.matching, pair, decision);
    return c.json({ pair: { ...pair, ...decision } }, 200);
  });

export type MatchingRoutes = typeof matchingRoutes;
