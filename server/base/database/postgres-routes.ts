import { existsSync, readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import pg from 'pg';
import { type PostgresSettings, parsePostgresUrl } from './postgres-url';

/** To connect, or to get a turn on a connection when all are busy. */
const WAIT_MS = 10_000;
const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp'];

/** The server has no TLS, or its pg_hba.conf wants it the other way. */
const WANTS_OTHER_MODE = /does not support SSL|pg_hba\.conf|SSL routines|TLS connection/;

/** Each way to the database that a URL allows, in the order in which libpq tries them: by host, then with TLS or without. */
function routesOf(url: string): pg.ClientConfig[] {
  const given = parsePostgresUrl(url);
  const { env } = process;
  const settings: PostgresSettings = {
    ...{ host: env.PGHOST, port: env.PGPORT, sslrootcert: env.PGSSLROOTCERT },
    ...{ sslcert: env.PGSSLCERT, sslkey: env.PGSSLKEY },
    ...given,
  };
  const types = new pg.TypeOverrides();
  // Counts and sums, which would come as strings.
  for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);
  const { user, password, dbname, options, application_name, connect_timeout } = settings;
  const common = {
    ...{ user, password, database: dbname, options, application_name, types },
    statement_timeout: Number(settings.statement_timeout) || undefined,
    lock_timeout: Number(settings.lock_timeout) || undefined,
    enableChannelBinding: settings.channel_binding !== 'disable',
    fallback_application_name: 'repartee',
    connectionTimeoutMillis: Number(connect_timeout) * 1000 || WAIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: WAIT_MS,
  };
  const modes = tlsChoices(settings, given.sslmode ?? impliedMode(settings) ?? (env.PGSSLMODE || 'prefer'));
  return placesOf(settings).flatMap((place) =>
    (place.host.startsWith('/') ? [false] : modes).map((ssl) => ({
      ...{ ...common, ...place, ssl },
      ...(ssl && settings.sslnegotiation === 'direct' && { sslnegotiation: 'direct' as const }),
    })),
  );
}

function placesOf({ host, hostaddr, port = '' }: PostgresSettings): { host: string; port: number }[] {
  const ports = port.split(',');
  return (host || hostaddr || '').split(',').flatMap((name, at) => {
    const number = Number(ports.length > 1 ? ports[at] : port) || 5432;
    const hasSocket = (folder: string) => existsSync(`${folder}/.s.PGSQL.${number}`);
    const names = name ? [name] : ['localhost', ...SOCKET_FOLDERS.filter(hasSocket)];
    return names.map((each) => ({ host: each, port: number }));
  });
}

function impliedMode({ ssl, sslrootcert, sslcert, sslnegotiation }: PostgresSettings): string | undefined {
  if (sslrootcert === 'system') return 'verify-full';
  if (ssl === '0' || ssl === 'false') return 'disable';
  // Whoever names a certificate means to use TLS.
  const wantsTls = ssl || sslnegotiation === 'direct' || ((sslrootcert || sslcert) && !process.env.PGSSLMODE);
  return wantsTls ? 'require' : undefined;
}

function tlsChoices(settings: PostgresSettings, mode: string): (ConnectionOptions | false)[] {
  if (mode === 'disable') return [false];
  const read = (name: string): string | undefined => {
    const path = settings[name];
    try {
      return path && path !== 'system' ? readFileSync(path, 'utf8') : undefined;
    } catch (error) {
      throw new ReparteeError(
        'bad_database_url',
        `The ${name} of DATABASE_URL cannot be read: ${messageOf(error)}.`,
      );
    }
  };
  const full = {
    ca: read('sslrootcert'),
    cert: read('sslcert'),
    key: read('sslkey'),
    passphrase: settings.sslpassword,
  };
  const anyName = { ...full, checkServerIdentity: () => undefined };
  const unchecked = { ...full, rejectUnauthorized: false };
  const choices = new Map<string, (ConnectionOptions | false)[]>([
    ['allow', [false, unchecked]],
    ['prefer', [unchecked, false]],
    ['require', [full.ca ? anyName : unchecked]],
    // Anyone can get a certificate from a public authority, so there the name is checked too.
    ['verify-ca', [full.ca ? anyName : full]],
    ['verify-full', [full]],
    ['no-verify', [unchecked]],
  ]).get(mode);
  if (choices) return choices;
  throw new ReparteeError(
    'bad_database_url',
    'The sslmode of DATABASE_URL must be one of: disable, allow, prefer, require, verify-ca, verify-full.',
  );
}

export const isPoolExhausted = (error: unknown): boolean =>
  messageOf(error) === 'timeout exceeded when trying to connect';

/** Opens connections by the first route that works, and starts with that one the next time. */
export class Routes {
  readonly #all: pg.ClientConfig[];
  readonly #hasStandbys: boolean;
  readonly #checked = new WeakSet<pg.ClientBase>();
  #working: pg.ClientConfig | undefined;

  constructor(url: string) {
    this.#all = routesOf(url);
    this.#hasStandbys = parsePostgresUrl(url).host?.includes(',') ?? false;
  }

  async open<Client extends pg.ClientBase>(
    connect: (route: pg.ClientConfig) => Promise<Client>,
    discard: (client: Client) => unknown,
  ): Promise<Client> {
    let failure: unknown;
    const hopeless = new Set<string>();
    for (const route of this.#working ? new Set([this.#working, ...this.#all]) : this.#all) {
      const place = `${route.host} ${route.port}`;
      if (hopeless.has(place)) continue;
      let client: Client | undefined;
      try {
        client = await connect(route);
        if (this.#hasStandbys) await this.#requireWritable(client);
        this.#working = route;
        return client;
      } catch (error) {
        if (client) discard(client);
        if (isPoolExhausted(error)) throw error;
        if (!WANTS_OTHER_MODE.test(messageOf(error))) hopeless.add(place);
        failure = error;
      }
    }
    throw failure;
  }

  async #requireWritable(client: pg.ClientBase): Promise<void> {
    if (this.#checked.has(client)) return;
    const { rows } = await client.query<{ transaction_read_only: string }>('show transaction_read_only');
    if (rows[0]?.transaction_read_only === 'on') throw new Error('it is a standby, which cannot be written');
    this.#checked.add(client);
  }
}
