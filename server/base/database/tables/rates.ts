import type { Migration } from 'kysely';
import { primaryKey, required } from './columns';

/** A rate limit's bucket, as all the servers on PostgreSQL have drawn on it. */
export interface RateBucketRow {
  /** A hash, since it may name a visitor's address. */
  subject: string;
  /** When the bucket is full again, in milliseconds since 1970 by the database's clock. */
  full_at: number;
}

export const createRateBuckets: Migration = {
  up: ({ schema }) =>
    schema
      .createTable('rate_buckets')
      .addColumn('subject', 'text', primaryKey)
      .addColumn('full_at', 'double precision', required)
      .execute(),
};
