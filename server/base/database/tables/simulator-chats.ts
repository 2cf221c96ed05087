import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface ConversationRow {
  id: string;
  bot: string;
  /** Where it was held. */
  source: 'simulator';
  created: string;
  updated: string;
}

export interface ConversationTurnRow {
  conversation: string;
  /** Counted from 0. */
  position: number;
  bot: string;
  /** JSON: a `RecordedTurn`. */
  take: string;
}

export const createConversations: Migration = {
  async up({ schema }) {
    let table = schema.createTable('conversations').addColumn('id', 'text', primaryKey);
    for (const name of ['bot', 'source', 'created', 'updated'])
      table = table.addColumn(name, 'text', required);
    await table.execute();
    await schema
      .createIndex('conversations_by_time')
      .on('conversations')
      .columns(['bot', 'updated'])
      .execute();
    await schema
      .createTable('conversation_turns')
      .addColumn('conversation', 'text', required)
      .addColumn('position', 'integer', required)
      .addColumn('bot', 'text', required)
      .addColumn('take', 'text', required)
      .addPrimaryKeyConstraint('conversation_turns_key', ['conversation', 'position'])
      .execute();
  },
};
