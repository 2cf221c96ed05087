import { setTimeout as sleep } from 'node:timers/promises';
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
import { soleConnections } from './dialect';
import { storable } from './portable-text';

/** How long a statement waits for a lock that another process holds. */
const BUSY_TIMEOUT_MS = 10_000;
const LONGEST_POLL_MS = 20;
const KEPT_STATEMENTS = 500;

export function sqliteDialect(file: string): Dialect {
  const [driver, adapter] = [new SqliteDriver(openFile(file)), new SqliteAdapter()];
  soleConnections.set(adapter, driver);
  return {
    createDriver: () => driver,
    createAdapter: () => adapter,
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
    // SQLite's own waiting would block the whole process, so the driver waits instead.
    sqlite.pragma('busy_timeout = 0');
    return sqlite;
  } catch (error) {
    const [cause = ''] = messageOf(error).split('\n');
    const remedy = remedyFor(messageOf(error));
    throw new ReparteeError('database_unavailable', `Cannot open ${file} (${cause}). ${remedy}`, {
      cause: error,
    });
  }
}

const isBusy = (error: unknown): boolean =>
  error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');

const stillLocked = (): Error => new Sqlite.SqliteError('database is locked', 'SQLITE_BUSY');

/**
 * One connection, lent in turn. Kysely's own driver prepares every statement anew, wakes every waiter at each
 * release, and begins transactions that fail if another process writes between their first read and write.
 */
class SqliteDriver implements Driver, DatabaseConnection {
  readonly #statements = new BoundedMap<string, Sqlite.Statement>(KEPT_STATEMENTS);
  readonly #waiting: (() => void)[] = [];
  #isLent = false;
  /** The last of the statements that wait for another process, while there are any. */
  #lastBlocked: Promise<void> | undefined;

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

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    // A write does not overtake those that are waiting.
    const mustQueue = this.#lastBlocked && !this.sqlite.inTransaction && !this.#prepare(query.sql).readonly;
    return (mustQueue ? undefined : this.#try<Row>(query)) ?? this.#waitForLock(query);
  }

  async *streamQuery<Row>({ sql, parameters }: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    for (const row of this.sqlite.prepare(sql).iterate(parameters.map(storable)))
      yield { rows: [row as Row] };
  }

  /** Undefined if another process holds the lock that it needs. */
  #try<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> | undefined {
    try {
      const statement = this.#prepare(sql);
      const values = parameters.map(storable);
      if (statement.reader) return { rows: statement.all(values) as Row[] };
      return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
    } catch (error) {
      // Within a transaction the connection cannot be lent out, so there is no waiting.
      if (isBusy(error) && !this.sqlite.inTransaction) return undefined;
      throw error;
    }
  }

  /** Gives the connection up between tries, so that reads go on. Only the first in line tries. */
  async #waitForLock<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const deadline = performance.now() + BUSY_TIMEOUT_MS;
    const earlier = this.#lastBlocked;
    let leave = (): void => {};
    const place = new Promise<void>((resolve) => {
      leave = resolve;
    });
    this.#lastBlocked = place;
    try {
      for (let tries = 0; ; tries++) {
        await this.releaseConnection();
        await (tries === 0 ? earlier : sleep(Math.min(tries, LONGEST_POLL_MS)));
        await this.acquireConnection();
        if (!this.sqlite.open) throw stillLocked();
        const result = this.#try<Row>(query);
        if (result) return result;
        if (performance.now() >= deadline) throw stillLocked();
      }
    } finally {
      if (this.#lastBlocked === place) this.#lastBlocked = undefined;
      leave();
    }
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
