import type { Migration } from 'kysely';
import { required } from './columns';

export interface MemoryRow {
  bot: string;
  person: string;
  /** JSON: a `Memory`. */
  memory: string;
  items: number;
  /** New each time the row is made, so that work begun before an erasure cannot write after it. */
  generation: string;
  /** Goes up with each write, which names the one that it read. */
  revision: number;
  /** The latest job to have written, which may be run again after a crash. */
  last_job: string | null;
  updated: string;
}

export const createMemories: Migration = {
  async up({ schema }) {
    let table = schema
      .createTable('memories')
      .addColumn('bot', 'text', required)
      .addColumn('person', 'text', required);
    for (const name of ['memory', 'generation', 'updated']) table = table.addColumn(name, 'text', required);
    for (const name of ['items', 'revision']) table = table.addColumn(name, 'integer', required);
    await table
      .addColumn('last_job', 'text')
      .addPrimaryKeyConstraint('memories_key', ['bot', 'person'])
      .execute();
  },
};
