import { createRoute } from '@hono/zod-openapi';
import type { ChatEvent } from '@repartee/shared/bot/event';
import { ReparteeError } from '@repartee/shared/errors';
import { type Divergence, replay } from '@repartee/shared/testing/replay';
import { botParams, createRouter, openBot } from '../../../core/http/router';
import { resultStream, streamTestRun } from '../routes';
import { deleteConversation, listConversations, recordedTurnsOf } from './store';

export interface Replayed {
  id: string;
  updated: string;
  events: ChatEvent[];
  divergence?: Divergence;
}

const params = botParams.extend({ id: botParams.shape.bot.describe("The conversation's id.") });

const replayAll = createRoute({
  method: 'post',
  path: '/bots/{bot}/conversations/replay',
  summary: 'Replay the stored conversations against the draft, with no outside calls',
  request: { params: botParams },
  responses: resultStream('each conversation, newest first, with the first turn that differs'),
});

const replayOne = createRoute({
  method: 'post',
  path: '/bots/{bot}/conversations/{id}/replay',
  summary: 'Replay one stored conversation',
  request: { params },
  responses: resultStream('its turns as the draft plays them, up to the first that differs'),
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/conversations/{id}',
  summary: 'Delete a stored conversation',
  request: { params },
  responses: { 204: { description: 'Deleted' } },
});

export const conversationRoutes = createRouter()
  .openapi(replayAll, (c) =>
    streamTestRun(c, async (runnable, runtime) => {
      const replayed: Replayed[] = [];
      for (const { id, updated } of await listConversations(runtime)) {
        const past = await recordedTurnsOf(runtime, id);
        const { divergence } = await replay(runnable, past);
        replayed.push({ id, updated, events: past.map(({ event }) => event), divergence });
      }
      return replayed;
    }),
  )
  .openapi(replayOne, (c) =>
    streamTestRun(c, async (runnable, runtime) => {
      const past = await recordedTurnsOf(runtime, c.req.valid('param').id);
      if (past.length === 0)
        throw new ReparteeError('conversation_not_found', 'This conversation is no longer stored.');
      return (await replay(runnable, past)).recordedTurns;
    }),
  )
  .openapi(remove, async (c) => {
    await deleteConversation(await openBot(c), c.req.valid('param').id);
    return c.body(null, 204);
  });

export type ConversationRoutes = typeof conversationRoutes;
