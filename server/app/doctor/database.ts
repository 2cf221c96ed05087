import { messageOf } from '@repartee/shared/errors';
import type { Diagnosis } from '@repartee/shared/models/trials';
import { counted } from '@repartee/shared/text/wording';
import { sql } from 'kysely';
import { isPostgres } from '../../base/database/dialect';
import { describeLocation } from '../../base/database/location';
import { appliedMigrations, migrationsNamed } from '../../base/database/migrate';
import { migrations } from '../../base/database/migrations';
import { connect } from '../../base/database/open';
import type { Database } from '../../base/database/schema';
import type { Workspace } from '../../core/workspace/workspace';

const QUERY_MS = 15_000;
const check = 'Database';

/** Makes and upgrades nothing, since an older server may be running on it. Only `ok` means that it can be read. */
export async function checkDatabase(workspace: Workspace): Promise<Diagnosis> {
  let db: Database | undefined;
  try {
    if (!workspace.hasDatabase)
      return { check, status: 'skipped', message: 'There is none yet. It is made when first needed.' };
    db = await connect(workspace.databaseLocation, QUERY_MS);
    return await examine(db, describeLocation(workspace.databaseLocation));
  } catch (error) {
    const advice = workspace.env.DATABASE_URL
      ? 'Check DATABASE_URL, and that PostgreSQL is running.'
      : 'Check that .repartee/repartee.db can be written, and that the disk has room. If it is damaged, restore a backup.';
    return { check, status: 'failed', message: messageOf(error), advice };
  } finally {
    await db?.destroy();
  }
}

async function examine(db: Database, place: string): Promise<Diagnosis> {
  const applied = Object.keys(migrationsNamed(await appliedMigrations(db), migrations));
  const due = Object.keys(migrations).length - applied.length;
  if (due > 0) {
    const message = `${place} answers, and lacks ${counted(due, 'migration')}.`;
    const advice = 'Back it up. The next start upgrades it; until then, channels and releases go unchecked.';
    return { check, status: 'warning', message, advice };
  }
  if (!isPostgres(db)) {
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db);
    if (rows[0]?.quick_check !== 'ok') throw new Error(`${place} is damaged: ${rows[0]?.quick_check}`);
  }
  // It matches no row, yet needs the right to write.
  await db.deleteFrom('locks').where('name', '=', '').execute();
  return { check, status: 'ok', message: `${place} can be read and written, and is up to date.` };
}
