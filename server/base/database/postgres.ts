import { messageOf, ReparteeError } from '@repartee/shared/errors';
import {
  type BinaryOperationNode,
  type ColumnDefinitionNode,
  DataTypeNode,
  type Dialect,
  OperatorNode,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  type PostgresPoolClient,
  PostgresQueryCompiler,
  PrimitiveValueListNode,
  RawNode,
  ValueListNode,
} from 'kysely';
import pg from 'pg';
import { describeLocation } from './location';
import { storable } from './portable-text';
import { isPoolExhausted, Routes } from './postgres-routes';

const DEFAULT_POOL_SIZE = 10;

/** Migrations name SQLite's types. These behave alike: text sorts by code point, and an integer has 64 bits. */
const COLUMN_TYPES: Record<string, string> = { text: 'text collate "C"', integer: 'bigint', blob: 'bytea' };

/** SQLSTATE classes and codes that mean "not now": a lost connection, a shutdown, a standby after failover. */
const PASSING_STATES = /^(08|57P|53300|25006|25P03)/;

/** A machine that vanishes in a transaction would otherwise keep its rows locked for hours. */
const BEGIN = "begin; set local idle_in_transaction_session_timeout = '30s'";

class PortableCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && COLUMN_TYPES[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: RawNode.createWithSql(type) } : node);
  }

  /** SQLite takes `in ()`, and PostgreSQL does not. */
  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const { operator, rightOperand: list } = node;
    const isEmptyList = (PrimitiveValueListNode.is(list) || ValueListNode.is(list)) && !list.values.length;
    if (isEmptyList && OperatorNode.is(operator)) this.append(String(operator.operator === 'not in'));
    else super.visitBinaryOperation(node);
  }
}

export function postgresDialect(url: string, max = DEFAULT_POOL_SIZE, queryTimeoutMs?: number): Dialect {
  const routes = new Routes(url);
  const pools = new Map<pg.ClientConfig, pg.Pool>();
  const poolFor = (route: pg.ClientConfig): pg.Pool => {
    let pool = pools.get(route);
    if (!pool) {
      pool = new pg.Pool({ ...route, max, query_timeout: queryTimeoutMs, allowExitOnIdle: true });
      // A broken connection fails its query and leaves the pool. Unheard, its error would end the process.
      pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
      pools.set(route, pool);
    }
    return pool;
  };
  let isEnded = false;
  const end = async (): Promise<void> => {
    isEnded = true;
    await Promise.all([...pools.values()].map((pool) => pool.end()));
  };

  const connect = async (): Promise<PostgresPoolClient> => {
    const client = await routes
      .open(
        (route) => (isEnded ? Promise.reject(new Error('it has been closed')) : poolFor(route).connect()),
        (unfit) => unfit.release(true),
      )
      .catch((error: unknown) => Promise.reject(unavailable(url, error)));
    let isBroken = false;
    const query = (sql: string, parameters: unknown[]) =>
      client.query(sql === 'begin' ? BEGIN : sql, parameters.map(storable)).catch((error: unknown) => {
        if (error instanceof pg.DatabaseError && !PASSING_STATES.test(error.code ?? '')) throw bare(error);
        isBroken = true;
        throw unavailable(url, error);
      });
    const release = (discard?: boolean) => client.release(isBroken || discard);
    // Kysely's type has a second form of `query`, for cursors, which are not configured.
    return { query, release } as unknown as PostgresPoolClient;
  };

  return {
    createDriver: () => new PostgresDriver({ pool: { connect, end } }),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PortableCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

/** The server's details quote the row, which may be what a visitor wrote. */
function bare(error: pg.DatabaseError): Error {
  return Object.assign(error, { detail: undefined, where: undefined });
}

function unavailable(url: string, error: unknown): ReparteeError {
  const { code = '' } = error as { code?: string };
  const untrusted = 'its certificate is not signed by a known authority. Name the authority with sslrootcert';
  const reasons: Record<string, string> = {
    DEPTH_ZERO_SELF_SIGNED_CERT: untrusted,
    SELF_SIGNED_CERT_IN_CHAIN: untrusted,
    UNABLE_TO_VERIFY_LEAF_SIGNATURE: untrusted,
    ECONNREFUSED: 'nothing is listening there. Start it, or check DATABASE_URL',
    ENOTFOUND: 'there is no such host. Check DATABASE_URL',
    '28P01': 'it refused the user name or password. Check DATABASE_URL',
    '3D000': 'the database does not exist. Create it, or check DATABASE_URL',
  };
  const reason = isPoolExhausted(error)
    ? 'all connections stayed busy. Raise REPARTEE_DATABASE_CONNECTIONS if this persists'
    : (reasons[code] ?? (messageOf(error) || code));
  const place = describeLocation({ kind: 'postgres', url });
  return new ReparteeError('database_unavailable', `Cannot use ${place}: ${reason}.`);
}
