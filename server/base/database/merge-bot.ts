import { ReparteeError } from '@repartee/shared/errors';
import Sqlite from 'better-sqlite3';

/** RetentionHook one bot's rows from one SQLite file to another of the same version, all or none. It can be repeated. */
export function mergeBot(bot: string, fromFile: string, toFile: string): void {
  requireUnused(fromFile);
  const db = new Sqlite(toFile, { timeout: 10_000 });
  const values = (query: string, ...parameters: string[]) =>
    db
      .prepare(query)
      .pluck()
      .all(...parameters) as string[];
  const merge = db.transaction(() => {
    db.pragma('defer_foreign_keys = ON');
    const [own, shared] = ['own', 'main'].map((schema) =>
      values(`select created from ${schema}.releases where bot = ? order by number`, bot).join(),
    );
    if (own && shared && own !== shared) {
      throw new ReparteeError(
        'state_conflict',
        'It was published in both places: delete that folder to keep the releases that are served here.',
      );
    }
    for (const table of values("select name from main.sqlite_schema where type = 'table'")) {
      const names = values("select name from pragma_table_info(?, 'main')", table);
      const columns = names.map((name) => `"${name}"`).join();
      const condition = names.includes('bot') ? 'bot = ?' : ownedThroughParent(db, table);
      if (!condition) continue;
      db.prepare(
        `insert or ignore into main."${table}" (${columns}) select ${columns} from own."${table}" where ${condition}`,
      ).run(bot);
    }
  });
  try {
    db.pragma('synchronous = FULL');
    db.prepare('attach ? as own').run(fromFile);
    merge.immediate();
  } finally {
    db.close();
  }
}

/** For a table with no `bot` column whose rows belong to those of a table with one. */
function ownedThroughParent(db: Sqlite.Database, table: string): string | undefined {
  const key = db
    .prepare<[string], { table: string; from: string; to: string }>(
      `select * from pragma_foreign_key_list(?, 'main') as key
       where exists (select 1 from pragma_table_info(key."table", 'main') where name = 'bot')`,
    )
    .get(table);
  return key && `"${key.from}" in (select "${key.to}" from own."${key.table}" where bot = ?)`;
}

function requireUnused(file: string): void {
  const db = new Sqlite(file, { timeout: 0 });
  try {
    // In WAL mode this lock is refused while any other connection is open, even an idle one.
    db.exec('pragma locking_mode = exclusive; begin exclusive; commit');
  } catch (cause) {
    throw new ReparteeError('state_conflict', 'Another Repartee is using it: stop that, and start again.', {
      cause,
    });
  } finally {
    db.close();
  }
}
