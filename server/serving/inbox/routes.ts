import { createRoute } from '@hono/zod-openapi';
import { MAX_MESSAGE_LENGTH } from '@repartee/shared/bot/event';
import { ReparteeError } from '@repartee/shared/errors';
import { filtersSchema } from '@repartee/shared/inbox/filters';
import { playAsATest } from '@repartee/shared/testing/as-a-test';
import type { Context } from 'hono';
import { z } from 'zod';
import type { ChatRow } from '../../base/database/tables/chats';
import { attachment } from '../../core/http/headers';
import { type AppEnv, botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { resultStream, streamTestRun } from '../../services/testing/routes';
import { chatQueueOf } from '../queue/chat-queue';
import { requireChat } from '../queue/chats';
import type { ChatInput } from '../queue/inputs';
import { recordedTurnsFrom } from '../queue/transcript';
import { type Conversation, readConversation } from './conversation';
import { matchingChats } from './filters';
import { countWaiting, listConversations, type Page } from './list';
import { nudgeStudios } from './nudges';
import { deleteChats } from './remove';
import { type Summary, summaryOf } from './summary';

const MAX_TEST_TURNS = 100;

const params = botParams.extend({
  id: z.string().describe("The conversation's id, which is not its token."),
});
const position = z
  .string()
  .regex(/^\d{1,9}$/, 'Give a position.')
  .transform(Number);
const acted = { 200: json(z.custom<Summary>(), 'The conversation afterwards') };

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox',
  summary: "Search a page of visitors' conversations",
  request: {
    params: botParams,
    query: filtersSchema.extend({ after: z.string().optional().describe('The `next` of the page before.') }),
  },
  responses: { 200: json(z.custom<Page>(), 'Those that wait for a person first') },
});

const waiting = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox/waiting',
  summary: 'Count the conversations that wait for a person',
  request: { params: botParams },
  responses: { 200: json(z.object({ count: z.int() })) },
});

const exportAll = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox/export',
  summary: 'Export the conversations that pass the filters, or one',
  request: {
    params: botParams,
    query: filtersSchema.extend({
      format: z.enum(['csv', 'json']).default('json'),
      id: params.shape.id.optional(),
    }),
  },
  responses: { 200: { description: 'A CSV or JSON file' } },
});

const read = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox/{id}',
  summary: 'Read a conversation, with its traces',
  request: {
    params,
    query: z.object({ from: position.optional().describe('Without it, the end is given.') }),
  },
  responses: { 200: json(z.custom<Conversation>()) },
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/inbox/{id}',
  summary: 'Delete a conversation',
  request: { params },
  responses: { 204: { description: 'Deleted' } },
});

const takeOver = createRoute({
  method: 'post',
  path: '/bots/{bot}/inbox/{id}/take-over',
  summary: 'Pause the bot, and take a conversation',
  request: {
    params,
    body: jsonBody(
      z.object({ from: z.string().optional().describe('The colleague who has it, if one does.') }),
    ),
  },
  responses: acted,
});

const reply = createRoute({
  method: 'post',
  path: '/bots/{bot}/inbox/{id}/reply',
  summary: 'Write to the visitor, which takes the conversation over',
  request: {
    params,
    body: jsonBody(
      z.object({
        text: z.string().trim().min(1, 'A reply needs some text.').max(MAX_MESSAGE_LENGTH),
        id: z
          .string()
          .max(100)
          .optional()
          .describe('A reply with an id that was used before is not sent again.'),
      }),
    ),
  },
  responses: acted,
});

const handBack = createRoute({
  method: 'post',
  path: '/bots/{bot}/inbox/{id}/hand-back',
  summary: 'Give a conversation back to the bot',
  request: { params },
  responses: acted,
});

const replay = createRoute({
  method: 'post',
  path: '/bots/{bot}/inbox/{id}/replay',
  summary: 'Play a conversation on the draft, as a test would',
  request: {
    params,
    body: jsonBody(z.object({ to: z.int().optional().describe('The position of the last turn.') })),
  },
  responses: resultStream('the turns, and the first that differs'),
});

