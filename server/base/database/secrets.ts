import { sql } from 'kysely';
import { Cipher } from '../crypto/cipher';
import { hasTable } from './dialect';
import type { Database } from './schema';

/** The columns that are encrypted when there is a key. */
export const SECRET_COLUMNS = {
  channel_connections: ['credentials', 'secret'],
  signing_secrets: ['secret', 'previous'],
} as const;

type SecretTable = keyof typeof SECRET_COLUMNS;

const NO_KEY = new Cipher({});
/** By the adapter, which a database shares with its transactions. */
const ciphers = new WeakMap<object, Cipher>();

export function withCipher(db: Database, cipher: Cipher): Database {
  ciphers.set(db.getExecutor().adapter, cipher);
  return db;
}

function converted<Row extends object>(
  how: 'encrypt' | 'decrypt',
  db: Database,
  table: SecretTable,
  row: Row,
): Row {
  const cipher = ciphers.get(db.getExecutor().adapter) ?? NO_KEY;
  const secret: readonly string[] = SECRET_COLUMNS[table];
  const changes = Object.entries(row)
    .filter(([column, value]) => secret.includes(column) && value !== null)
    .map(([column, value]) => [column, cipher[how](value)]);
  return { ...row, ...Object.fromEntries(changes) };
}

export const encrypted = <Row extends object>(db: Database, table: SecretTable, row: Row): Row =>
  converted('encrypt', db, table, row);

export const decrypted = <Row extends object>(db: Database, table: SecretTable, row: Row): Row =>
  converted('decrypt', db, table, row);

export interface SecretCell {
  table: string;
  column: string;
  value: string;
}

/** Every secret as it is stored. */
export async function secretCells(db: Database): Promise<SecretCell[]> {
  const cells: SecretCell[] = [];
  for (const [table, columns] of Object.entries(SECRET_COLUMNS)) {
    for (const column of (await hasTable(db, table)) ? columns : []) {
      const { rows } = await sql<{ value: string }>`
        select ${sql.ref(column)} as value from ${sql.table(table)} where ${sql.ref(column)} is not null`.execute(
        db,
      );
      cells.push(...rows.map(({ value }) => ({ table, column, value })));
    }
  }
  return cells;
}

/** It goes by the old value, so it changes nothing that another process has replaced meanwhile. */
export async function replaceCell(
  db: Database,
  { table, column, value }: SecretCell,
  next: string,
): Promise<void> {
  await sql`update ${sql.table(table)} set ${sql.ref(column)} = ${next} where ${sql.ref(column)} = ${value}`.execute(
    db,
  );
}

export async function deleteRowOf(db: Database, { table, column, value }: SecretCell): Promise<void> {
  await sql`delete from ${sql.table(table)} where ${sql.ref(column)} = ${value}`.execute(db);
}
