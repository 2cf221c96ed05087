import { existsSync, realpathSync } from 'node:fs';
import { ReparteeError } from '@repartee/shared/errors';
import { migrations as allMigrations } from '../../base/database/migrations';
import { connect } from '../../base/database/open';
import { describePlace, type Place } from '../../base/database/place';
import { isServerRunning } from '../../base/database/presence';
import type { Database } from '../../base/database/tables';
import { dump, nothingStored } from './dump';
import { kindOfFile, readBackup, writeBackup } from './file';
import type { Counts, Line } from './format';
import { load } from './load';

export interface BackupOptions {
  /** Allows what is already there to be lost. */
  replace?: boolean;
}

async function using<Result>(place: Place, work: (db: Database) => Promise<Result>): Promise<Result> {
  const db = await connect(place);
  return work(db).finally(() => db.destroy());
}

export async function backUp(
  place: Place,
  file: string,
  { replace }: BackupOptions = {},
  migrations = allMigrations,
): Promise<Counts> {
  if (place.kind === 'sqlite' && !existsSync(place.file)) throw nothingStored();
  if (existsSync(file)) {
    const isBackup = (await kindOfFile(file)) === 'gzip';
    const remedy = isBackup
      ? 'Choose another name, or add --replace.'
      : 'It is no backup, so choose another name.';
    if (!isBackup || !replace) throw new ReparteeError('file_exists', `${file} already exists. ${remedy}`);
  }
  return using(place, (db) => writeBackup(file, dump(db, migrations)));
}

/** `file` is a backup, or a SQLite database, which is how one moves to PostgreSQL. */
export async function restore(
  place: Place,
  file: string,
  options: BackupOptions = {},
  migrations = allMigrations,
): Promise<Counts> {
  const loadFrom = (lines: AsyncIterable<Line>) =>
    using(place, async (db) => {
      await requireStopped(db, place);
      return load(db, lines, migrations, options);
    });
  if ((await kindOfFile(file)) !== 'sqlite') return loadFrom(readBackup(file));

  if (place.kind === 'sqlite' && existsSync(place.file) && realpathSync(place.file) === realpathSync(file))
    throw new ReparteeError('same_database', `${file} is the database in use. To move it, set DATABASE_URL.`);
  const source: Place = { kind: 'sqlite', file };
  return using(source, async (db) => {
    await requireStopped(db, source);
    return loadFrom(dump(db, migrations));
  });
}

/** A server would go on writing to a source, and would act on a target with what it remembers of the old one. */
async function requireStopped(db: Database, place: Place): Promise<void> {
  if (!(await isServerRunning(db))) return;
  throw new ReparteeError(
    'database_in_use',
    `A server is using ${describePlace(place)}. Stop it first; one that was killed counts for 8 more seconds.`,
  );
}
