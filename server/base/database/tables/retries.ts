import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

/** A request that its client may send again. It holds none of the visitor's words. */
export interface RetryTicketRow {
  /** The hash of the caller and of the client's own name for the request; random if it gave none. */
  id: string;
  /** The hash of the caller and of what was sent. */
  fingerprint: string;
  /** Random. The ids and tokens of the answer are made from it, so every try gets the same. */
  seed: string;
  /** JSON: the place in a chat's queue, once the message is stored. */
  input: string | null;
  /** Whether the client hung up before it had its answer. */
  abandoned: 0 | 1;
  /** Milliseconds since 1970. */
  expires: number;
}

export const createRetries: Migration = {
  async up({ schema }) {
    await schema
      .createTable('retry_tickets')
      .addColumn('id', 'text', primaryKey)
      .addColumn('fingerprint', 'text', required)
      .addColumn('seed', 'text', required)
      .addColumn('input', 'text')
      .addColumn('abandoned', 'integer', required)
      .addColumn('expires', 'double precision', required)
      .execute();
    for (const name of ['fingerprint', 'expires'])
      await schema.createIndex(`retry_tickets_by_${name}`).on('retry_tickets').column(name).execute();
    await schema.alterTable('openai_answers').addColumn('response', 'text').execute();
    await schema.createIndex('openai_answers_by_response').on('openai_answers').column('response').execute();
  },
};
