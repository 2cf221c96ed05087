import { ReparteeError } from '@repartee/shared/errors';
import { CompiledQuery, type Kysely, sql } from 'kysely';
import { version } from '../../../package.json';
import { isPostgres } from '../../base/database/dialect';
import { layoutOf, type TableLayout } from '../../base/database/layout';
import { appliedMigrations, type Migrations, migrationsNamed } from '../../base/database/migrate';
import type { Database } from '../../base/database/schema';
import { type BackupLine, type BackupRow, FORMAT } from './format';

/** They belong to running processes, and mean nothing in a copy. */
export const LEFT_OUT = ['locks', 'rate_buckets', 'retry_tickets'];

const ROWS_AT_ONCE = 100;
const BLOBS_AT_ONCE = 4;

/** All that a database holds, as it was at one moment. Writers are not held up, and nothing is migrated. */
export async function* dump(db: Database, migrations: Migrations): AsyncGenerator<BackupLine> {
  const snapshot = await db
    .startTransaction()
    .setIsolationLevel('repeatable read')
    .setAccessMode('read only')
    .execute();
  try {
    const applied = await appliedMigrations(snapshot);
    if (applied.length === 0) throw nothingStored();
    const tables = await layoutOf(migrationsNamed(applied, migrations));
    yield { repartee_backup: FORMAT, version, created: new Date().toISOString(), migrations: applied };
    const counts: Record<string, number> = {};
    for (const table of tables.filter(({ name }) => !LEFT_OUT.includes(name))) {
      yield { table: table.name, columns: table.columns };
      let count = 0;
      for await (const row of rowsOf(snapshot, table)) {
        count++;
        yield table.columns.map((column) => spelled(row[column]));
      }
      counts[table.name] = count;
    }
    yield { rows: counts };
  } finally {
    await snapshot.rollback().execute();
  }
}

function spelled(value: unknown): BackupRow[number] {
  return Buffer.isBuffer(value) ? value.toString('base64') : (value as BackupRow[number]);
}

async function* rowsOf(
  snapshot: Database,
  { name, blobs }: TableLayout,
): AsyncGenerator<Record<string, unknown>> {
  const all = (snapshot as unknown as Kysely<Record<string, Record<string, unknown>>>)
    .selectFrom(name)
    .selectAll();
  if (!isPostgres(snapshot)) return yield* all.stream();
  await sql`declare dumped no scroll cursor for ${all}`.execute(snapshot);
  const next = CompiledQuery.raw(`fetch ${blobs.length ? BLOBS_AT_ONCE : ROWS_AT_ONCE} from dumped`);
  for (;;) {
    const { rows } = await snapshot.executeQuery<Record<string, unknown>>(next);
    if (rows.length === 0) break;
    yield* rows;
  }
  await sql`close dumped`.execute(snapshot);
}

export function nothingStored(): ReparteeError {
  return new ReparteeError(
    'database_not_found',
    'Repartee has stored nothing there. Check the folder, and whether DATABASE_URL is set as it is for the server.',
  );
}