const readTurn = createRoute({
  method: 'get',
  path: '/bots/{bot}/inbox/{id}/turns/{position}',
  summary: 'Read the earlier messages and the variables of one turn',
  request: { params: params.extend({ position: z.coerce.number().int().min(1) }) },
  responses: { 200: json(z.object({ before: z.custom<object>(), after: z.custom<object>() })) },
});

async function openChat(c: Context<AppEnv>): Promise<ChatRow> {
  const { id: bot, workspace } = await openBot(c);
  return requireChat(await workspace.database(), { bot, id: c.req.param('id') ?? '' });
}

async function act(c: Context<AppEnv>, input: ChatInput, dedupe?: string): Promise<Summary> {
  const { bot, id } = await openChat(c);
  const { chat, entry } = await chatQueueOf(c.var.workspace).converse({ bot, id }, input, { dedupe });
  if (entry?.body.failure) throw new ReparteeError(entry.body.failure.code, entry.body.failure.message);
  return summaryOf(chat);
}

export const inboxRoutes = createRouter()
  .openapi(list, async (c) => {
    const { id, workspace } = await openBot(c);
    const { after, ...filters } = c.req.valid('query');
    return c.json(await listConversations(await workspace.database(), id, filters, after), 200);
  })
  .openapi(waiting, async (c) => {
    const { id, workspace } = await openBot(c);
    // Every open studio asks for this count, so from here on there is someone to tell.
    workspace.service(nudgeStudios);
    return c.json(
      { count: workspace.hasDatabase ? await countWaiting(await workspace.database(), id) : 0 },
      200,
    );
  })
  .openapi(exportAll, async (c) => {
    const { id: bot, workspace } = await openBot(c);
    const db = await workspace.database();
    const { format, id, ...filters } = c.req.valid('query');
    const chats = id
      ? [await requireChat(db, { bot, id })]
      : await matchingChats(db, bot, filters).select('id').orderBy('created').execute();
    const { exportStream } = await import('./export');
    const body = exportStream(
      format,
      db,
      bot,
      chats.map((chat) => chat.id),
    );
    const type = format === 'csv' ? 'text/csv; charset=utf-8' : 'application/json';
    return c.body(body, 200, attachment(`${bot}-${id ?? 'conversations'}.${format}`, type));
  })
  .openapi(read, async (c) =>
    c.json(await readConversation(c.var.workspace, await openChat(c), c.req.valid('query').from), 200),
  )
  .openapi(remove, async (c) => {
    const { bot, id } = await openChat(c);
    await deleteChats(c.var.workspace, bot, [id]);
    return c.body(null, 204);
  })
  .openapi(takeOver, async (c) =>
    c.json(await act(c, { kind: 'take_over', by: c.var.actor.name, from: c.req.valid('json').from }), 200),
  )
  .openapi(reply, async (c) => {
    const { text, id } = c.req.valid('json');
    return c.json(await act(c, { kind: 'reply', by: c.var.actor.name, text }, id && `reply:${id}`), 200);
  })
  .openapi(handBack, async (c) => c.json(await act(c, { kind: 'hand_back', by: c.var.actor.name }), 200))
  .openapi(readTurn, async (c) => {
    const { position } = c.req.valid('param');
    const recordedTurns = await recordedTurnsFrom(
      await c.var.workspace.database(),
      await openChat(c),
      position,
    );
    const recorded = recordedTurns.get(position);
    if (!recorded) throw new ReparteeError('turn_not_found', 'The bot took no turn here.');
    return c.json({ before: recorded.before as object, after: recorded.after as object }, 200);
  })
  .openapi(replay, async (c) => {
    const chat = await openChat(c);
    const { to = chat.applied } = c.req.valid('json');
    const recordedTurns = await recordedTurnsFrom(
      await c.var.workspace.database(),
      chat,
      Math.max(1, to - MAX_TEST_TURNS + 1),
    );
    const past = [...recordedTurns].flatMap(([at, recorded]) => (at <= to ? [recorded] : []));
    if (past.length === 0)
      throw new ReparteeError('turn_not_found', 'The bot took no turn in this part of the conversation.');
    return streamTestRun(c, (runnable) => playAsATest(runnable, past));
  });

export type InboxRoutes = typeof inboxRoutes;
