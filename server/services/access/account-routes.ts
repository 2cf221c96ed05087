import { createRoute } from '@hono/zod-openapi';
import { ROLES } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { ownOrigin } from '../../core/http/peer';
import { needs } from '../../core/http/route-access';
import { type AppEnv, createRouter, json, jsonBody } from '../../core/http/router';
import {
  accountSchema,
  changeRole,
  emailSchema,
  listAccounts,
  removeAccount,
  requireAccount,
  setPassword,
} from './accounts';
import { attempt } from './attempts';
import {
  invitationSchema,
  invite,
  listInvitations,
  madeLinkSchema,
  makeResetLink,
  withdrawInvitation,
} from './links';
import { givenPasswordSchema, hashPassword, isPassword, newPasswordSchema } from './passwords';
import { announceChange, startSession } from './sessions';

const params = z.object({ id: z.string() });
const role = z.enum(ROLES);
const done = { 204: { description: 'Done' } };

const changePassword = createRoute({
  ...needs('viewer'),
  method: 'put',
  path: '/session/password',
  summary: 'Change your own password, and end your other sessions',
  request: { body: jsonBody(z.object({ current: givenPasswordSchema, password: newPasswordSchema })) },
  responses: done,
});

const list = createRoute({
  ...needs('owner'),
  method: 'get',
  path: '/accounts',
  summary: 'List the accounts, and the invitations that are open',
  responses: {
    200: json(z.object({ accounts: z.array(accountSchema), invitations: z.array(invitationSchema) })),
  },
});

const setRole = createRoute({
  ...needs('owner'),
  method: 'patch',
  path: '/accounts/{id}',
  summary: "Change an account's role",
  request: { params, body: jsonBody(z.object({ role })) },
  responses: done,
});

const remove = createRoute({
  ...needs('owner'),
  method: 'delete',
  path: '/accounts/{id}',
  summary: 'Remove an account, and end its sessions',
  request: { params },
  responses: done,
});

const reset = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/accounts/{id}/reset',
  summary: "Make a one-time link that sets an account's password",
  request: { params },
  responses: { 201: json(madeLinkSchema) },
});

const addInvitation = createRoute({
  ...needs('owner'),
  method: 'post',
  path: '/invitations',
  summary: 'Make a one-time link that makes an account',
  request: { body: jsonBody(z.object({ email: emailSchema, role })) },
  responses: { 201: json(madeLinkSchema) },
});

const withdraw = createRoute({
  ...needs('owner'),
  method: 'delete',
  path: '/invitations/{id}',
  summary: 'Withdraw an invitation',
  request: { params },
  responses: done,
});

const makerOf = (c: Context<AppEnv>) => ({ origin: ownOrigin(c), account: c.var.actor.account?.id });

export const accountRoutes = createRouter()
  .openapi(changePassword, async (c) => {
    const { workspace, actor } = c.var;
    if (!actor.account)
      throw new ReparteeError('no_account', 'On this machine nobody signs in, so there is no password.');
    const { current, password } = c.req.valid('json');
    const db = await workspace.database();
    const account = await requireAccount(db, 'id', actor.account.id);
    if (!(await attempt(db, [['session', account.id]], () => isPassword(current, account.password_hash))))
      throw new ReparteeError('wrong_password', 'The current password is wrong.');
    const hash = await hashPassword(password);
    await db.transaction().execute((trx) => setPassword(trx, account.id, hash));
    announceChange(workspace, account.id);
    await startSession(c, { ...account, password_hash: hash });
    return c.body(null, 204);
  })
  .openapi(list, async (c) => {
    const db = await c.var.workspace.database();
    return c.json({ accounts: await listAccounts(db), invitations: await listInvitations(db) }, 200);
  })
  .openapi(setRole, async (c) => {
    const { id } = c.req.valid('param');
    await changeRole(await c.var.workspace.database(), id, c.req.valid('json').role);
    announceChange(c.var.workspace, id);
    return c.body(null, 204);
  })
  .openapi(remove, async (c) => {
    const { id } = c.req.valid('param');
    await removeAccount(await c.var.workspace.database(), id);
    announceChange(c.var.workspace, id);
    return c.body(null, 204);
  })
  .openapi(reset, async (c) => {
    const db = await c.var.workspace.database();
    return c.json(
      await makeResetLink(db, makerOf(c), await requireAccount(db, 'id', c.req.valid('param').id)),
      201,
    );
  })
  .openapi(addInvitation, async (c) => {
    const given = c.req.valid('json');
    return c.json(await invite(await c.var.workspace.database(), makerOf(c), given.email, given.role), 201);
  })
  .openapi(withdraw, async (c) => {
    await withdrawInvitation(await c.var.workspace.database(), c.req.valid('param').id);
    return c.body(null, 204);
  });

export type AccountRoutes = typeof accountRoutes;
