import type { Count } from '@repartee/shared/insights/measures';
import type { Database } from '../../base/database/schema';
import { countKey, hourOf, type InsightCountRow } from '../../base/database/tables/insights';

export interface Counted extends Pick<InsightCountRow, 'bot' | 'channel'> {
  time: string;
  counts: Count[];
}

const ROWS_AT_ONCE = 500;

export async function addCounts(db: Database, additions: Counted[]): Promise<void> {
  const sums = new Map<string, InsightCountRow>();
  for (const { bot, channel, time, counts } of additions) {
    for (const { measure, key, amount } of counts) {
      if (amount === 0) continue;
      const row = { bot, channel, hour: hourOf(time), measure, key, amount };
      const id = countKey.map((column) => row[column]).join('\n');
      sums.set(id, { ...row, amount: amount + (sums.get(id)?.amount ?? 0) });
    }
  }
  // One order for all writers, so that two of them cannot deadlock.
  const rows = [...sums].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    await db
      .insertInto('insight_counts')
      .values(rows.slice(start, start + ROWS_AT_ONCE))
      .onConflict((conflict) =>
        conflict
          .columns([...countKey])
          .doUpdateSet((row) => ({ amount: row('insight_counts.amount', '+', row.ref('excluded.amount')) })),
      )
      .execute();
  }
}
