import { ReparteeError } from '@repartee/shared/errors';

/** A connection's settings by libpq's names. `host` and `port` may each list several, with commas between. */
export type PostgresSettings = Partial<Record<string, string>>;

/** The user ends at the last @ before the path, unless a query has begun by then. */
const URL_PARTS = /^postgres(?:ql)?:\/\/(?:((?:(?!\?\w+=)[^/])*)@)?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s;
const HOST_PARTS = /^(?:\[([^\]]+)\]|([^:[\]\s]*))(?::(\d{0,5}))?$/;
const KEYWORD = /(\w+)\s*=\s*(?:'((?:\\.|[^'\\])*)'|((?:\\.|[^\s\\])*))\s*/gy;

/** Reads what `psql` takes: a URL, or keywords such as `host=db dbname=bots`. An error never quotes it. */
export function parsePostgresUrl(text: string): PostgresSettings {
  const settings = /^\w+\s*=/.test(text) ? fromKeywords(text) : fromUrl(text);
  if (settings) return Object.fromEntries(Object.entries(settings).filter(([, value]) => value));
  throw new ReparteeError(
    'bad_database_url',
    'DATABASE_URL is not a PostgreSQL URL. Write it as postgres://user:password@host:5432/database, ' +
      'with any of @ : / ? # % in the password percent-encoded.',
  );
}

function fromKeywords(text: string): PostgresSettings | undefined {
  const pairs = [...text.matchAll(KEYWORD)];
  if (pairs.map(([whole]) => whole).join('') !== text) return undefined;
  return Object.fromEntries(
    pairs.map(([, name, quoted, bare = '']) => [name, (quoted ?? bare).replace(/\\(.)/g, '$1')]),
  );
}

function fromUrl(text: string): PostgresSettings | undefined {
  const parts = URL_PARTS.exec(text);
  if (!parts) return undefined;
  const [, login = '', places = '', database = '', query = ''] = parts;
  const hosts = places.split(',').map((place) => HOST_PARTS.exec(place));
  const options = query.split('&').map((pair) => cutAt(pair, '='));
  // An unencoded / cuts a password short, and its parts then pass for the host and the rest.
  const isCut = [database, ...options.map(([name]) => name)].some((part) => part.includes('@'));
  if (isCut || hosts.includes(null)) return undefined;
  const [user, password] = cutAt(login, ':');
  const settings: PostgresSettings = {
    user: decoded(user),
    password: decoded(password),
    host: hosts.map((host) => decoded(host?.[1] ?? host?.[2] ?? '')).join(),
    port: hosts.map((host) => host?.[3] ?? '').join(),
    dbname: decoded(database),
  };
  // A plus is itself to libpq, but URL builders write the spaces of `options` that way.
  for (const [name, value] of options)
    settings[name] = decoded(name === 'options' ? value.replaceAll('+', ' ') : value);
  return settings;
}

function cutAt(text: string, mark: string): [string, string] {
  const [before = '', ...after] = text.split(mark);
  return [before, after.join(mark)];
}

/** A percent sign that encodes nothing stands for itself. */
function decoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
