import type { Environment } from '../process/environment';
import { wholeNumberIn } from '../process/environment';
import { parsePostgresUrl } from './postgres-url';

/** Where a database is. */
export type DatabaseLocation =
  { kind: 'sqlite'; file: string } | { kind: 'postgres'; url: string; connections?: number };

/** The PostgreSQL that the environment names, if it names one. */
export function postgresIn(env: Environment): DatabaseLocation | undefined {
  const url = env.DATABASE_URL?.trim();
  if (!url) return undefined;
  parsePostgresUrl(url);
  return { kind: 'postgres', url, connections: wholeNumberIn(env, 'REPARTEE_DATABASE_CONNECTIONS', 2) };
}

/** For people and logs: no user, password or options. */
export function describeLocation(location: DatabaseLocation): string {
  if (location.kind === 'sqlite') return location.file;
  const { host = 'localhost', port = '', dbname } = parsePostgresUrl(location.url);
  const ports = port.split(',');
  const places = host.split(',').map((name, at) => [name, ports[at]].filter(Boolean).join(':'));
  return `PostgreSQL at ${places.join()}${dbname ? `/${dbname}` : ''}`;
}
