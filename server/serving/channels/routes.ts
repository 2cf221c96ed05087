import { createRoute } from '@hono/zod-openapi';
import { hasRole } from '@repartee/shared/access/roles';
import { messagingChannels } from '@repartee/shared/bot/platforms/table';
import { type ConnectionView, connectionModes, type Delivery } from '@repartee/shared/channels/connection';
import { z } from 'zod';
import { exposureOf } from '../../core/http/exposure';
import { needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { listDeliveries, retryDeliveries } from './deliveries';

const channel = z.enum(messagingChannels);
export const channelParams = botParams.extend({ channel });

const connection = { 200: json(z.custom<ConnectionView>()) };

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/channels',
  summary: "List a bot's connections to messaging platforms",
  request: { params: botParams },
  responses: {
    200: json(z.object({ connections: z.custom<ConnectionView[]>(), public_url: z.string().nullable() })),
  },
});

const put = createRoute({
  method: 'put',
  path: '/bots/{bot}/channels/{channel}',
  summary: 'Connect a platform, or change its connection',
  ...needs('owner'),
  request: {
    params: channelParams,
    body: jsonBody(
      z.strictObject({
        credentials: z.record(z.string(), z.string()).optional(),
        mode: z.enum(connectionModes).optional(),
        public_url: z.string().optional(),
      }),
    ),
  },
  responses: connection,
});

const check = createRoute({
  method: 'post',
  path: '/bots/{bot}/channels/{channel}/check',
  summary: 'Check a connection with its platform',
  request: { params: channelParams },
  responses: connection,
});

const remove = createRoute({
  method: 'delete',
  path: '/bots/{bot}/channels/{channel}',
  summary: 'Disconnect a platform, and forget its credentials',
  ...needs('owner'),
  request: { params: channelParams },
  responses: { 200: json(z.object({})) },
});

const filter = z.object({ channel: channel.optional(), chat: z.string().optional() });

const deliveries = createRoute({
  method: 'get',
  path: '/bots/{bot}/deliveries',
  summary: "List how one chat's replies fared, or with no chat the replies that failed",
  request: { params: botParams, query: filter },
  responses: { 200: json(z.object({ deliveries: z.custom<Delivery[]>() })) },
});

const retry = createRoute({
  method: 'post',
  path: '/bots/{bot}/deliveries/retry',
  summary: 'Send failed messages again',
  request: { params: botParams, body: jsonBody(filter.extend({ position: z.int().optional() }).strict()) },
  responses: { 200: json(z.object({ retried: z.number() })) },
});

export const channelRoutes = createRouter()
  .openapi(list, async (c) => {
    const { workspace, id } = await openBot(c);
    const { viewConnections } = await import('./connect');
    const connections = await viewConnections(workspace, id, hasRole(c.var.actor, 'owner'));
    return c.json({ connections, public_url: exposureOf(workspace).publicUrl ?? null }, 200);
  })
  .openapi(put, async (c) => {
    const { workspace } = await openBot(c);
    const { connect, viewConnection } = await import('./connect');
    await connect(workspace, c.req.valid('param'), c.req.valid('json'));
    return c.json(await viewConnection(workspace, c.req.valid('param'), true), 200);
  })
  .openapi(check, async (c) => {
    const { workspace, actor } = c.var;
    const { checkConnection, viewConnection } = await import('./connect');
    await checkConnection(workspace, c.req.valid('param'));
    return c.json(await viewConnection(workspace, c.req.valid('param'), hasRole(actor, 'owner')), 200);
  })
  .openapi(remove, async (c) => {
    await (await import('./connect')).disconnect(c.var.workspace, c.req.valid('param'));
    return c.json({}, 200);
  })
  .openapi(deliveries, async (c) => {
    const db = await c.var.workspace.database();
    return c.json(
      { deliveries: await listDeliveries(db, c.req.valid('param').bot, c.req.valid('query')) },
      200,
    );
  })
  .openapi(retry, async (c) => {
    const db = await c.var.workspace.database();
    return c.json({ retried: await retryDeliveries(db, c.req.valid('param').bot, c.req.valid('json')) }, 200);
  });

export type ChannelRoutes = typeof channelRoutes;
