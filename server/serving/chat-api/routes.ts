import type { RouteConfig } from '@hono/zod-openapi';
import { lookOf } from '@repartee/shared/chat-api/look';
import type { ConversationHeader, FollowMessage } from '@repartee/shared/chat-api/wire';
import { ReparteeError } from '@repartee/shared/errors';
import { nestsTooDeep } from '@repartee/shared/json';
import type { Context } from 'hono';
import type { z } from 'zod';
import type { ChatRow } from '../../base/database/tables/chats';
import { describeIssues } from '../../base/log/schema-issues';
import { bodyTooDeep } from '../../core/http/body-limit';
import { eventStream, streamMessages } from '../../core/http/event-stream';
import { type AppEnv, botParams, createRouter, json, jsonBody } from '../../core/http/router';
import { limitUploads } from '../../services/access/visitor';
import { type Published, publishedBot } from '../../services/releases/published';
import { rateEntry } from '../insights/ratings';
import { chatQueueOf } from '../queue/chat-queue';
import { openChat, requireChat } from '../queue/chats';
import { receiveUpload } from '../uploads/receive';
import { admitOrigin, admitVisitor } from './admit';
import { follow, readPage } from './follow';
import { publicViewOf } from './public-view';
import { chatSchema, pageSchema, ratingSchema, startSchema, uploadSchema } from './requests';
import {
  followMessageSchema,
  lookSchema,
  responseSchema,
  tokenHeader,
  tokensSchema,
  transcriptSchema,
  turnMessageSchema,
  uploadedSchema,
} from './responses';
import { answerAsJson, answerAsStream } from './send';
import { idempotencyHeader } from './tickets';
import { chatOf, newConversation } from './tokens';
import { forVisitor } from './visitor-errors';

const HEADER: ConversationHeader = 'Repartee-Conversation';

export const chatRoutes = createRouter();

type Handler = (c: Context<AppEnv>, published: Published) => Promise<Response>;

const forBot = (handler: Handler) => async (c: Context<AppEnv>) => {
  try {
    return await handler(c, await publishedBot(c.get('workspace'), c.req.param('bot') ?? ''));
  } catch (error) {
    throw forVisitor(error);
  }
};

/** Handlers check their own input, since a refusal must first be made readable to the page that asked. */
function add({ path, request, ...route }: RouteConfig, handler: Handler): void {
  chatRoutes.openAPIRegistry.registerPath({
    ...route,
    path: `/chat/{bot}${path}`,
    request: { params: botParams, ...request },
  });
  chatRoutes.on(route.method, `/chat/:bot${path}`, forBot(handler));
}

function checked<Value>(
  c: Context<AppEnv>,
  published: Published,
  schema: z.ZodType<Value>,
  given: unknown,
): Value {
  const parsed = nestsTooDeep(given) ? undefined : schema.safeParse(given);
  if (parsed?.success) return parsed.data;
  admitOrigin(c, published);
  if (!parsed) throw bodyTooDeep();
  const tooLong = parsed.error.issues.find(({ code, path }) => code === 'too_big' && path[0] === 'text');
  if (tooLong) throw new ReparteeError('message_too_large', tooLong.message);
  const message = given === undefined ? 'The body is not JSON.' : describeIssues(parsed.error);
  throw new ReparteeError('invalid_request', message);
}

async function bodyOf(c: Context): Promise<unknown> {
  try {
    return JSON.parse((await c.req.text()) || '{}');
  } catch {
    return undefined;
  }
}

const wantsStream = (c: Context): boolean => c.req.header('accept')?.includes('text/event-stream') ?? false;

/** The chat whose token the request holds. */
async function ownChat(c: Context<AppEnv>, published: Published): Promise<ChatRow> {
  await admitVisitor(c, published);
  const token = c.req.header(HEADER);
  if (!token) throw new ReparteeError('invalid_request', `Send the conversation's token as "${HEADER}".`);
  return requireChat(await c.var.workspace.database(), chatOf(published.runtime.id, token));
}

const orStream = (schema: z.ZodType, event: z.ZodType, description: string) => ({
  200: { description, content: { ...json(schema).content, ...eventStream(description, event).content } },
});

