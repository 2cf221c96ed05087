import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

export interface LockRow {
  name: string;
  holder: string;
  /** Milliseconds since 1970 by the database's clock, so that the machines' own need not agree. */
  expires: number;
}

export const createLocks: Migration = {
  up: ({ schema }) =>
    schema
      .createTable('locks')
      .addColumn('name', 'text', primaryKey)
      .addColumn('holder', 'text', required)
      .addColumn('expires', 'double precision', required)
      .execute(),
};
