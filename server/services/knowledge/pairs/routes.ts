import { setTimeout as delay } from 'node:timers/promises';
import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { createRouter, json, jsonBody } from '../../../core/http/router';
import { editInTurn, indexParams, openKnowledge } from '../route-parts';
import type { ListedPair } from './list';

const INDEXING_WAIT_MS = 8000;

const written = z.string().trim().min(1);
const pair = z.object({ question: written, answer: written, wordings: z.array(written).default([]) });
const listedPair = z.object({
  document: z.string(),
  question: z.string(),
  answer: z.string(),
  wordings: z.array(z.string()),
});
const listed = { 200: json(z.object({ pairs: z.custom<ListedPair[]>() })) };

const getPairs = createRoute({
  method: 'get',
  path: '/bots/{bot}/knowledge/{index}/pairs',
  summary: 'List the questions and answers, or those nearest to a question',
  request: { params: indexParams, query: z.object({ near: z.string().max(500).optional() }) },
  responses: listed,
});

const postPairs = createRoute({
  method: 'post',
  path: '/bots/{bot}/knowledge/{index}/pairs',
  summary: 'Add, change or delete questions and answers',
  request: {
    params: indexParams,
    body: jsonBody(
      z.union([
        z.strictObject({ add: z.array(pair).describe('A known question gets the new answer.') }),
        z.strictObject({
          was: listedPair.optional().describe('The pair as it was listed. Without it, the pair is new.'),
          to: pair.optional().describe('Without it, the pair is deleted.'),
        }),
      ]),
    ),
  },
  responses: listed,
});

export const pairRoutes = createRouter()
  .openapi(getPairs, async (c) => {
    const { runtime, index } = await openKnowledge(c);
    const { listPairs, nearestPairs } = await import('./list');
    const { near } = c.req.valid('query');
    return c.json(
      { pairs: await (near ? nearestPairs(runtime, index, near) : listPairs(runtime, index)) },
      200,
    );
  })
  .openapi(postPairs, async (c) => {
    const { runtime, knowledge, index } = await openKnowledge(c);
    const [{ changePairs }, { listPairs }] = await Promise.all([import('./tables'), import('./list')]);
    await editInTurn(() => changePairs(runtime, index, c.req.valid('json')));
    // The next question should get the new answer, but a long job must not hold up the save.
    const indexer = await knowledge.indexer(index);
    await Promise.race([indexer.idle(), delay(INDEXING_WAIT_MS, undefined, { ref: false })]);
    return c.json({ pairs: await listPairs(runtime, index) }, 200);
  });

export type PairRoutes = typeof pairRoutes;
