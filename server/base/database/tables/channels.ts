import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionMode, DeliveryStatus } from '@repartee/shared/channels/connection';
import { type Migration, sql } from 'kysely';
import { ofChat, required } from './columns';

/** A bot's account on one platform. */
export interface ConnectionRow {
  bot: string;
  channel: MessagingChannel;
  /** New at each connecting, so that work begun with older credentials ends. */
  revision: string;
  account: string;
  name: string;
  link: string;
  mode: ConnectionMode;
  /** Where the platform reaches this server. */
  origin: string | null;
  /** JSON: texts by name. */
  credentials: string;
  /** The webhook's token and the signatures of attachments are derived from it. */
  secret: string;
  /** JSON: the `Menu` that the platform has. */
  menu: string | null;
  menu_error: string | null;
  last_heard: string | null;
  /** Whether the last error still holds, and is one that stops every chat. */
  failing: 0 | 1;
  error: string | null;
  error_time: string | null;
}

/** One message for a platform. A chat's go out in the order of position and part. */
export interface OutboxRow {
  chat: string;
  /** Of the entry whose replies it comes from. */
  position: number;
  part: number;
  bot: string;
  channel: MessagingChannel;
  time: string;
  status: DeliveryStatus;
  /** Tries that have failed. */
  attempts: number;
  /** Milliseconds since 1970, before which it is not tried. */
  due: number;
  error: string | null;
  /** JSON: an `Address`. */
  address: string;
  /** JSON: a `Reply` that fits the channel. */
  body: string;
}

/** Spelled out, since SQLite uses a partial index only for a condition with no parameter. */
export const isUnsent = sql<boolean>`status in ('pending', 'failed')`;

export const createChannelTables: Migration = {
  async up({ schema }) {
    await schema
      .createTable('channel_connections')
      .addColumn('bot', 'text', required)
      .addColumn('channel', 'text', required)
      .addColumn('revision', 'text', required)
      .addColumn('account', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('link', 'text', required)
      .addColumn('mode', 'text', required)
      .addColumn('origin', 'text')
      .addColumn('credentials', 'text', required)
      .addColumn('secret', 'text', required)
      .addColumn('menu', 'text')
      .addColumn('menu_error', 'text')
      .addColumn('last_heard', 'text')
      .addColumn('failing', 'integer', required)
      .addColumn('error', 'text')
      .addColumn('error_time', 'text')
      .addPrimaryKeyConstraint('channel_connections_key', ['bot', 'channel'])
      .addUniqueConstraint('channel_connections_account', ['channel', 'account'])
      .execute();
    await schema
      .createTable('channel_outbox')
      .addColumn('chat', 'text', ofChat)
      .addColumn('position', 'integer', required)
      .addColumn('part', 'integer', required)
      .addColumn('bot', 'text', required)
      .addColumn('channel', 'text', required)
      .addColumn('time', 'text', required)
      .addColumn('status', 'text', required)
      .addColumn('attempts', 'integer', required)
      .addColumn('due', 'double precision', required)
      .addColumn('error', 'text')
      .addColumn('address', 'text', required)
      .addColumn('body', 'text', required)
      .addPrimaryKeyConstraint('channel_outbox_key', ['chat', 'position', 'part'])
      .execute();
    await schema
      .createIndex('channel_outbox_unsent')
      .on('channel_outbox')
      .columns(['bot', 'channel', 'status', 'time'])
      .where(sql<boolean>`status in ('pending', 'failed')`)
      .execute();
  },
};
