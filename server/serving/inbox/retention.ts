import type { Database } from '../../base/database/schema';

const DAY_MS = 86_400_000;

export function cutoffOf(days: number, now = Date.now()): string {
  return new Date(now - days * DAY_MS).toISOString();
}

export async function retentionOf(db: Database, bot: string): Promise<number | null> {
  const row = await db.selectFrom('retention').select('days').where('bot', '=', bot).executeTakeFirst();
  return row?.days ?? null;
}

export async function setRetention(db: Database, bot: string, days: number | null): Promise<void> {
  if (days === null) await db.deleteFrom('retention').where('bot', '=', bot).execute();
  else
    await db
      .insertInto('retention')
      .values({ bot, days })
      .onConflict((conflict) => conflict.column('bot').doUpdateSet({ days }))
      .execute();
}
