import { createRoute } from '@hono/zod-openapi';
import { describePending } from '@repartee/shared/dialogue/time/describe';
import { pendingOf } from '@repartee/shared/dialogue/time/pending';
import { z } from 'zod';
import { botParams, createRouter, json, jsonBody } from '../../core/http/router';
import { publishedBot } from '../../services/releases/published';
import { findLive } from '../../services/releases/store';
import { stateOf } from '../../services/turns/stored-state';
import { chatQueueOf } from '../queue/chat-queue';
import { requireChat } from '../queue/chats';

const params = botParams.extend({
  id: z.string().describe("The conversation's id, which is not its token."),
});

const which = z.strictObject({
  id: z.string().optional().describe("A scheduled message's id."),
  sequence: z.string().optional().describe('A running sequence, as context/name.'),
});

const line = which.extend({ due: z.string(), label: z.string(), text: z.string() });

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox/{id}/pending',
  summary: "A conversation's scheduled messages, and the next step of each of its sequences",
  request: { params },
  responses: { 200: json(z.object({ pending: z.array(line) })) },
});

const cancel = createRoute({
  method: 'post',
  path: '/bots/{bot}/inbox/{id}/pending/cancel',
  summary: 'Cancel a scheduled message, or stop a sequence',
  request: { params, body: jsonBody(which) },
  responses: { 200: json(z.object({ cancelled: z.boolean() })) },
});

export const pendingRoutes = createRouter()
  .openapi(list, async (c) => {
    const { workspace } = c.var;
    const db = await workspace.database();
    const chat = await requireChat(db, c.req.valid('param'));
    // An unpublished bot sends nothing.
    if (!(await findLive(db, chat.bot))) return c.json({ pending: [] }, 200);
    const bot = (await publishedBot(workspace, chat.bot)).runtime.requireBot();
    const pending = pendingOf(bot, stateOf(chat))
      .map(
        (one): z.infer<typeof line> => ({
          ...(one.kind === 'step' ? { sequence: one.sequence.id } : { id: one.message.id }),
          ...describePending(bot, one),
          due: new Date(one.due).toISOString(),
        }),
      )
      .filter(
        ({ sequence }, index, all) =>
          !sequence || all.findIndex((one) => one.sequence === sequence) === index,
      );
    return c.json({ pending }, 200);
  })
  .openapi(cancel, async (c) => {
    const { workspace } = c.var;
    const chat = c.req.valid('param');
    await publishedBot(workspace, chat.bot);
    const { entry } = await chatQueueOf(workspace).converse(chat, { kind: 'cancel', ...c.req.valid('json') });
    return c.json({ cancelled: entry !== undefined }, 200);
  });

export type PendingRoutes = typeof pendingRoutes;
