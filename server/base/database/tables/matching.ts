import type { Migration } from 'kysely';
import { required } from './columns';

/** The latest run on one table, or on two. */
export interface MatchRunRow {
  bot: string;
  id: string;
  a: string;
  /** Empty when a table is matched against itself. */
  b: string;
  created: string;
  /** JSON: the tables as they were, and what their fields decided. */
  matching: string;
}

/** What a person or a model decided. It outlives the run. */
export interface MatchDecisionRow {
  bot: string;
  /** A hash of the two records. */
  pair: string;
  /** JSON. */
  decision: string;
}

export const createMatchTables: Migration = {
  async up(db) {
    const tables = {
      match_runs: ['id', 'a', 'b', 'created', 'matching'],
      match_decisions: ['pair', 'decision'],
    } as const;
    for (const [name, columns] of Object.entries(tables)) {
      let table = db.schema.createTable<string>(name).addColumn<string>('bot', 'text', required);
      for (const each of columns) table = table.addColumn(each, 'text', required);
      await table.addPrimaryKeyConstraint(`${name}_key`, ['bot', columns[0]]).execute();
    }
  },
};
