import { ROLES, type Role } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import { z } from 'zod';
import type { Database } from '../../base/database/schema';
import type { AccountRow } from '../../base/database/tables/access';

/** No mail is ever sent, so an address need only look like one. */
export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@]+@[^\s@]+$/, 'Give an email address, such as ada@example.com.');

export const accountSchema = z.object({
  id: z.string(),
  email: z.string(),
  name: z.string(),
  role: z.enum(ROLES),
  created: z.string(),
});

export type Account = z.infer<typeof accountSchema>;

export function listAccounts(db: Database): Promise<Account[]> {
  return db
    .selectFrom('accounts')
    .select(['id', 'email', 'name', 'role', 'created'])
    .orderBy('created')
    .orderBy('email')
    .execute();
}

export function findAccount(
  db: Database,
  by: 'id' | 'email',
  value: string,
): Promise<AccountRow | undefined> {
  return db.selectFrom('accounts').selectAll().where(by, '=', value).executeTakeFirst();
}

export async function requireAccount(db: Database, by: 'id' | 'email', value: string): Promise<AccountRow> {
  const account = await findAccount(db, by, value);
  if (!account) throw new ReparteeError('account_not_found', `There is no account with the ${by} ${value}.`);
  return account;
}

export async function hasOwner(db: Database): Promise<boolean> {
  return !!(await db
    .selectFrom('accounts')
    .select('id')
    .where('role', '=', 'owner')
    .limit(1)
    .executeTakeFirst());
}

/** Ends every session of the account, and voids any link that would set another password. */
export async function setPassword(trx: Database, account: string, hash: string): Promise<void> {
  await trx.updateTable('accounts').set({ password_hash: hash }).where('id', '=', account).execute();
  await trx.deleteFrom('account_sessions').where('account', '=', account).execute();
  await trx.deleteFrom('account_links').where('account', '=', account).execute();
}

/** The links that an owner made go with the role, or they would be a way back to it. */
export function changeRole(db: Database, id: string, role: Role): Promise<void> {
  return keepingAnOwner(db, id, async (trx) => {
    await trx.updateTable('accounts').set({ role }).where('id', '=', id).execute();
    if (role !== 'owner') await trx.deleteFrom('account_links').where('made_by', '=', id).execute();
  });
}

export function removeAccount(db: Database, id: string): Promise<void> {
  return keepingAnOwner(db, id, (trx) => trx.deleteFrom('accounts').where('id', '=', id).execute());
}

function keepingAnOwner(
  db: Database,
  id: string,
  change: (trx: Database) => Promise<unknown>,
): Promise<void> {
  return db.transaction().execute(async (trx) => {
    // Locks the owners' rows, so that two owners cannot each remove the other.
    await trx.updateTable('accounts').set({ role: 'owner' }).where('role', '=', 'owner').execute();
    const { role } = await requireAccount(trx, 'id', id);
    await change(trx);
    if (role === 'owner' && !(await hasOwner(trx)))
      throw new ReparteeError(
        'last_owner_conflict',
        'This is the only owner. Make someone else an owner first.',
      );
  });
}
