import { createRoute } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import { explore } from '@repartee/shared/testing/explore/explore';
import { runTest } from '@repartee/shared/testing/run-test';
import { runSuite, type SuiteReport } from '@repartee/shared/testing/suite';
import type { Stage, Take } from '@repartee/shared/testing/take';
import { type Judgement, simulateVisit, visitSchema } from '@repartee/shared/testing/visitor';
import type { Context } from 'hono';
import { z } from 'zod';
import { eventStream, type StreamFailure, streamMessages } from '../../core/http/event-stream';
import { needs } from '../../core/http/route-access';
import { type AppEnv, botParams, createRouter, jsonBody, openBot } from '../../core/http/router';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { unloadedTests } from './unloaded';

export type VisitMessage =
  { type: 'turn'; take: Take; said: string } | ({ type: 'judgement' } & Judgement) | StreamFailure;

export type ResultMessage<Result> = { type: 'result'; result: Result } | StreamFailure;

export const resultStream = (what: string): { 200: ReturnType<typeof eventStream> } => ({
  200: eventStream(`One \`result\` message: ${what}`),
});

/** Long work on the draft, answered as a stream: that keeps the connection alive, and closing it stops the work. */
export async function rehearse<Result>(
  c: Context<AppEnv>,
  work: (stage: Stage, runtime: BotRuntime) => Promise<Result>,
): Promise<Response> {
  const runtime = await openBot(c);
  return streamMessages<ResultMessage<Result>>(c, async (send, signal) =>
    send({ type: 'result', result: await work(await draftStage(runtime, signal), runtime) }),
  );
}

async function draftStage(runtime: BotRuntime, signal: AbortSignal): Promise<Stage> {
  // The last good version would pass tests that the files on disk do not.
  if (runtime.isBroken) throw new ReparteeError('bot_broken', 'A file of the bot is broken. Mend it first.');
  return (await import('./stage')).stageOf(runtime, signal);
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

const visit = createRoute({
  method: 'post',
  path: '/bots/{bot}/tests/visit',
  summary: 'Let a model chat with the bot towards a goal',
  request: { params: botParams, body: jsonBody(visitSchema) },
  responses: { 200: eventStream('A `turn` message for each turn, then `judgement`') },
});

export const testRoutes = createRouter()
  .openapi(run, (c) =>
    rehearse(c, async (stage, runtime): Promise<SuiteReport> => {
      const { tests, coverage } = await runSuite(stage);
      return { tests: [...tests, ...unloadedTests(runtime)], coverage };
    }),
  )
  .openapi(playOne, (c) =>
    rehearse(c, (stage) => {
      const { id, record } = c.req.valid('json');
      const source = stage.bot.yaml.test.get(id);
      if (!source) throw new ReparteeError('test_not_found', `There is no test "${id}" in tests/.`);
      return runTest(stage, source, { record });
    }),
  )
  .openapi(exploreBot, (c) => rehearse(c, (stage) => explore(stage)))
  .openapi(visit, async (c) => {
    const runtime = await openBot(c);
    return streamMessages<VisitMessage>(c, async (send, signal) => {
      const stage = await draftStage(runtime, signal);
      const judgement = await simulateVisit(stage, c.req.valid('json'), (take, said) =>
        send({ type: 'turn', take, said }),
      );
      send({ type: 'judgement', ...judgement });
    });
  });

export type TestRoutes = typeof testRoutes;
