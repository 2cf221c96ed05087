import type { Channel } from '@repartee/shared/bot/platforms/table';
import type { ChatStatus, Rating } from '@repartee/shared/chat-api/wire';
import { type Migration, sql } from 'kysely';
import { ofChat, primaryKey, required } from './columns';

/** Where a chat is held. The engine takes `openai` as `web`. */
export type ChatChannel = Channel | 'openai';

/** A conversation with a published bot. Deleting the row deletes its inputs and entries. */
export interface ChatRow {
  id: string;
  bot: string;
  channel: ChatChannel;
  /** Unique within the bot and channel. On the web, the hash of the conversation's token. */
  key: string;
  /** The `user.id` that memory is kept under. */
  person: string | null;
  name: string | null;
  /** The `searchKey` of the name and the person. */
  search: string;
  /** JSON: what the channel needs in order to reply. */
  address: string | null;
  status: ChatStatus;
  /** When the state next has something to send. */
  due: string | null;
  /** The position of the last input that was stored. */
  queued: number;
  /** The position of the last input that was applied. Moving it on by one is the fence of each commit. */
  applied: number;
  created: string;
  /** The time of the last entry. */
  updated: string;
  /** The time of the visitor's last message. */
  last_heard: string | null;
  /** JSON: a `DialogueState`. */
  state: string;
}

/** An input that is stored and not applied yet. */
export interface ChatInputRow {
  chat: string;
  position: number;
  bot: string;
  dedupe: string | null;
  /** When it arrived. */
  time: string;
  /** The process that is to run it, until the database's clock has passed `lease`. */
  worker: string;
  lease: number;
  /** How many times it has been run after the first. */
  retries: number;
  stopped: 0 | 1;
  /** JSON: a `ChatInput`. */
  body: string;
}

/** What one input did. It has that input's position, kind and time; an input that did nothing leaves a gap. */
export interface ChatEntryRow {
  chat: string;
  position: number;
  bot: string;
  time: string;
  kind: string;
  /** Null when the input failed before a release was opened. */
  release: number | null;
  dedupe: string | null;
  rating: Rating | null;
  /** Whether insights have taken it in. */
  counted: number;
  /** These five are of the turn's `TurnFacts`. */
  missed: 0 | 1;
  nobody_came: 0 | 1;
  intent: string | null;
  answer: string | null;
  error: string | null;
  /** The hashes of the payloads that its replies offer. */
  offers: string | null;
  /** The `searchKey` of all that was said. */
  search: string;
  /** JSON: an `EntryBody`. */
  body: string;
}

// Long columns come last, so that SQLite reads the others without following overflow pages.
export const createChats: Migration = {
  async up({ schema }) {
    await schema
      .createTable('chats')
      .addColumn('id', 'text', primaryKey)
      .addColumn('bot', 'text', required)
      .addColumn('channel', 'text', required)
      .addColumn('key', 'text', required)
      .addColumn('person', 'text')
      .addColumn('name', 'text')
      .addColumn('search', 'text', required)
      .addColumn('address', 'text')
      .addColumn('status', 'text', required)
      .addColumn('due', 'text')
      .addColumn('queued', 'integer', required)
      .addColumn('applied', 'integer', required)
      .addColumn('created', 'text', required)
      .addColumn('updated', 'text', required)
      .addColumn('last_heard', 'text')
      .addColumn('state', 'text', required)
      .addUniqueConstraint('chats_key', ['bot', 'channel', 'key'])
      .execute();
    await schema.createIndex('chats_by_time').on('chats').columns(['bot', 'updated']).execute();
    await schema
      .createIndex('chats_with_people')
      .on('chats')
      .columns(['bot', 'status', 'updated'])
      .where('status', '<>', 'bot')
      .execute();
    await schema.createIndex('chats_by_person').on('chats').columns(['bot', 'person']).execute();
    await schema.createIndex('chats_due').on('chats').column('due').where('due', 'is not', null).execute();

    await schema
      .createTable('chat_inputs')
      .addColumn('chat', 'text', ofChat)
      .addColumn('position', 'integer', required)
      .addColumn('bot', 'text', required)
      .addColumn('dedupe', 'text')
      .addColumn('time', 'text', required)
      .addColumn('worker', 'text', required)
      .addColumn('lease', 'double precision', required)
      .addColumn('retries', 'integer', required)
      .addColumn('stopped', 'integer', required)
      .addColumn('body', 'text', required)
      .addPrimaryKeyConstraint('chat_inputs_key', ['chat', 'position'])
      .execute();

    await schema
      .createTable('chat_entries')
      .addColumn('chat', 'text', ofChat)
      .addColumn('position', 'integer', required)
      .addColumn('bot', 'text', required)
      .addColumn('time', 'text', required)
      .addColumn('kind', 'text', required)
      .addColumn('release', 'integer')
      .addColumn('dedupe', 'text')
      .addColumn('rating', 'text')
      .addColumn('counted', 'integer', required)
      .addColumn('missed', 'integer', required)
      .addColumn('nobody_came', 'integer', required)
      .addColumn('intent', 'text')
      .addColumn('answer', 'text')
      .addColumn('error', 'text')
      .addColumn('offers', 'text')
      .addColumn('search', 'text', required)
      .addColumn('body', 'text', required)
      .addPrimaryKeyConstraint('chat_entries_key', ['chat', 'position'])
      .execute();
    await schema
      .createIndex('chat_entries_once')
      .unique()
      .on('chat_entries')
      .columns(['chat', 'dedupe'])
      .where('dedupe', 'is not', null)
      .execute();
    await schema
      .createIndex('chat_entries_uncounted')
      .on('chat_entries')
      .column('time')
      .where(sql.ref('counted'), '=', 0)
      .execute();
  },
};
