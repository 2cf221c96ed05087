import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

/** A bot with no row keeps its conversations for good. */
export interface RetentionRow {
  bot: string;
  days: number;
}

export const createRetention: Migration = {
  async up({ schema }) {
    await schema
      .createTable('retention')
      .addColumn('bot', 'text', primaryKey)
      .addColumn('days', 'integer', required)
      .execute();
  },
};
