import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { layoutOf } from '../../base/database/layout';
import { migrations } from '../../base/database/migrations';
import { openDatabase } from '../../base/database/open';
import { describeStorage, testLocation } from '../../test-support/storage';
import { temporaryFolder } from '../../test-support/workspace';
import { backUp, restore } from './backup';
import { dump, LEFT_OUT } from './dump';

const ODD_TEXT = `Ёж 猫 🦊 '"\\ \r\n\u2028 $1 ?`;

const notes = {
  '0001': { up: (db) => sql`create table notes (id text primary key)`.execute(db) },
};
const laterNotes = {
  ...notes,
  '0002': { up: (db) => sql`update notes set id = id || ' upgraded'`.execute(db) },
};

async function opened(location, set = migrations) {
  const db = await openDatabase(location, set);
  onTestFinished(() => db.destroy());
  return db;
}

async function withNotes(kind, ...ids) {
  const location = await testLocation(kind);
  const db = await opened(location, notes);
  for (const id of ids) await db.insertInto('notes').values({ id }).execute();
  const read = async () =>
    (await db.selectFrom('notes').selectAll().orderBy('id').execute()).map(({ id }) => id);
  return { location, db, read, file: join(temporaryFolder(), 'backup.gz') };
}

/** Fills every column of every table. BackupRow n has the same values everywhere, which satisfies each reference. */
async function fill(db) {
  const described = await db.introspection.getTables();
  const bytes = [Buffer.alloc(0), randomBytes(300_000)];
  for (const { name } of await layoutOf(migrations)) {
    const { columns } = described.find((table) => table.name === name);
    for (const n of LEFT_OUT.includes(name) ? [] : [0, 1]) {
      const values = {
        text: `${n} ${ODD_TEXT}`,
        integer: n * 2 ** 52,
        'double precision': n + 0.1 + 0.2,
        blob: bytes[n],
      };
      const row = columns.map((column) => [column.name, values[column.dataType.toLowerCase()]]);
      await db.insertInto(name).values(Object.fromEntries(row)).execute();
    }
  }
}

async function contentsOf(db) {
  const contents = {};
  for (const { name } of await layoutOf(migrations)) {
    const rows = await db.selectFrom(name).selectAll().execute();
    contents[name] = rows
      .map((row) =>
        JSON.stringify(row, (_, value) =>
          value?.type === 'Buffer' ? Buffer.from(value.data).toString('hex') : value,
        ),
      )
      .sort();
  }
  return contents;
}

it('moves every table from SQLite to PostgreSQL, and back through a backup, unchanged', async () => {
  const [first, postgres, last] = await Promise.all(['sqlite', 'postgres', 'sqlite'].map(testLocation));
  const db = await opened(first);
  await fill(db);
  const original = await contentsOf(db);
  expect(original.chat_entries).toHaveLength(2);

  expect(await restore(postgres, first.file)).toMatchObject({ chats: 2, memories: 2 });
  expect(await contentsOf(await opened(postgres))).toEqual(original);
  const file = join(temporaryFolder(), 'new/backup.gz');
  await backUp(postgres, file);
  await restore(last, file);
  expect(await contentsOf(await opened(last))).toEqual(original);
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);

  await expect(restore(first, first.file, { replace: true })).rejects.toMatchObject({
    code: 'same_database',
  });
  await db
    .insertInto('locks')
    .values({ name: 'sweep', holder: 'a server', expires: Date.now() + 60_000 })
    .execute();
  await expect(restore(postgres, first.file, { replace: true })).rejects.toMatchObject({
    code: 'database_in_use',
  });
  await expect(restore(first, file, { replace: true })).rejects.toMatchObject({ code: 'database_in_use' });
});

describeStorage('a backup', (_open, kind) => {
  it('holds one moment while another process writes', async () => {
    const { location, db, read } = await withNotes(kind, 'before');
    const lines = [];
    for await (const line of dump(await opened(location, notes), notes)) {
      lines.push(line);
      await db
        .insertInto('notes')
        .values({ id: `during ${lines.length}` })
        .execute();
    }
    expect(lines.slice(1)).toEqual([{ table: 'notes', columns: ['id'] }, ['before'], { rows: { notes: 1 } }]);
    expect(await read()).toHaveLength(5);
  });

  it("replaces data only when told to, upgrades it, and leaves others' tables", async () => {
    const { location, db, read, file } = await withNotes(kind, 'old');
    await backUp(location, file, {}, laterNotes);
    await db.insertInto('notes').values({ id: 'new' }).execute();
    await sql`create table invoices as select 7 as total`.execute(db);
    await expect(restore(location, file, {}, laterNotes)).rejects.toMatchObject({ code: 'database_exists' });
    expect(await read()).toEqual(['new', 'old']);
    await restore(location, file, { replace: true }, laterNotes);
    expect(await read()).toEqual(['old upgraded']);
    expect(await db.selectFrom('invoices').selectAll().execute()).toEqual([{ total: 7 }]);

    await expect(backUp(location, file, {}, laterNotes)).rejects.toThrow('add --replace');
    await backUp(location, file, { replace: true }, laterNotes);
    await expect(restore(location, file, { replace: true }, notes)).rejects.toMatchObject({
      code: 'newer_backup',
    });
  });

  it('changes nothing if it is damaged, and is read if it was only unpacked', async () => {
    const { location, db, read, file } = await withNotes(kind, 'a', 'b');
    await backUp(location, file, {}, notes);
    await db.insertInto('notes').values({ id: 'c' }).execute();
    const whole = readFileSync(file);
    const text = gunzipSync(whole).toString();
    const cases = [
      [whole.subarray(0, -4), 'cut short'],
      [Buffer.concat([whole, whole]), 'two backups'],
      [gzipSync(text.replace('["a"]\n', '')), 'rows of "notes" are missing'],
      [gzipSync(text.replace('["a"]', '["b"]')), 'A row of "notes" could not be stored'],
      [gzipSync(text.replace(/\{"rows".*\n/, '')), 'end is missing'],
      [gzipSync('name,age\n'), 'a line that no backup has'],
      ['', 'end is missing'],
    ];
    for (const [bytes, reason] of cases) {
      writeFileSync(file, bytes);
      await expect(restore(location, file, { replace: true }, notes)).rejects.toThrow(reason);
    }
    expect(await read()).toEqual(['a', 'b', 'c']);
    writeFileSync(file, `\uFEFF${text.trim().replaceAll('\n', '\r\n')}`);
    await restore(location, file, { replace: true }, notes);
    expect(await read()).toEqual(['a', 'b']);
  });

  it('is not made of an unused database, nor over a file of another kind', async () => {
    const dir = temporaryFolder({ 'notes.txt': 'mine' });
    await expect(backUp(await testLocation(kind), join(dir, 'backup.gz'))).rejects.toThrow('stored nothing');
    const { location } = await withNotes(kind);
    await expect(backUp(location, join(dir, 'notes.txt'), { replace: true }, notes)).rejects.toThrow(
      'no backup',
    );
    expect(readdirSync(dir)).toEqual(['notes.txt']);
  });
});
