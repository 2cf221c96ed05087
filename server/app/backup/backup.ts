import { existsSync, realpathSync } from 'node:fs';
import { ReparteeError } from '@repartee/shared/errors';
import { Cipher } from '../../base/crypto/cipher';
import { type DatabaseLocation, describeLocation } from '../../base/database/location';
import { migrations as allMigrations } from '../../base/database/migrations';
import { connect } from '../../base/database/open';
import { isServerRunning } from '../../base/database/presence';
import type { Database } from '../../base/database/schema';
import { dump, nothingStored } from './dump';
import { encrypting } from './encrypt';
import { kindOfFile, readBackup, writeBackup } from './file';
import type { BackupLine, Counts } from './format';
import { load } from './load';

export interface BackupOptions {
  /** Allows what is already there to be lost. */
  replace?: boolean;
}

async function using<Result>(
  location: DatabaseLocation,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await connect(location);
  return work(db).finally(() => db.destroy());
}

export async function backUp(
  location: DatabaseLocation,
  file: string,
  { replace, cipher = new Cipher({}) }: BackupOptions & { cipher?: Cipher } = {},
  migrations = allMigrations,
): Promise<Counts> {
  if (location.kind === 'sqlite' && !existsSync(location.file)) throw nothingStored();
  if (existsSync(file)) {
    const isBackup = (await kindOfFile(file)) === 'gzip';
    const remedy = isBackup
      ? 'Choose another name, or add --replace.'
      : 'It is no backup, so choose another name.';
    if (!isBackup || !replace) throw new ReparteeError('file_exists', `${file} already exists. ${remedy}`);
  }
  return using(location, (db) => writeBackup(file, encrypting(dump(db, migrations), cipher)));
}

/** `file` is a backup, or a SQLite database, which is how one moves to PostgreSQL. */
export async function restore(
  location: DatabaseLocation,
  file: string,
  options: BackupOptions = {},
  migrations = allMigrations,
): Promise<Counts> {
  const loadFrom = (lines: AsyncIterable<BackupLine>) =>
    using(location, async (db) => {
      await requireStopped(db, location);
      return load(db, lines, migrations, options);
    });
  if ((await kindOfFile(file)) !== 'sqlite') return loadFrom(readBackup(file));

  if (
    location.kind === 'sqlite' &&
    existsSync(location.file) &&
    realpathSync(location.file) === realpathSync(file)
  )
    throw new ReparteeError('same_database', `${file} is the database in use. To move it, set DATABASE_URL.`);
  const source: DatabaseLocation = { kind: 'sqlite', file };
  return using(source, async (db) => {
    await requireStopped(db, source);
    return loadFrom(dump(db, migrations));
  });
}

/** A server would go on writing to a source, and would act on a target with what it remembers of the old one. */
async function requireStopped(db: Database, location: DatabaseLocation): Promise<void> {
  if (!(await isServerRunning(db))) return;
  throw new ReparteeError(
    'database_in_use',
    `A server is using ${describeLocation(location)}. Stop it first; one that was killed counts for 8 more seconds.`,
  );
}
