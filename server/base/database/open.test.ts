import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeStorage, testLocation } from '../../test-support/storage';
import { temporaryFolder } from '../../test-support/workspace';
import { migrations as allMigrations } from './migrations';
import { openDatabase } from './open';

const creating = (table) => ({ up: (db) => db.schema.createTable(table).addColumn('id', 'text').execute() });

async function tablesAfter(location, migrations) {
  const db = await openDatabase(location, migrations);
  const tables = await db.introspection.getTables();
  await db.destroy();
  return tables.map(({ name }) => name);
}

describeStorage('migrating', (_open, kind) => {
  it('runs each migration once, and refuses a database from a newer version', async () => {
    const location = await testLocation(kind);
    expect(await tablesAfter(location, { '0001': creating('a') })).toEqual(['a']);
    expect(await tablesAfter(location, { '0001': creating('a'), '0002': creating('b') })).toEqual(['a', 'b']);
    await expect(tablesAfter(location, { '0001': creating('a') })).rejects.toMatchObject({
      code: 'newer_database',
    });
  });

  it('leaves no trace of an upgrade that fails halfway', async () => {
    const location = await testLocation(kind);
    const clashing = { '0001': creating('a'), '0002': creating('a') };
    await expect(tablesAfter(location, clashing)).rejects.toMatchObject({ code: 'migration_failed' });
    expect(await tablesAfter(location, {})).toEqual([]);
  });
});

it('lets several first starts share a PostgreSQL, and makes the tables that SQLite has', async () => {
  const location = await testLocation('postgres');
  const inSqlite = await tablesAfter(await testLocation('sqlite'), allMigrations);
  const starts = await Promise.all([1, 2, 3, 4].map(() => tablesAfter(location, allMigrations)));
  for (const tables of starts) expect(tables.sort()).toEqual(inSqlite.sort());
});

it('names a file that is not a database', async () => {
  const file = join(
    temporaryFolder({ 'test.db': 'not a database, but long enough to be read as one' }),
    'test.db',
  );
  await expect(openDatabase({ kind: 'sqlite', file })).rejects.toThrow(
    `Cannot open ${file} (file is not a database). The file is damaged`,
  );
});
