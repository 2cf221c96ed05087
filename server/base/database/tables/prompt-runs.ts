import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface PromptRunRow {
  id: string;
  bot: string;
  prompt: string;
  created: string;
  /** JSON: what the list of runs shows, so that listing reads no cells. */
  summary: string;
  /** JSON: the whole run. */
  run: string;
}

export const createPromptRuns: Migration = {
  async up(db) {
    let table = db.schema.createTable('prompt_runs').addColumn('id', 'text', primaryKey);
    for (const name of ['bot', 'prompt', 'created', 'summary', 'run'])
      table = table.addColumn(name, 'text', required);
    await table.execute();
    await db.schema
      .createIndex('prompt_runs_by_prompt')
      .on('prompt_runs')
      .columns(['bot', 'prompt', 'created'])
      .execute();
  },
};
