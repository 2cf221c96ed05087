import { once } from 'node:events';
import { connect as connectTo, createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { selfSigned } from '../../test-support/certificate';
import { testPostgres } from '../../test-support/storage';
import { temporaryFolder } from '../../test-support/workspace';
import { connect } from './open';
import { parsePostgresUrl } from './postgres-url';

// The forms are those of "Connection Strings" in the manual of libpq.
it.each([
  ['postgresql://', {}],
  ['postgresql:///bots?host=/run/pg&port=5433', { dbname: 'bots', host: '/run/pg', port: '5433' }],
  ['postgres://%2Frun%2Fpg/my%20bots', { host: '/run/pg', dbname: 'my bots' }],
  ['postgres://ada:p#s?s%40@[::1]:1', { user: 'ada', password: 'p#s?s@', host: '::1', port: '1' }],
  ['postgres://a:1,b/bots', { host: 'a,b', port: '1,', dbname: 'bots' }],
  [
    'postgres://db?dbname=bots&user=a@b&password=1+1',
    { host: 'db', dbname: 'bots', user: 'a@b', password: '1+1' },
  ],
  ["host=db port = 1 password='it\\'s so'", { host: 'db', port: '1', password: "it's so" }],
])('reads %s as psql does', (url, settings) => {
  expect(parsePostgresUrl(url)).toEqual(settings);
});

/** What a query gives, or why there was no connection. */
function answerOf(url) {
  return connect({ kind: 'postgres', url })
    .then((db) => sql`select 'connected' as answer`.execute(db).finally(() => db.destroy()))
    .then(
      ({ rows }) => rows[0].answer,
      (error) => error.message,
    );
}

const SSL_REQUEST = 80_877_103;

/** Stands before the test database as a server with TLS alone, or with none, would. */
async function frontOf(url, certificate) {
  const { hostname, port } = new URL(url);
  const pass = (client, first) => {
    const upstream = connectTo(Number(port), hostname).on('error', () => {});
    if (first) upstream.write(first);
    client.on('error', () => {}).on('close', () => upstream.destroy());
    client.pipe(upstream).pipe(client);
  };
  const server = createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', (first) => {
        const asksForTls = first.readInt32BE(4) === SSL_REQUEST;
        if (!certificate) return asksForTls ? socket.end('N') : pass(socket, first);
        if (asksForTls)
          return socket.write('S', () => pass(new TLSSocket(socket, { isServer: true, ...certificate })));
        const refusal = Buffer.from('E....SFATAL\0C28000\0Mno pg_hba.conf entry, no encryption\0\0');
        refusal.writeInt32BE(refusal.length - 1, 1);
        socket.end(refusal);
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(new URL(url), { port: server.address().port }).href;
}

it('gives each sslmode the meaning that it has to psql', async () => {
  const { url } = await testPostgres();
  const certificate = selfSigned('db.test');
  const dir = temporaryFolder({ 'own.pem': certificate.cert, 'other.pem': selfSigned('db.test').cert });
  const [own, other] = ['own.pem', 'other.pem'].map((name) => `sslrootcert=${join(dir, name)}`);
  const [secure, plain] = [await frontOf(url, certificate), await frontOf(url)];
  const cases = [
    ...['', 'sslmode=allow', 'sslmode=prefer'].flatMap((query) => [
      [secure, query, 'connected'],
      [plain, query, 'connected'],
    ]),
    [secure, 'sslmode=require', 'connected'],
    [plain, 'sslmode=require', 'does not support SSL'],
    [secure, 'sslmode=disable', 'no encryption'],
    [secure, `sslmode=require&${other}`, 'Cannot use'],
    [secure, `sslmode=verify-ca&${own}`, 'connected'],
    [secure, `sslmode=verify-full&${own}`, 'does not match'],
    [secure, 'sslrootcert=system', 'not signed by a known authority'],
    [secure, 'sslmode=always', 'must be one of'],
  ];
  for (const [server, query, answer] of cases)
    expect(await answerOf(`${server}?${query}`), query).toContain(answer);
});

it('goes on to the next host, and takes none that cannot be written', async () => {
  const { url } = await testPostgres();
  const { host } = new URL(url);
  const broken = createServer((socket) => socket.destroy());
  await once(broken.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void broken.close());
  const both = url.replace(host, `127.0.0.1:${broken.address().port},${host}`);
  expect(await answerOf(`${both}?target_session_attrs=read-write`)).toBe('connected');
  expect(await answerOf(`${both}?options=-c%20default_transaction_read_only%3Don`)).toContain('standby');
});
