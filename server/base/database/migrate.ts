import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { type Migration, sql } from 'kysely';
import { hasTable, isPostgres } from './dialect';
import type { Database } from './schema';

export type Migrations = Record<string, Migration>;

/** The name that Kysely leaves out when it lists tables. */
export const MIGRATIONS_TABLE = 'kysely_migration';
const ledger = sql.table(MIGRATIONS_TABLE);
/** Any number, so long as every version uses the same. */
const SCHEMA_LOCK = 7_265_706_172;

/** Makes other processes wait for the transaction. In SQLite, any transaction does. */
export async function lockSchema(transaction: Database): Promise<void> {
  if (isPostgres(transaction)) await sql`select pg_advisory_xact_lock(${SCHEMA_LOCK})`.execute(transaction);
}

export async function appliedMigrations(db: Database): Promise<string[]> {
  if (!(await hasTable(db, MIGRATIONS_TABLE))) return [];
  const { rows } = await sql<{ name: string }>`select name from ${ledger}`.execute(db);
  return rows.map(({ name }) => name).sort();
}

/** Fails if one of the names is unknown to this version. */
export function migrationsNamed(names: string[], migrations: Migrations): Migrations {
  const known = Object.entries(migrations).filter(([name]) => names.includes(name));
  if (known.length === names.length) return Object.fromEntries(known);
  throw new ReparteeError(
    'newer_database',
    'The database was written by a newer version of Repartee. Upgrade Repartee to open it.',
  );
}

/** Runs those that have not run, in the order of their names. Kysely's migrator lets two first starts collide. */
export async function migrate(transaction: Database, migrations: Migrations): Promise<void> {
  await requireUnicode(transaction);
  await lockSchema(transaction);
  try {
    await sql`create table if not exists ${ledger} (name text primary key, timestamp text not null)`.execute(
      transaction,
    );
    const applied = migrationsNamed(await appliedMigrations(transaction), migrations);
    for (const name of Object.keys(migrations).sort()) {
      if (Object.hasOwn(applied, name)) continue;
      await migrations[name]?.up(transaction);
      await sql`insert into ${ledger} values (${name}, ${new Date().toISOString()})`.execute(transaction);
    }
  } catch (error) {
    if (error instanceof ReparteeError) throw error;
    throw new ReparteeError('migration_failed', `The database could not be upgraded: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

/** In another encoding, all would go well until a visitor sent an emoji. */
async function requireUnicode(db: Database): Promise<void> {
  if (!isPostgres(db)) return;
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0]?.server_encoding;
  // SQL_ASCII keeps whatever bytes it is given.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  const remedy = 'Create one with "createdb --encoding=UTF8 --template=template0".';
  throw new ReparteeError('bad_database_encoding', `The database's encoding is ${encoding}. ${remedy}`);
}
