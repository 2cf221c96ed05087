import type { DatabaseConnection, DialectAdapter } from 'kysely';
import { PostgresAdapter, type RawBuilder, sql } from 'kysely';
import type { Database } from './schema';

/** For the few statements that the two databases spell differently. */
export function isPostgres(db: Pick<Database, 'getExecutor'>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

/** Milliseconds since 1970 by the database's clock, the one that all processes share. */
export function databaseNow(db: Database): RawBuilder<number> {
  return isPostgres(db)
    ? sql`(extract(epoch from clock_timestamp())::float8 * 1000)`
    : sql`(unixepoch('subsec') * 1000)`;
}

export async function hasTable(db: Database, name: string): Promise<boolean> {
  const query = isPostgres(db)
    ? sql`select 1 from pg_tables where schemaname = current_schema() and tablename = ${name}`
    : sql`select 1 from sqlite_master where name = ${name}`;
  return (await query.execute(db)).rows.length > 0;
}

/** SQLite's one connection, by its adapter. An open transaction holds it, and so may use it without asking. */
export const soleConnections = new WeakMap<DialectAdapter, DatabaseConnection>();
