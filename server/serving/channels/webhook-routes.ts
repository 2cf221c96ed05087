import { createRoute } from '@hono/zod-openapi';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';
import { isSameSecret } from '../../base/crypto/tokens';
import { createRouter, json } from '../../core/http/router';
import { requireConnection } from './connections';
import { channelParams } from './routes';
import { webhookToken } from './secrets';

const verify = createRoute({
  method: 'get',
  path: '/webhooks/{bot}/{channel}',
  summary: "Answer Meta's check of the webhook",
  request: {
    params: channelParams,
    query: z.object({
      'hub.mode': z.string().optional(),
      'hub.verify_token': z.string().optional(),
      'hub.challenge': z.string().optional(),
    }),
  },
  responses: { 200: { description: 'The challenge', content: { 'text/plain': { schema: z.string() } } } },
});

const deliver = createRoute({
  method: 'post',
  path: '/webhooks/{bot}/{channel}',
  summary: "Take a platform's events",
  request: { params: channelParams },
  responses: { 200: json(z.object({}), 'Stored') },
});

const download = createRoute({
  method: 'get',
  path: '/attachments/{bot}/{channel}/{file}/{signature}',
  summary: 'Fetch a file that someone sent on Telegram or WhatsApp',
  request: { params: channelParams.extend({ file: z.string(), signature: z.string() }) },
  responses: { 200: { description: 'The file' } },
});

function parse(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new ReparteeError('invalid_request', 'The body is not JSON.');
  }
}

export const webhookRoutes = createRouter()
  .openapi(verify, async (c) => {
    const db = await c.var.workspace.database();
    const connection = await requireConnection(db, c.req.valid('param'));
    const query = c.req.valid('query');
    if (
      query['hub.mode'] !== 'subscribe' ||
      !isSameSecret(query['hub.verify_token'], webhookToken(connection))
    )
      throw new ReparteeError(
        'webhook_forbidden',
        'The verify token is wrong. Copy it from Deploy, under Channels.',
      );
    // This proves only the address. The account may not be subscribed, so the connection still waits.
    return c.text(query['hub.challenge'] ?? '', 200);
  })
  .openapi(deliver, async (c) => {
    const { workspace } = c.var;
    const connection = await requireConnection(await workspace.database(), c.req.valid('param'));
    const { isGenuine, receiveWebhook } = await import('./receive');
    const request = { headers: c.req.raw.headers, body: new Uint8Array(await c.req.arrayBuffer()) };
    if (!isGenuine(connection, request))
      throw new ReparteeError('webhook_forbidden', 'The signature or secret token is wrong.');
    await receiveWebhook(workspace, connection, request, parse(request.body));
    return c.json({}, 200);
  })
  .openapi(download, async (c) => {
    const { workspace } = c.var;
    const { file, signature, ...key } = c.req.valid('param');
    const connection = await requireConnection(await workspace.database(), key);
    return (await import('./attachments')).fetchFile(workspace, connection, file, signature);
  });
