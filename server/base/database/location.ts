import { ReparteeError } from '@repartee/shared/errors';
import type { Environment } from '../process/environment';
import { wholeNumberIn } from '../process/environment';

/** Where a database is. */
export type DatabaseLocation =
  { kind: 'sqlite'; file: string } | { kind: 'postgres'; url: string; connections?: number };

/** The PostgreSQL that the environment names, if it names one. */
export function postgresIn(env: Environment): DatabaseLocation | undefined {
  if (!env.DATABASE_URL?.trim()) return undefined;
  const connections = wholeNumberIn(env, 'REPARTEE_DATABASE_CONNECTIONS', 2);
  return { kind: 'postgres', url: checkedUrl(env.DATABASE_URL.trim()), connections };
}

/** A Unix socket's URL may name a user and no host, which `URL` refuses. */
const parse = (url: string): URL | null => URL.parse(url.replace('@/', '@localhost/'));

/** The URL is never quoted, since it holds the password. */
function checkedUrl(text: string): string {
  const url = parse(text);
  // An unencoded / ? or # cuts a password short, and its parts then pass for the host and the rest.
  const isCut = url && /@/.test(url.pathname + url.hash + url.search.replace(/=[^&]*/g, ''));
  if (/^postgres(ql)?:\/\//.test(text) && url && !isCut) return text;
  throw new ReparteeError(
    'bad_database_url',
    'DATABASE_URL is not a PostgreSQL URL. Write it as postgres://user:password@host:5432/database, ' +
      'with any of @ : / ? # % in the password percent-encoded.',
  );
}

/** For people and logs: no user, password or options. */
export function describeLocation(location: DatabaseLocation): string {
  if (location.kind === 'sqlite') return location.file;
  const url = parse(location.url);
  return `PostgreSQL at ${url?.host}${url?.pathname}`;
}
