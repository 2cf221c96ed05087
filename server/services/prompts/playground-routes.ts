import { createRoute } from '@hono/zod-openapi';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import type { Cell } from '@repartee/shared/testing/prompt-eval/run';
import { z } from 'zod';
import {
  eventStream,
  type StreamFailure,
  streamFailureSchema,
  streamMessages,
} from '../../core/http/event-stream';
import { isBudgeted } from '../../core/http/route-access';
import { botParams, createRouter, jsonBody, openBot } from '../../core/http/router';
import { schemaOf } from '../../core/http/schema-of';
import { cellRequestSchema, cellSchema } from './run-schemas';

export type PlaygroundMessage =
  | { type: 'delta'; column: number; text: string }
  | { type: 'retract'; column: number }
  | { type: 'cell'; column: number; cell: Cell }
  | StreamFailure;

const messageSchema = schemaOf<PlaygroundMessage>()(
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('delta'), column: z.int(), text: z.string() }),
    z.object({ type: z.literal('retract'), column: z.int() }),
    z.object({ type: z.literal('cell'), column: z.int(), cell: cellSchema }),
    streamFailureSchema,
  ]),
);

const answer = createRoute({
  method: 'post',
  path: '/bots/{bot}/prompt-answers',
  summary: 'Put one set of inputs to several versions at once. Nothing is kept.',
  request: {
    params: botParams,
    body: jsonBody(z.object({ columns: z.array(cellRequestSchema).min(1).max(30) })),
  },
  responses: {
    200: eventStream('For each column, any `delta` and `retract` messages, then `cell`', messageSchema),
  },
});

// One stream carries every column, as a browser opens only a few connections to a server.
export const playgroundRoutes = createRouter().openapi(answer, async (c) => {
  const { columns } = c.req.valid('json');
  const runtime = await openBot(c);
  const { answerCell } = await import('./run-cell');
  return streamMessages<PlaygroundMessage>(c, async (send, signal) => {
    const answering = columns.map(async (request, column) => {
      const cell = await answerCell(runtime, request, {
        signal,
        isBudgeted: isBudgeted(c.var.actor),
        onText: (text) => send({ type: 'delta', column, text }),
        onRetract: () => send({ type: 'retract', column }),
      }).catch((error: unknown): Cell => {
        if (!(error instanceof ReparteeError)) throw error;
        return { messages: [], results: [], error: messageOf(error) };
      });
      send({ type: 'cell', column, cell });
    });
    await Promise.all(answering);
  });
});

export type PlaygroundRoutes = typeof playgroundRoutes;
