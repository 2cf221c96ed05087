import type { Migration } from 'kysely';
import { required } from './columns';

export interface ToTeachRow {
  bot: string;
  /** A hash of the locale and the text, so that a message said again is counted and not listed twice. */
  id: string;
  locale: string;
  text: string;
  /** The intent that the bot acted on; null when it found none. */
  intent: string | null;
  /** JSON: the best few intents with their confidences. */
  ranking: string;
  times: number;
  last_seen: string;
}

export const createLanguageInbox: Migration = {
  async up(db) {
    await db.schema
      .createTable('language_inbox')
      .addColumn('bot', 'text', required)
      .addColumn('id', 'text', required)
      .addColumn('locale', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('intent', 'text')
      .addColumn('ranking', 'text', required)
      .addColumn('times', 'integer', required)
      .addColumn('last_seen', 'text', required)
      .addPrimaryKeyConstraint('language_inbox_key', ['bot', 'id'])
      .execute();
  },
};
