import { BoundedMap } from '@repartee/shared/cache';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from 'kysely';
import { storable } from './portable-text';

const BUSY_TIMEOUT_MS = 10_000;
const KEPT_STATEMENTS = 500;

export function sqliteDialect(file: string): Dialect {
  const sqlite = openFile(file);
  return {
    createDriver: () => new SqliteDriver(sqlite),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

function remedyFor(message: string): string {
  if (/bindings|NODE_MODULE_VERSION/.test(message))
    return 'Its driver is not compiled for this Node: run "npm rebuild better-sqlite3".';
  if (/not a database|malformed/.test(message))
    return 'The file is damaged: move it away, then restore a backup or start afresh.';
  return 'Check that its disk has free space, and that its folder can be written to.';
}

function openFile(file: string): Sqlite.Database {
  try {
    const sqlite = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
    sqlite.pragma('journal_mode = WAL');
    // What was acknowledged survives a power cut too.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    // Deleted text is overwritten, so that erasing a person need not rewrite a large file.
    sqlite.pragma('secure_delete = ON');
    return sqlite;
  } catch (error) {
    const [cause = ''] = messageOf(error).split('\n');
    const remedy = remedyFor(messageOf(error));
    throw new ReparteeError('database_unavailable', `Cannot open ${file} (${cause}). ${remedy}`, {
      cause: error,
    });
  }
}

/**
 * One connection, lent in turn. Kysely's own driver prepares every statement anew, wakes every waiter at each
 * release, and begins transactions that fail if another process writes between their first read and write.
 */
class SqliteDriver implements Driver, DatabaseConnection {
  readonly #statements = new BoundedMap<string, Sqlite.Statement>(KEPT_STATEMENTS);
  readonly #waiting: (() => void)[] = [];
  #isLent = false;

  constructor(private readonly sqlite: Sqlite.Database) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    if (this.#isLent) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.#isLent = true;
    return this;
  }

  async releaseConnection(): Promise<void> {
    const next = this.#waiting.shift();
    if (next) next();
    else this.#isLent = false;
  }

  async beginTransaction(_: DatabaseConnection, { accessMode }: TransactionSettings): Promise<void> {
    await this.executeQuery(CompiledQuery.raw(accessMode === 'read only' ? 'begin' : 'begin immediate'));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('commit'));
  }

  async rollbackTransaction(): Promise<void> {
    // A full disk has rolled it back already, and that is the error to tell of.
    if (this.sqlite.inTransaction) await this.executeQuery(CompiledQuery.raw('rollback'));
  }

  async destroy(): Promise<void> {
    this.sqlite.close();
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const statement = this.#prepare(sql);
    const values = parameters.map(storable);
    if (statement.reader) return { rows: statement.all(values) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
  }

  async *streamQuery<Row>({ sql, parameters }: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    for (const row of this.sqlite.prepare(sql).iterate(parameters.map(storable)))
      yield { rows: [row as Row] };
  }

  #prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.sqlite.prepare(sql);
      // Some pragmas do their work as they are prepared.
      if (!sql.startsWith('pragma')) this.#statements.set(sql, statement);
    }
    return statement;
  }
}
