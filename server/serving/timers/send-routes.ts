import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { botParams, createRouter, json, jsonBody } from '../../core/http/router';
import { cancelMessages, cancelSchema, sendMessage, sendSchema, sentSchema } from './send';

const send = createRoute({
  method: 'post',
  path: '/bots/{bot}/messages',
  summary: 'Send a message to a conversation or a person, now or later',
  request: { params: botParams, body: jsonBody(sendSchema) },
  responses: { 200: json(sentSchema) },
});

// Not a DELETE, since a conversation's token must stay out of URLs.
const cancel = createRoute({
  method: 'post',
  path: '/bots/{bot}/messages/cancel',
  summary: 'Cancel scheduled messages, or stop a sequence',
  request: { params: botParams, body: jsonBody(cancelSchema) },
  responses: {
    200: json(z.object({ cancelled: z.boolean().describe('False if no such thing was pending.') })),
  },
});

export const sendRoutes = createRouter()
  .openapi(send, async (c) =>
    c.json(await sendMessage(c.var.workspace, c.req.valid('param').bot, c.req.valid('json')), 200),
  )
  .openapi(cancel, async (c) => {
    const cancelled = await cancelMessages(c.var.workspace, c.req.valid('param').bot, c.req.valid('json'));
    return c.json({ cancelled }, 200);
  });
