import { createRoute } from '@hono/zod-openapi';
import { limitOf } from '@repartee/shared/bot/schema/limits';
import type { Context } from 'hono';
import { z } from 'zod';
import { ownOrigin } from '../../core/http/peer';
import { needs } from '../../core/http/route-access';
import { type AppEnv, botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { spentToday } from '../models/budget';
import { publishedBot } from '../releases/published';
import { findLive } from '../releases/store';
import { apiKeySchema, createKey, keyNameSchema, listKeys, revokeKey } from './keys';
import { readSigningSecret, rotateSigningSecret, signingSecretSchema } from './signed-user';

const request = { params: botParams };
const signing = { 200: json(z.object({ signing: signingSecretSchema.nullable() })) };

const amounts = z.object({
  cost: z.number(),
  tokens: z.number().describe('Of the calls that have no price.'),
});
const usageSchema = z.object({
  origin: z.string(),
  today: amounts.extend({ calls: z.number() }),
  budget: amounts.describe("The live release's, else the draft's."),
});

export type Usage = z.infer<typeof usageSchema>;

const list = createRoute({
  ...needs('owner'),
  method: 'get',
  path: '/bots/{bot}/keys',
  summary: "List a bot's API keys",
  request,
  responses: { 200: json(z.object({ keys: z.array(apiKeySchema) })) },
});

const create = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/bots/{bot}/keys',
  summary: 'Make an API key, which is shown this once',
  request: { ...request, body: jsonBody(z.object({ name: keyNameSchema })) },
  responses: { 201: json(apiKeySchema.extend({ key: z.string() })) },
});

const revoke = createRoute({
  ...needs('owner'),
  method: 'delete',
  path: '/bots/{bot}/keys/{id}',
  summary: 'Revoke an API key',
  request: { params: botParams.extend({ id: z.string() }) },
  responses: { 204: { description: 'Done' } },
});

const readSecret = createRoute({
  ...needs('owner'),
  method: 'get',
  path: '/bots/{bot}/signing-secret',
  summary: 'Read the secret with which a site signs its users',
  request,
  responses: signing,
});

const rotateSecret = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/bots/{bot}/signing-secret',
  summary: 'Make the signing secret, or replace it',
  request: {
    ...request,
    body: jsonBody(
      z.object({ keep_old: z.boolean().default(false).describe('Honours the old secret for a day.') }),
    ),
  },
  responses: signing,
});

const readUsage = createRoute({
  method: 'get',
  path: '/bots/{bot}/usage',
  summary: "See where a bot is served, and what its visitors' model calls have cost today",
  request,
  responses: { 200: json(usageSchema) },
});

async function placeOf(c: Context<AppEnv>) {
  return { bot: (await openBot(c)).id, db: await c.var.workspace.database() };
}

export const credentialRoutes = createRouter()
  .openapi(list, async (c) => {
    const { db, bot } = await placeOf(c);
    return c.json({ keys: await listKeys(db, bot) }, 200);
  })
  .openapi(create, async (c) => {
    const { db, bot } = await placeOf(c);
    return c.json(await createKey(db, bot, c.req.valid('json').name), 201);
  })
  .openapi(revoke, async (c) => {
    const { db, bot } = await placeOf(c);
    await revokeKey(db, bot, c.req.valid('param').id);
    return c.body(null, 204);
  })
  .openapi(readSecret, async (c) => {
    const { db, bot } = await placeOf(c);
    return c.json({ signing: await readSigningSecret(db, bot) }, 200);
  })
  .openapi(rotateSecret, async (c) => {
    const { db, bot } = await placeOf(c);
    await rotateSigningSecret(db, bot, c.req.valid('json').keep_old);
    return c.json({ signing: await readSigningSecret(db, bot) }, 200);
  })
  .openapi(readUsage, async (c) => {
    const { db, bot } = await placeOf(c);
    const { draft } = (await findLive(db, bot))
      ? (await publishedBot(c.var.workspace, bot)).runtime
      : await openBot(c);
    const { limits } = draft.settings;
    const budget = { cost: limitOf(limits, 'daily_cost'), tokens: limitOf(limits, 'daily_tokens') };
    return c.json({ origin: ownOrigin(c), today: await spentToday(db, bot), budget }, 200);
  });

export type CredentialRoutes = typeof credentialRoutes;
