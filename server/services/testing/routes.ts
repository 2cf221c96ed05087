import { createRoute } from '@hono/zod-openapi';
import type { RecordedTurn, RunnableBot } from '@repartee/shared/dialogue/recorded-turn';
import { ReparteeError } from '@repartee/shared/errors';
import { explore } from '@repartee/shared/testing/explore/explore';
import type { VisitorReport } from '@repartee/shared/testing/explore/report';
import { runTest } from '@repartee/shared/testing/run-test';
import { runSuite, type SuiteReport } from '@repartee/shared/testing/suite';
import { type Judgement, simulateVisit, visitSchema } from '@repartee/shared/testing/visitor';
import type { Context } from 'hono';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { isBudgeted, needs } from '../../core/http/route-access';
import { type AppEnv, botParams, createRouter, jsonBody, openBot } from '../../core/http/router';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { unloadedTests } from './unloaded';

export type VisitMessage =
  { type: 'turn'; take: RecordedTurn; said: string } | ({ type: 'judgement' } & Judgement) | StreamFailure;

export type ResultMessage<Result> = { type: 'result'; result: Result } | StreamFailure;

export const resultStream = (what: string): { 200: ReturnType<typeof eventStream> } => ({
  200: eventStream(`One \`result\` message: ${what}`),
});

/** Long work on the draft, answered as a stream: that keeps the connection alive, and closing it stops the work. */
export async function streamTestRun<Result>(
  c: Context<AppEnv>,
  work: (runnable: RunnableBot, runtime: BotRuntime) => Promise<Result>,
): Promise<Response> {
  const runtime = await openBot(c);
  return streamMessages<ResultMessage<Result>>(c, async (send, signal) =>
    send({ type: 'result', result: await work(await runnableDraft(c, runtime, signal), runtime) }),
  );
}

async function runnableDraft(
  c: Context<AppEnv>,
  runtime: BotRuntime,
  signal: AbortSignal,
): Promise<RunnableBot> {
  // The last good version would pass tests that the files on disk do not.
  if (runtime.isBroken) throw new ReparteeError('bot_broken', 'A file of the bot is broken. Mend it first.');
  return (await import('./runnable-bot')).runnableBotOf(runtime, signal, isBudgeted(c.var.actor));
}

const run = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/tests/run',
  summary: 'Run every test, with no outside calls',
  request: { params: botParams },
  responses: resultStream('the tests and their coverage'),
});

const playOne = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/tests/play',
  summary: 'Run one test, keeping its states and traces',
  request: {
    params: botParams,
    body: jsonBody(
      z.object({
        id: z.string(),
        record: z.boolean().optional().describe('Really calls models and services.'),
        keepEffects: z
          .boolean()
          .optional()
          .describe('While recording, a call with effects gets its old reply, if it has one.'),
      }),
    ),
  },
  responses: resultStream("the test's result, its turns and its calls"),
});

const exploreBot = createRoute({
  method: 'post',
  path: '/bots/{bot}/tests/explore',
  summary: 'Walk the bot in search of crashes, dead ends and missing tests',
  request: { params: botParams },
  responses: resultStream('findings and proposed tests'),
});

const visitors = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/tests/visitors',
  summary: 'Send difficult visitors through the draft, with no outside calls',
  request: { params: botParams },
  responses: resultStream('their findings, and what they could not try'),
});

const visit = createRoute({
  method: 'post',
  path: '/bots/{bot}/tests/visit',
  summary: 'Let a model chat with the bot towards a goal',
  request: { params: botParams, body: jsonBody(visitSchema) },
  responses: { 200: eventStream('A `turn` message for each turn, then `judgement`') },
});

export const testRoutes = createRouter()
  .openapi(run, (c) =>
    streamTestRun(c, async (runnable, runtime): Promise<SuiteReport> => {
      const { tests, coverage } = await runSuite(runnable);
      return { tests: [...tests, ...unloadedTests(runtime)], coverage };
    }),
  )
  .openapi(playOne, (c) =>
    streamTestRun(c, (runnable) => {
      const { id, ...options } = c.req.valid('json');
      const source = runnable.bot.yaml.test.get(id);
      if (!source) throw new ReparteeError('test_not_found', `There is no test "${id}" in tests/.`);
      return runTest(runnable, source, options);
    }),
  )
  .openapi(exploreBot, (c) => streamTestRun(c, (runnable) => explore(runnable)))
  .openapi(visitors, async (c) => {
    const runtime = await openBot(c);
    const { visitDraft } = await import('./visitors/send');
    return streamMessages<ResultMessage<VisitorReport>>(c, async (send, signal) =>
      send({ type: 'result', result: await visitDraft(runtime, signal) }),
    );
  })
  .openapi(visit, async (c) => {
    const runtime = await openBot(c);
    return streamMessages<VisitMessage>(c, async (send, signal) => {
      const runnable = await runnableDraft(c, runtime, signal);
      const judgement = await simulateVisit(runnable, c.req.valid('json'), (recorded, said) =>
        send({ type: 'turn', take: recorded, said }),
      );
      send({ type: 'judgement', ...judgement });
    });
  });

export type TestRoutes = typeof testRoutes;