add(
  {
    method: 'post',
    path: '',
    summary: 'Send a message to a published bot',
    request: { headers: idempotencyHeader, body: jsonBody(chatSchema) },
    responses: orStream(
      responseSchema,
      turnMessageSchema,
      'As a stream: `accepted`, any `typing`, `delta`, `retract` and `reply`, then `done`',
    ),
  },
  async (c, published) => {
    const request = checked(c, published, chatSchema, await bodyOf(c));
    const visitor = await admitVisitor(c, published, request);
    const admitted = { published, web: publicViewOf(c, published), request, ...visitor };
    return (wantsStream(c) ? answerAsStream : answerAsJson)(c, admitted);
  },
);

// The widget asks this first, and can tell a site's owner what is wrong only if it may read a refusal.
chatRoutes.get('/chat/:bot', (c, next) => {
  c.header('Access-Control-Allow-Origin', '*');
  return next();
});

add(
  {
    method: 'get',
    path: '',
    summary: "A published bot's name, look and menu",
    responses: { 200: json(lookSchema) },
  },
  async (c, published) => {
    await admitVisitor(c, published);
    return c.json(lookOf(published.runtime.requireBot(), publicViewOf(c, published).mediaAddress));
  },
);

add(
  {
    method: 'post',
    path: '/conversations',
    summary: 'Start a conversation with no message',
    request: { body: { ...jsonBody(startSchema), required: false } },
    responses: { 200: json(tokensSchema) },
  },
  async (c, published) => {
    const request = checked(c, published, startSchema, await bodyOf(c));
    const { user } = await admitVisitor(c, published, request);
    const { tokens, opening } = newConversation(published.runtime.id, request, user);
    await openChat(await c.var.workspace.database(), opening);
    return c.json(tokens);
  },
);

add(
  {
    method: 'get',
    path: '/transcript',
    summary: 'Read or follow a conversation',
    request: { query: pageSchema, headers: tokenHeader },
    responses: orStream(
      transcriptSchema,
      followMessageSchema,
      'As a stream: a `transcript` now, and one at each change',
    ),
  },
  async (c, published) => {
    const { workspace } = c.var;
    const { after } = checked(c, published, pageSchema, c.req.query());
    const [chat, web] = [await ownChat(c, published), publicViewOf(c, published)];
    if (!wantsStream(c)) return c.json(await readPage(await workspace.database(), chat, after, web));
    return streamMessages<FollowMessage>(c, (send, signal) =>
      follow(workspace, { chat, after, web, send, signal }).catch((error: unknown) =>
        Promise.reject(forVisitor(error)),
      ),
    );
  },
);

add(
  {
    method: 'post',
    path: '/stop',
    summary: 'Stop the reply that is being written',
    request: { headers: tokenHeader },
    responses: { 204: { description: 'Done, or there was none' } },
  },
  async (c, published) => {
    await chatQueueOf(c.var.workspace).stop(await ownChat(c, published));
    return c.body(null, 204);
  },
);

add(
  {
    method: 'post',
    path: '/rating',
    summary: 'Give a reply a thumb up or down',
    request: { headers: tokenHeader, body: jsonBody(ratingSchema) },
    responses: { 204: { description: 'Done' } },
  },
  async (c, published) => {
    const request = checked(c, published, ratingSchema, await bodyOf(c));
    await rateEntry(await c.var.workspace.database(), await ownChat(c, published), request);
    return c.body(null, 204);
  },
);

add(
  {
    method: 'post',
    path: '/uploads',
    summary: 'Upload the file that the bot is asking for',
    request: {
      headers: tokenHeader,
      query: uploadSchema,
      body: { content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } } },
    },
    responses: { 200: json(uploadedSchema, 'What to send as the next message') },
  },
  async (c, published) => {
    const { runtime } = published;
    const { name } = checked(c, published, uploadSchema, c.req.query());
    const chat = await ownChat(c, published);
    await limitUploads(c, runtime);
    return c.json({ attachment: await receiveUpload(c, chat, runtime.requireBot().settings, name) });
  },
);

chatRoutes.options(
  '/chat/:bot/*',
  forBot(async (c, published) => {
    admitOrigin(c, published);
    return c.body(null, 204, {
      'Access-Control-Allow-Methods': 'GET, POST',
      'Access-Control-Allow-Headers': `Authorization, Content-Type, Idempotency-Key, ${HEADER}`,
      'Access-Control-Max-Age': '7200',
    });
  }),
);
