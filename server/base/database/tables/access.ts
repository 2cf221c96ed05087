import type { Role } from '@repartee/shared/access/roles';
import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface AccountRow {
  id: string;
  email: string;
  name: string;
  role: Role;
  password_hash: string;
  created: string;
}

interface SessionRow {
  hash: string;
  account: string;
  created: string;
  seen: string;
}

/** A link that works once: it makes an account, or sets the password of `account`. */
export interface AccountLinkRow {
  id: string;
  hash: string;
  kind: 'setup' | 'invitation' | 'reset';
  role: Role;
  email: string | null;
  account: string | null;
  made_by: string | null;
  expires: string;
}

/** Tries at a password, by whatever they are counted against. */
interface AttemptRow {
  subject: string;
  tries: number;
  expires: string;
}

interface ApiKeyRow {
  id: string;
  bot: string;
  name: string;
  hash: string;
  /** The key's last characters, to tell it by. */
  ending: string;
  created: string;
  last_used: string | null;
}

interface SigningSecretRow {
  bot: string;
  secret: string;
  created: string;
  /** The secret before the last rotation, honoured until `previous_expires`. */
  previous: string | null;
  previous_expires: string | null;
}

/** What a bot's visitors cost on one day, by UTC. */
export interface SpendRow {
  bot: string;
  day: string;
  calls: number;
  tokens: number;
  cost: number;
}

export type AccessTables = {
  accounts: AccountRow;
  account_sessions: SessionRow;
  account_links: AccountLinkRow;
  sign_in_attempts: AttemptRow;
  api_keys: ApiKeyRow;
  signing_secrets: SigningSecretRow;
  model_spend: SpendRow;
};

export const createAccessTables: Migration = {
  async up({ schema }) {
    await schema
      .createTable('accounts')
      .addColumn('id', 'text', primaryKey)
      .addColumn('email', 'text', (column) => column.notNull().unique())
      .addColumn('name', 'text', required)
      .addColumn('role', 'text', required)
      .addColumn('password_hash', 'text', required)
      .addColumn('created', 'text', required)
      .execute();
    await schema
      .createTable('account_sessions')
      .addColumn('hash', 'text', primaryKey)
      .addColumn('account', 'text', (column) =>
        column.notNull().references('accounts.id').onDelete('cascade'),
      )
      .addColumn('created', 'text', required)
      .addColumn('seen', 'text', required)
      .execute();
    await schema
      .createTable('account_links')
      .addColumn('id', 'text', primaryKey)
      .addColumn('hash', 'text', (column) => column.notNull().unique())
      .addColumn('kind', 'text', required)
      .addColumn('role', 'text', required)
      .addColumn('email', 'text')
      .addColumn('made_by', 'text', (column) => column.references('accounts.id').onDelete('cascade'))
      .addColumn('account', 'text', (column) => column.references('accounts.id').onDelete('cascade'))
      .addColumn('expires', 'text', required)
      .execute();
    await schema
      .createTable('sign_in_attempts')
      .addColumn('subject', 'text', primaryKey)
      .addColumn('tries', 'integer', required)
      .addColumn('expires', 'text', required)
      .execute();
    await schema
      .createTable('api_keys')
      .addColumn('id', 'text', primaryKey)
      .addColumn('bot', 'text', required)
      .addColumn('name', 'text', required)
      .addColumn('hash', 'text', (column) => column.notNull().unique())
      .addColumn('ending', 'text', required)
      .addColumn('created', 'text', required)
      .addColumn('last_used', 'text')
      .addUniqueConstraint('api_keys_name', ['bot', 'name'])
      .execute();
    await schema
      .createTable('signing_secrets')
      .addColumn('bot', 'text', primaryKey)
      .addColumn('secret', 'text', required)
      .addColumn('created', 'text', required)
      .addColumn('previous', 'text')
      .addColumn('previous_expires', 'text')
      .execute();
    await schema
      .createTable('model_spend')
      .addColumn('bot', 'text', required)
      .addColumn('day', 'text', required)
      .addColumn('calls', 'integer', required)
      .addColumn('tokens', 'double precision', required)
      .addColumn('cost', 'double precision', required)
      .addPrimaryKeyConstraint('model_spend_day', ['bot', 'day'])
      .execute();
  },
};
