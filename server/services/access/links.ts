import { randomUUID } from 'node:crypto';
import { ROLES, type Role } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';
import { hashToken, newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import type { AccountLinkRow, AccountRow } from '../../base/database/tables/access';
import { findAccount, hasOwner, requireAccount, setPassword } from './accounts';
import { hashPassword } from './passwords';

const lifetimeHours: Record<AccountLinkRow['kind'], number> = { setup: 24, invitation: 7 * 24, reset: 24 };

export const madeLinkSchema = z.object({
  url: z.string().describe('Shown this once. It works one time.'),
  expires: z.string(),
});

export type MadeLink = z.infer<typeof madeLinkSchema>;

export const invitationSchema = z.object({
  id: z.string(),
  email: z.string().nullable(),
  role: z.enum(ROLES),
  expires: z.string(),
});

/** Where a link points, and the account of whoever makes it. */
interface Maker {
  origin: string;
  account?: string;
}

type Purpose = Pick<AccountLinkRow, 'kind' | 'role'> & Partial<Pick<AccountLinkRow, 'email' | 'account'>>;

async function makeLink(db: Database, maker: Maker, purpose: Purpose): Promise<MadeLink> {
  const token = newToken();
  const expires = new Date(Date.now() + lifetimeHours[purpose.kind] * 3_600_000).toISOString();
  // A new link for a person replaces the one that they had.
  await db
    .deleteFrom('account_links')
    .where((eb) =>
      eb.or([eb('expires', '<=', new Date().toISOString()), eb('email', '=', purpose.email ?? '')]),
    )
    .execute();
  await db
    .insertInto('account_links')
    .values({ ...purpose, id: randomUUID(), hash: hashToken(token), made_by: maker.account, expires })
    .execute();
  // A fragment reaches no proxy's log.
  return { url: `${maker.origin}/join#${token}`, expires };
}

export function makeSetupLink(db: Database, origin: string): Promise<MadeLink> {
  return makeLink(db, { origin }, { kind: 'setup', role: 'owner' });
}

export async function invite(db: Database, maker: Maker, email: string, role: Role): Promise<MadeLink> {
  if (await findAccount(db, 'email', email)) throw emailTaken(email);
  return makeLink(db, maker, { kind: 'invitation', role, email });
}

export function makeResetLink(
  db: Database,
  maker: Maker,
  { id, email, role }: AccountRow,
): Promise<MadeLink> {
  return makeLink(db, maker, { kind: 'reset', role, email, account: id });
}

const unexpired = (db: Database) =>
  db.selectFrom('account_links').where('expires', '>', new Date().toISOString());

export function listInvitations(db: Database): Promise<z.infer<typeof invitationSchema>[]> {
  return unexpired(db)
    .select(['id', 'email', 'role', 'expires'])
    .where('kind', '=', 'invitation')
    .orderBy('expires')
    .execute();
}

export async function withdrawInvitation(db: Database, id: string): Promise<void> {
  const { numDeletedRows } = await db.deleteFrom('account_links').where('id', '=', id).executeTakeFirst();
  if (!numDeletedRows) throw linkGone();
}

export async function findLink(db: Database, token: string): Promise<AccountLinkRow | undefined> {
  const link = await unexpired(db).selectAll().where('hash', '=', hashToken(token)).executeTakeFirst();
  return link?.kind === 'setup' && (await hasOwner(db)) ? undefined : link;
}

/** Spends a link, to make its account or to set that account's password. */
export async function redeemLink(
  db: Database,
  link: AccountLinkRow,
  given: { name?: string; email?: string; password: string },
): Promise<AccountRow> {
  const hash = await hashPassword(given.password);
  return db.transaction().execute(async (trx) => {
    // Each start of a server prints a setup link, and the first that is used spends them all.
    const spent = await trx
      .deleteFrom('account_links')
      .where(link.kind === 'setup' ? 'kind' : 'id', '=', link.kind === 'setup' ? link.kind : link.id)
      .returning('id')
      .execute();
    if (!spent.some(({ id }) => id === link.id)) throw linkGone();
    if (link.account) {
      await setPassword(trx, link.account, hash);
      return requireAccount(trx, 'id', link.account);
    }
    const email = link.email ?? given.email;
    if (!email || !given.name)
      throw new ReparteeError('invalid_request', 'A new account needs a name and an email address.');
    const account = await trx
      .insertInto('accounts')
      .values({
        id: randomUUID(),
        email,
        name: given.name,
        role: link.role,
        password_hash: hash,
        created: new Date().toISOString(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!account) throw emailTaken(email);
    return account;
  });
}

export const linkGone = (): ReparteeError =>
  new ReparteeError(
    'link_not_found',
    'This link has been used, has expired or was withdrawn. Ask for a new one.',
  );

const emailTaken = (email: string) => new ReparteeError('account_exists', `${email} already has an account.`);
