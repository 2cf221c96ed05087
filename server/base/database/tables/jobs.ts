import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface JobRow {
  /** Sorts in the order of arrival. */
  id: string;
  bot: string;
  kind: string;
  /** 1 if a visitor's turn queued it: it runs on the live release, in any process. Else it runs on the draft. */
  published: 0 | 1;
  /** Whom the job is about. A bot's jobs of one kind about one person run one at a time, in order. */
  person: string;
  /** JSON. */
  payload: string;
  /** When a worker may next take it. Taking it moves this ahead, so a dead worker's job comes back by itself. */
  due: string;
  attempts: number;
  /** `failed`: out of attempts, and waiting for someone to retry it. */
  status: 'open' | 'failed';
  error: string | null;
}

export const createJobs: Migration = {
  async up({ schema }) {
    let table = schema.createTable('jobs').addColumn('id', 'text', primaryKey);
    for (const name of ['bot', 'kind', 'person', 'payload', 'due', 'status'])
      table = table.addColumn(name, 'text', required);
    await table
      .addColumn('attempts', 'integer', required)
      .addColumn('published', 'integer', required)
      .addColumn('error', 'text')
      .execute();
    await schema.createIndex('jobs_by_time').on('jobs').columns(['status', 'due']).execute();
    await schema.createIndex('jobs_by_person').on('jobs').columns(['bot', 'person', 'kind', 'id']).execute();
  },
};
