import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface EvaluationRow {
  id: string;
  bot: string;
  index_name: string;
  set_name: string;
  created: string;
  /** JSON: what the list of runs shows, so that listing reads no results. */
  outline: string;
  /** JSON: the result of each question. */
  results: string;
}

export const createEvaluations: Migration = {
  async up(db) {
    let table = db.schema.createTable('knowledge_evaluations').addColumn('id', 'text', primaryKey);
    for (const name of ['bot', 'index_name', 'set_name', 'created', 'outline', 'results'])
      table = table.addColumn(name, 'text', required);
    await table.execute();
  },
};
