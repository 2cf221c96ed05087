import { type ExpressionBuilder, type RawBuilder, sql } from 'kysely';
import { databaseNow } from '../../base/database/dialect';
import type { Database, Tables } from '../../base/database/schema';
import type { ChatInputRow } from '../../base/database/tables/chats';

// A lease only says who should run an input. The commit's fence, not the clock, keeps it from being applied twice.

const LEASE_MS = 5000;
export const RENEW_MS = 1000;

export function leaseEnd(db: Database, ms = LEASE_MS): RawBuilder<number> {
  return sql`${databaseNow(db)} + ${sql.lit(ms)}`;
}

export type Leased = Pick<ChatInputRow, 'chat' | 'position' | 'bot' | 'retries' | 'stopped'>;

/** Extends a worker's leases, and if it `takesOver`, gives it those that others have let run out. */
export async function renewLeases(db: Database, worker: string, takesOver: boolean): Promise<Leased[]> {
  const isDue = ({ eb, or, and }: ExpressionBuilder<Tables, 'chat_inputs'>) =>
    or([
      ...(takesOver ? [eb('lease', '<', databaseNow(db))] : []),
      and([eb('worker', '=', worker), eb('lease', '<', leaseEnd(db, LEASE_MS - RENEW_MS / 2))]),
    ]);
  // Reading first spares an idle server a write.
  if (!(await db.selectFrom('chat_inputs').select('chat').where(isDue).limit(1).executeTakeFirst()))
    return [];
  const leased = await db
    .updateTable('chat_inputs')
    .set({ worker, lease: leaseEnd(db) })
    .where(isDue)
    .returning(['chat', 'position', 'bot', 'retries', 'stopped'])
    .execute();
  return leased.sort((a, b) => a.position - b.position);
}

export async function giveUpLeases(db: Database, worker: string): Promise<void> {
  await db.updateTable('chat_inputs').set({ lease: 0 }).where('worker', '=', worker).execute();
}
