import type { Compilable, CompiledQuery, QueryResult } from 'kysely';
import { soleConnections } from '../../base/database/dialect';
import type { Database } from '../../base/database/schema';

class Placeholder {
  constructor(readonly name: string) {}
}

type Build<Values, Row> = (db: Database, values: Values) => Compilable<Row>;
type Run<Values, Result> = (db: Database, values: Values) => Promise<Result>;

function runnerOf<Values extends object, Row>(build: Build<Values, Row>): Run<Values, QueryResult<Row>> {
  const byDialect = new WeakMap<object, CompiledQuery<Row>>();
  const placeholders = new Proxy({} as Values, { get: (_, name: string) => new Placeholder(name) });
  return (db, values) => {
    const executor = db.getExecutor();
    let built = byDialect.get(executor.adapter);
    if (!built) {
      built = build(db, placeholders).compile();
      byDialect.set(executor.adapter, built);
    }
    const { sql, query, queryId } = built;
    const parameters = built.parameters.map((one) =>
      one instanceof Placeholder ? (values[one.name as keyof Values] ?? null) : one,
    );
    // Kysely's way to a connection takes a dozen promises, which cost more than a small statement.
    const held = db.isTransaction ? soleConnections.get(executor.adapter) : undefined;
    return (held ?? executor).executeQuery<Row>({ sql, query, queryId, parameters });
  };
}

/**
 * A query that is built once and then only given its values, which is several times faster.
 * `build` gets stand-ins for them, so it can pass a value on but cannot look at it.
 */
export function compiled<Values extends object, Row>(build: Build<Values, Row>): Run<Values, Row[]> {
  const run = runnerOf(build);
  return async (db, values) => (await run(db, values)).rows;
}

/** As `compiled`, and tells whether a row was changed, which costs SQLite less than returning one. */
export function compiledChange<Values extends object>(build: Build<Values, unknown>): Run<Values, boolean> {
  const run = runnerOf(build);
  return async (db, values) => Boolean((await run(db, values)).numAffectedRows);
}
