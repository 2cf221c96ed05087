import type { RouteConfig } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { describeIssues } from '../../base/log/schema-issues';
import { eventStream } from '../../core/http/event-stream';
import { type AppEnv, createRouter, json, jsonBody } from '../../core/http/router';
import { presentedKey } from '../../services/access/keys';
import { type Published, publishedBot } from '../../services/releases/published';
import { admitOrigin, admitVisitor } from '../chat-api/admit';
import { idempotencyHeader } from '../chat-api/tickets';
import {
  answerSchema,
  modelListSchema,
  modelSchema,
  openaiErrorSchema,
  streamedSchema,
} from './completion-format';
import { asUnknownModel, openaiErrorResponse } from './errors';
import { listModels, modelOf } from './models';
import { completionSchema, responseRequestSchema } from './request';
import { responseEventSchema, responseSchema } from './response-format';

export const openaiRoutes = createRouter();

/** Handlers check their own input, since every failure must have OpenAI's shape. */
function add(route: RouteConfig, handler: (c: Context<AppEnv>) => Promise<Response>): void {
  openaiRoutes.openAPIRegistry.registerPath({
    ...route,
    responses: { ...route.responses, default: json(openaiErrorSchema, 'A failure') },
  });
  openaiRoutes.on(route.method, route.path.replace(/\{(\w+)\}/, ':$1'), (c) =>
    handler(c).catch((error: unknown) => openaiErrorResponse(error, c)),
  );
}

function botNamed(c: Context<AppEnv>, model: string): Promise<Published> {
  return publishedBot(c.var.workspace, model).catch((error: unknown) =>
    Promise.reject(asUnknownModel(model, error)),
  );
}

async function admitted<Request extends { model: string }>(
  c: Context<AppEnv>,
  schema: z.ZodType<Request>,
): Promise<{ published: Published; request: Request }> {
  const body: unknown = await c.req.json().catch(() => undefined);
  if (body === undefined) throw new ReparteeError('invalid_request', 'The body is not JSON.');
  const { data, error } = schema.safeParse(body);
  if (error) throw new ReparteeError('invalid_request', describeIssues(error));
  const published = await botNamed(c, data.model);
  admitOrigin(c, published);
  return { published, request: data };
}

add(
  {
    method: 'post',
    path: '/openai/chat/completions',
    summary: 'Chat with a published bot as if it were an OpenAI model',
    request: { headers: idempotencyHeader, body: jsonBody(completionSchema) },
    responses: {
      200: {
        description: 'A chat completion, or its chunks and then `[DONE]`',
        content: { ...json(answerSchema).content, ...eventStream('', streamedSchema).content },
      },
    },
  },
  async (c) => {
    const { published, request } = await admitted(c, completionSchema);
    return (await import('./complete')).complete(c, published, request);
  },
);

add(
  {
    method: 'post',
    path: '/openai/responses',
    summary: "Chat with a published bot through OpenAI's Responses format",
    request: { headers: idempotencyHeader, body: jsonBody(responseRequestSchema) },
    responses: {
      200: {
        description: 'A response, or its events',
        content: { ...json(responseSchema).content, ...eventStream('', responseEventSchema).content },
      },
    },
  },
  async (c) => {
    const { published, request } = await admitted(c, responseRequestSchema);
    return (await import('./respond')).respond(c, published, request);
  },
);

add(
  {
    method: 'get',
    path: '/openai/models',
    summary: "The published bots that the caller may use: a key's own, else those that need none",
    responses: { 200: json(modelListSchema) },
  },
  async (c) =>
    c.json({ object: 'list', data: await listModels(c, (await presentedKey(c))?.bot) } satisfies z.output<
      typeof modelListSchema
    >),
);

add(
  {
    method: 'get',
    path: '/openai/models/{model}',
    summary: 'One published bot',
    request: { params: z.object({ model: z.string() }) },
    responses: { 200: json(modelSchema) },
  },
  async (c) => {
    const published = await botNamed(c, c.req.param('model') ?? '');
    await admitVisitor(c, published);
    return c.json(await modelOf(c.var.workspace, published));
  },
);

// A preflight does not name the bot. The request that follows does, and is held to its list of sites.
openaiRoutes.options('/openai/*', (c) =>
  c.body(null, 204, {
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Allow-Methods': 'GET, POST',
    'Access-Control-Allow-Headers': c.req.header('access-control-request-headers') ?? 'Authorization',
    'Access-Control-Max-Age': '7200',
  }),
);
