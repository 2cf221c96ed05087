import type { Measure } from '@repartee/shared/insights/measures';
import type { Migration } from 'kysely';
import type { ChatChannel } from './chats';
import { required } from './columns';

/** Sums by the hour. They hold none of the visitors' words, so they outlast the conversations. */
export interface InsightCountRow {
  bot: string;
  measure: Measure;
  /** In UTC, as `2027-03-01T09`. */
  hour: string;
  channel: ChatChannel;
  key: string;
  amount: number;
}

export const countKey = ['bot', 'measure', 'hour', 'channel', 'key'] as const;

export const hourOf = (time: string): string => time.slice(0, 13);

export const createInsights: Migration = {
  async up({ schema }) {
    await schema
      .createTable('insight_counts')
      .addColumn('bot', 'text', required)
      .addColumn('measure', 'text', required)
      .addColumn('hour', 'text', required)
      .addColumn('channel', 'text', required)
      .addColumn('key', 'text', required)
      .addColumn('amount', 'double precision', required)
      .addPrimaryKeyConstraint('insight_counts_key', [...countKey])
      .execute();
  },
};
