import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { sql } from 'kysely';
import { layoutOf, type TableLayout } from '../../base/database/layout';
import {
  appliedMigrations,
  lockSchema,
  MIGRATIONS_TABLE,
  type Migrations,
  migrate,
  migrationsNamed,
} from '../../base/database/migrate';
import type { Database } from '../../base/database/schema';
import { LEFT_OUT } from './dump';
import { damaged } from './file';
import { type BackupLine, type BackupRow, type Counts, FORMAT } from './format';

const ROWS_AT_ONCE = 200;
const CHARACTERS_AT_ONCE = 2 ** 20;

/**
 * Makes the database what the lines say, and then upgrades it. It is one transaction, so any failure leaves the
 * database as it was.
 */
export function load(
  db: Database,
  lines: AsyncIterable<BackupLine>,
  migrations: Migrations,
  { replace = false } = {},
): Promise<Counts> {
  return db.transaction().execute(async (transaction) => {
    await lockSchema(transaction);
    let tables: TableLayout[] | undefined;
    let writer: TableWriter | undefined;
    let expected: Counts | undefined;
    for await (const line of lines) {
      if (Array.isArray(line)) {
        if (!writer) throw damaged('it has rows of no table');
        await writer.add(line);
        continue;
      }
      await writer?.flush();
      writer = undefined;
      if ('repartee_backup' in line) {
        if (tables) throw damaged('it holds two backups');
        if (line.repartee_backup > FORMAT) throw tooNew(line.version);
        if (line.migrations.some((name) => !Object.hasOwn(migrations, name))) throw tooNew(line.version);
        const asBackedUp = migrationsNamed(line.migrations, migrations);
        tables = await layoutOf(asBackedUp);
        await clear(transaction, migrations, replace);
        await migrate(transaction, asBackedUp);
        // A migration may have put first rows in, which the backup has too.
        for (const { name } of tables.toReversed())
          await sql`delete from ${sql.table(name)}`.execute(transaction);
      } else if ('table' in line) {
        const table = tables?.find(({ name }) => name === line.table);
        if (!table) throw damaged(`its table "${line.table}" is unknown`);
        writer = new TableWriter(transaction, { ...table, columns: line.columns });
      } else expected = line.rows;
    }
    if (!tables || !expected) throw damaged('its end is missing');
    for (const { name } of tables) {
      if ((await countRows(transaction, name)) !== (expected[name] ?? 0))
        throw damaged(`rows of "${name}" are missing`);
    }
    await migrate(transaction, migrations);
    return expected;
  });
}

function tooNew(version: string): ReparteeError {
  return new ReparteeError(
    'newer_backup',
    `The backup was made by Repartee ${version}, which is newer than this one. Upgrade Repartee to restore it.`,
  );
}

async function countRows(db: Database, table: string): Promise<number> {
  const { rows } = await sql<{ count: number }>`select count(*) as count from ${sql.table(table)}`.execute(
    db,
  );
  return rows[0]?.count ?? 0;
}

/** Drops Repartee's tables, and no others. */
async function clear(transaction: Database, migrations: Migrations, replace: boolean): Promise<void> {
  const applied = migrationsNamed(await appliedMigrations(transaction), migrations);
  const names = (await layoutOf(applied)).map(({ name }) => name);
  for (const name of replace ? [] : names) {
    if (LEFT_OUT.includes(name) || (await countRows(transaction, name)) === 0) continue;
    throw new ReparteeError(
      'database_exists',
      `The database already holds data (in "${name}"). Add --replace to delete all of it and restore.`,
    );
  }
  for (const name of [...names.reverse(), MIGRATIONS_TABLE])
    await transaction.schema.dropTable(name).ifExists().execute();
}

/** Inserts rows in batches of a bounded size. */
class TableWriter {
  #rows: unknown[][] = [];
  #characters = 0;

  constructor(
    private readonly transaction: Database,
    private readonly table: TableLayout,
  ) {}

  async add(row: BackupRow): Promise<void> {
    const { columns, blobs } = this.table;
    this.#rows.push(
      row.map((value, index) => {
        if (typeof value !== 'string') return value;
        this.#characters += value.length;
        return blobs.includes(columns[index] ?? '') ? Buffer.from(value, 'base64') : value;
      }),
    );
    if (this.#rows.length >= ROWS_AT_ONCE || this.#characters >= CHARACTERS_AT_ONCE) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#rows.length === 0) return;
    const { name, columns } = this.table;
    const into = sql`${sql.table(name)} (${sql.join(columns.map((column) => sql.id(column)))})`;
    const values = sql.join(this.#rows.map((row) => sql`(${sql.join(row)})`));
    this.#rows = [];
    this.#characters = 0;
    await sql`insert into ${into} values ${values}`.execute(this.transaction).catch((error: unknown) => {
      const message = `A row of "${name}" could not be stored (${messageOf(error)}). The database was not changed.`;
      throw new ReparteeError('restore_failed', message);
    });
  }
}
