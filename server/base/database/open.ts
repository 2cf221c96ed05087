import { Kysely } from 'kysely';
import { migrate } from './migrate';
import { migrations as allMigrations } from './migrations';
import type { Place } from './place';
import type { Database, Tables } from './tables';

/** A network that drops packets gives no error, so a query to PostgreSQL that takes this long has failed. */
const QUERY_TIMEOUT_MS = 60_000;

/** As it is, with no migration run. */
export async function connect(place: Place, queryTimeoutMs?: number): Promise<Database> {
  const dialect =
    place.kind === 'sqlite'
      ? (await import('./sqlite')).sqliteDialect(place.file)
      : (await import('./postgres')).postgresDialect(place.url, place.connections, queryTimeoutMs);
  return new Kysely<Tables>({ dialect });
}

export async function openDatabase(place: Place, migrations = allMigrations): Promise<Database> {
  const db = await connect(place);
  try {
    await db.transaction().execute((transaction) => migrate(transaction, migrations));
  } catch (error) {
    await db.destroy();
    throw error;
  }
  if (place.kind === 'sqlite') return db;
  // Only migrations may take as long as they need.
  await db.destroy();
  return connect(place, QUERY_TIMEOUT_MS);
}
