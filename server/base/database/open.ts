import { Kysely } from 'kysely';
import type { DatabaseLocation } from './location';
import { appliedMigrations, migrate } from './migrate';
import { migrations as allMigrations } from './migrations';
import type { Database, Tables } from './schema';

/** A network that drops packets gives no error, so a query to PostgreSQL that takes this long has failed. */
const QUERY_TIMEOUT_MS = 60_000;

/** Opens the database as it is, and runs no migration. */
export async function connect(location: DatabaseLocation, queryTimeoutMs?: number): Promise<Database> {
  const dialect =
    location.kind === 'sqlite'
      ? (await import('./sqlite')).sqliteDialect(location.file)
      : (await import('./postgres')).postgresDialect(location.url, location.connections, queryTimeoutMs);
  return new Kysely<Tables>({ dialect });
}

export async function openDatabase(
  location: DatabaseLocation,
  migrations = allMigrations,
): Promise<Database> {
  const db = await connect(location);
  try {
    // Reading first lets a database open while another process is writing to it.
    const isCurrent = (await appliedMigrations(db)).join() === Object.keys(migrations).sort().join();
    if (!isCurrent) await db.transaction().execute((transaction) => migrate(transaction, migrations));
  } catch (error) {
    await db.destroy();
    throw error;
  }
  if (location.kind === 'sqlite') return db;
  // Only migrations may take as long as they need.
  await db.destroy();
  return connect(location, QUERY_TIMEOUT_MS);
}
