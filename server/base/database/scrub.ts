import { sql } from 'kysely';
import { isPostgres } from './dialect';
import type { Database } from './schema';

/** Every visitor of every process waits for a rewrite. */
const LARGEST_REWRITE_BYTES = 16 * 2 ** 20;
/** Writers also wait while the log is emptied, which a long reader such as a backup holds up. */
const PATIENCE_MS = 500;

/** SQLite keeps deleted text in its log, and traces of it where rows have moved. PostgreSQL vacuums by itself. */
export async function scrubDeleted(db: Database): Promise<void> {
  if (isPostgres(db)) return;
  await db.connection().execute(async (connection) => {
    const setting = async (name: string): Promise<number> =>
      Object.values((await sql<object>`pragma ${sql.raw(name)}`.execute(connection)).rows[0] ?? {})[0];
    if ((await setting('page_count')) * (await setting('page_size')) <= LARGEST_REWRITE_BYTES)
      await sql`vacuum`.execute(connection);
    const usual = await setting('busy_timeout');
    await setting(`busy_timeout = ${PATIENCE_MS}`);
    await setting('wal_checkpoint(truncate)').finally(() => setting(`busy_timeout = ${usual}`));
  });
}
