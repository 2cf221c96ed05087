import { createRoute } from '@hono/zod-openapi';
import { ROLES } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import type { AccountLinkRow } from '../../base/database/tables/access';
import { clientAddress } from '../../core/http/peer';
import { type AppEnv, createRouter, json, jsonBody } from '../../core/http/router';
import { emailSchema, findAccount } from './accounts';
import { attempt, type Counter } from './attempts';
import { knownDevice } from './cookies';
import { offerFirstAccount } from './first-account';
import { findLink, linkGone, redeemLink } from './links';
import { givenPasswordSchema, isPassword, newPasswordSchema } from './passwords';
import { announceChange, currentActor, endSession, startSession } from './sessions';

const actorSchema = z.object({
  name: z.string(),
  role: z.enum(ROLES),
  account: z.object({ id: z.string(), email: z.string() }).optional(),
});
const signedIn = { 200: json(z.object({ actor: actorSchema }), 'Signed in, with a cookie') };
const token = z.string().trim().max(200).describe('What follows "#" in a one-time link.');

const readSession = createRoute({
  method: 'get',
  path: '/session',
  summary: 'Say who is signed in, if anyone',
  responses: { 200: json(z.object({ actor: actorSchema.nullable(), needs_setup: z.boolean() })) },
});

const signIn = createRoute({
  method: 'post',
  path: '/session',
  summary: 'Sign in',
  request: { body: jsonBody(z.object({ email: emailSchema, password: givenPasswordSchema })) },
  responses: signedIn,
});

const signOut = createRoute({
  method: 'delete',
  path: '/session',
  summary: 'Sign out',
  responses: { 204: { description: 'Done' } },
});

const previewLink = createRoute({
  method: 'post',
  path: '/join/preview',
  summary: 'Say what a one-time link is for',
  request: { body: jsonBody(z.object({ token })) },
  responses: {
    200: json(
      z.object({
        kind: z.enum(['setup', 'invitation', 'reset']),
        role: z.enum(ROLES),
        email: z.string().nullable(),
      }),
    ),
  },
});

const join = createRoute({
  method: 'post',
  path: '/join',
  summary: 'Use a one-time link, to make an account or set its password',
  request: {
    body: jsonBody(
      z.object({
        token,
        password: newPasswordSchema,
        name: z.string().trim().min(1, 'Give your name.').max(80).optional(),
        email: emailSchema.optional().describe('For the first account; an invitation names its own.'),
      }),
    ),
  },
  responses: signedIn,
});

/** A good link always works, so that it is a way in however many wrong tries others have made. */
async function requireLink(c: Context<AppEnv>, given: string): Promise<AccountLinkRow> {
  const db = await c.var.workspace.database();
  const link = await findLink(db, given);
  if (link) return link;
  await attempt(db, [['address', clientAddress(c)]], async () => false);
  throw linkGone();
}

export const sessionRoutes = createRouter()
  .openapi(readSession, async (c) => {
    const actor = (await currentActor(c)) ?? null;
    return c.json({ actor, needs_setup: !actor && (await offerFirstAccount(c.var.workspace)) }, 200);
  })
  .openapi(signIn, async (c) => {
    const { email, password } = c.req.valid('json');
    const db = await c.var.workspace.database();
    const account = await findAccount(db, 'email', email);
    const [address, device] = [clientAddress(c), account && knownDevice(c, account)];
    const counters: Counter[] = device
      ? [['device', device]]
      : [
          ['address', address],
          ['pair', `${address} ${email}`],
          ['account', email],
        ];
    const isRight = await attempt(db, counters, () => isPassword(password, account?.password_hash));
    if (!account || !isRight)
      throw new ReparteeError('password_unauthorized', 'The email address or the password is wrong.');
    return c.json({ actor: await startSession(c, account) }, 200);
  })
  .openapi(signOut, async (c) => {
    await endSession(c);
    return c.body(null, 204);
  })
  .openapi(previewLink, async (c) => {
    const { kind, role, email } = await requireLink(c, c.req.valid('json').token);
    return c.json({ kind, role, email }, 200);
  })
  .openapi(join, async (c) => {
    const given = c.req.valid('json');
    const account = await redeemLink(
      await c.var.workspace.database(),
      await requireLink(c, given.token),
      given,
    );
    announceChange(c.var.workspace, account.id);
    return c.json({ actor: await startSession(c, account) }, 200);
  });

export type SessionRoutes = typeof sessionRoutes;
