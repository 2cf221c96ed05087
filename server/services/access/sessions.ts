import type { Actor } from '@repartee/shared/access/roles';
import type { Context } from 'hono';
import { getCookie } from 'hono/cookie';
import { hashToken, newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import type { AccountRow } from '../../base/database/tables/access';
import { writeAside } from '../../base/database/write-aside';
import { isLocal } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { signalsOf } from '../../core/operations/signals';
import type { Workspace } from '../../core/workspace/workspace';
import { rememberDevice, SESSION_COOKIE, writeCookie } from './cookies';

const DAY_MS = 86_400_000;
const LIFETIME_DAYS = 30;
const IDLE_DAYS = 7;
const SEEN_STEP_MS = 300_000;

/** Its key is the id of an account whose role or sessions have changed. */
export const ACCOUNT_SIGNAL = 'account';

export const LOCAL_OWNER: Actor = { name: 'Owner', role: 'owner' };

const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();

function actorOf({ id, email, name, role }: AccountRow): Actor {
  return { name, role, account: { id, email } };
}

export async function createSession(db: Database, account: string): Promise<string> {
  const [token, now] = [newToken(), new Date().toISOString()];
  await db.deleteFrom('account_sessions').where('created', '<', daysAgo(LIFETIME_DAYS)).execute();
  await db
    .insertInto('account_sessions')
    .values({ hash: hashToken(token), account, created: now, seen: now })
    .execute();
  return token;
}

export async function startSession(c: Context<AppEnv>, account: AccountRow): Promise<Actor> {
  const token = await createSession(await c.var.workspace.database(), account.id);
  writeCookie(c, SESSION_COOKIE, token, LIFETIME_DAYS);
  rememberDevice(c, account);
  return actorOf(account);
}

export async function endSession(c: Context<AppEnv>): Promise<void> {
  const db = await c.var.workspace.database();
  const ended = await db
    .deleteFrom('account_sessions')
    .where('hash', '=', hashToken(getCookie(c, SESSION_COOKIE) ?? ''))
    .returning('account')
    .executeTakeFirst();
  writeCookie(c, SESSION_COOKIE, '', 0);
  if (ended) announceChange(c.var.workspace, ended.account);
}

export function announceChange(workspace: Workspace, account: string): void {
  signalsOf(workspace).send(ACCOUNT_SIGNAL, account);
}

/** Read afresh for each request, so that a change of role or a removal holds at once. */
export async function currentActor(c: Context<AppEnv>): Promise<Actor | undefined> {
  if (isLocal(c)) return LOCAL_OWNER;
  const token = getCookie(c, SESSION_COOKIE);
  if (!token) return undefined;
  const [db, hash] = [await c.var.workspace.database(), hashToken(token)];
  const found = await db
    .selectFrom('account_sessions')
    .innerJoin('accounts', 'accounts.id', 'account_sessions.account')
    .selectAll('accounts')
    .select('seen')
    .where('hash', '=', hash)
    .where('seen', '>', daysAgo(IDLE_DAYS))
    .where('account_sessions.created', '>', daysAgo(LIFETIME_DAYS))
    .executeTakeFirst();
  if (!found) return undefined;
  if (Date.now() - Date.parse(found.seen) > SEEN_STEP_MS)
    await writeAside(
      db.updateTable('account_sessions').set({ seen: new Date().toISOString() }).where('hash', '=', hash),
    );
  return actorOf(found);
}
