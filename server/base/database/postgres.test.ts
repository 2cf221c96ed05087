import { inspect } from 'node:util';
import { sql } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { testPostgres } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { describeLocation, postgresIn } from './location';
import { openDatabase } from './open';

const one = (db) => sql`select 1`.execute(db);

async function opened(env = {}, options = '') {
  const postgres = await testPostgres(options);
  const made = await testWorkspace({}, { ...env, DATABASE_URL: postgres.url });
  return { ...made, postgres, db: await made.workspace.database() };
}

it('answers 503 through an outage, keeps nothing of a cut transaction, and recovers', async () => {
  const { db, postgres, app, api } = await opened();
  const cut = db.transaction().execute(async (transaction) => {
    await transaction.insertInto('locks').values({ name: 'a', holder: 'b', expires: 0 }).execute();
    await one(db);
    await postgres.setReachable(false);
    await postgres.disconnectAll();
  });
  await expect(cut).rejects.toMatchObject({ code: 'database_unavailable' });
  expect((await api('GET', '/bots/demo/memory')).status).toBe(503);
  expect(await (await app.request('/readyz')).json()).toEqual({ status: 'database_unavailable' });
  expect((await app.request('/healthz')).status).toBe(200);
  expect(await (await app.request('/metrics')).text()).toContain('repartee_ready 0');

  await postgres.setReachable(true);
  await expect.poll(async () => (await app.request('/readyz')).status, { timeout: 20_000 }).toBe(200);
  expect(await db.selectFrom('locks').selectAll().execute()).toEqual([]);
});

it('queues for a connection, and says so when none comes free', async () => {
  const { db } = await opened({ REPARTEE_DATABASE_CONNECTIONS: '2' });
  expect(await Promise.all(Array.from({ length: 30 }, () => one(db)))).toHaveLength(30);
  const held = [await db.startTransaction().execute(), await db.startTransaction().execute()];
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const refused = expect(one(db)).rejects.toThrow('Raise REPARTEE_DATABASE_CONNECTIONS');
  await vi.advanceTimersByTimeAsync(10_000);
  vi.useRealTimers();
  await refused;
  for (const transaction of held) await transaction.rollback().execute();
  expect((await one(db)).rows).toHaveLength(1);
});

it('refuses a database that cannot hold every character', async () => {
  await expect(opened({}, "encoding 'LATIN1'")).rejects.toThrow('UTF8');
});

it('says what is wrong with a URL, and never its password', async () => {
  const { host, pathname, password } = new URL((await testPostgres()).url);
  const cases = [
    [`mysql://repartee:hunter2@${host}/x`, 'not a PostgreSQL URL'],
    [`postgres://repartee:hunter2/#@${host}/x`, 'percent-encoded'],
    [`postgres://repartee:12/hunter2@${host}/x`, 'percent-encoded'],
    [`postgres://repartee:hunter2@${host}${pathname}`, 'refused the user name or password'],
    [`postgres://repartee:${password}@${host}/missing`, 'the database does not exist'],
  ];
  for (const [DATABASE_URL, reason] of cases) {
    const error = await (async () => openDatabase(postgresIn({ DATABASE_URL })))().catch((thrown) => thrown);
    expect(error.message).toContain(reason);
    expect(inspect(error)).not.toMatch(new RegExp(`hunter2|${password}`));
  }
  const described = (DATABASE_URL) => describeLocation(postgresIn({ DATABASE_URL }));
  expect(described('postgresql://db/bots?password=hunter2&user=a@b')).toBe('PostgreSQL at db/bots');
  expect(described('postgres://a:b@/bots?host=/run/postgresql')).toBe('PostgreSQL at /run/postgresql/bots');
});
