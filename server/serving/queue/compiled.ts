import type { Compilable, CompiledQuery } from 'kysely';
import type { Database } from '../../base/database/schema';

class Placeholder {
  constructor(readonly name: string) {}
}

/**
 * A query that is built once and then only given its values, which is several times faster.
 * `build` gets stand-ins for them, so it can pass a value on but cannot look at it.
 */
export function compiled<Values extends object, Row>(
  build: (db: Database, values: Values) => Compilable<Row>,
): (db: Database, values: Values) => Promise<Row[]> {
  const byDialect = new WeakMap<object, CompiledQuery<Row>>();
  const placeholders = new Proxy({} as Values, { get: (_, name: string) => new Placeholder(name) });
  return async (db, values) => {
    const executor = db.getExecutor();
    let query = byDialect.get(executor.adapter);
    if (!query) {
      query = build(db, placeholders).compile();
      byDialect.set(executor.adapter, query);
    }
    const parameters = query.parameters.map((one) =>
      one instanceof Placeholder ? (values[one.name as keyof Values] ?? null) : one,
    );
    return (await executor.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
