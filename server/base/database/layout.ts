import { sql } from 'kysely';
import type { Migrations } from './migrate';
import { openDatabase } from './open';

export interface TableLayout {
  name: string;
  columns: string[];
  /** Those of `columns` that hold bytes. */
  blobs: string[];
}

/**
 * The tables that these migrations make, each after those that it refers to. They are run on an empty database
 * to find out, since the real one may hold other programs' tables too.
 */
export async function layoutOf(migrations: Migrations): Promise<TableLayout[]> {
  const db = await openDatabase({ kind: 'sqlite', file: ':memory:' }, migrations);
  try {
    const tables = (await db.introspection.getTables()).filter(({ isView }) => !isView);
    const { rows: references } = await sql<{ child: string; parent: string }>`
      select tables.name as child, keys."table" as parent
      from sqlite_master as tables, pragma_foreign_key_list(tables.name) as keys`.execute(db);
    const seen = new Set<string>();
    const withParents = (name: string): TableLayout[] => {
      const table = tables.find((each) => each.name === name);
      if (!table || seen.has(name)) return [];
      seen.add(name);
      const parents = references.filter(({ child }) => child === name).map(({ parent }) => parent);
      const columns = table.columns.map((column) => column.name);
      const blobs = table.columns.flatMap((column) => (/^blob$/i.test(column.dataType) ? column.name : []));
      return [...parents.flatMap(withParents), { name, columns, blobs }];
    };
    return tables.flatMap(({ name }) => withParents(name));
  } finally {
    await db.destroy();
  }
}
