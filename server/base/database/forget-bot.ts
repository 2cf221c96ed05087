import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { layoutOf } from './layout';
import { migrations } from './migrations';
import type { Database } from './schema';

const CHATS_AT_ONCE = 50;
/** Lets other bots' visitors in, those of other processes too. */
const REST_MS = 10;

/** Removes a deleted bot's rows, so that a new bot of the same name does not inherit them. */
export async function forgetBot(db: Database, bot: string): Promise<void> {
  const some = db.selectFrom('chats').select('id').where('bot', '=', bot).limit(CHATS_AT_ONCE);
  while ((await db.deleteFrom('chats').where('id', 'in', some).executeTakeFirstOrThrow()).numDeletedRows > 0)
    await sleep(REST_MS);
  const owned = (await layoutOf(migrations)).filter(({ columns }) => columns.includes('bot'));
  await db.transaction().execute(async (transaction) => {
    for (const { name } of owned.toReversed())
      await sql`delete from ${sql.table(name)} where bot = ${bot}`.execute(transaction);
  });
}
