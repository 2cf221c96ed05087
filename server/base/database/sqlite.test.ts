import { statfs } from 'node:fs/promises';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createKey } from '../../services/access/keys';
import { liveBot } from '../../serving/queue/test-support/chatting';
import { testWorkspace } from '../../test-support/workspace';

vi.mock('node:fs/promises', { spy: true });

/** Holds the write lock as another process would, and gives the way to let it go. */
function lock({ databaseLocation }) {
  const other = new Sqlite(databaseLocation.file);
  onTestFinished(() => other.close());
  other.exec('begin immediate');
  return () => other.exec('commit');
}

const aMoment = () => new Promise((resolve) => setTimeout(resolve, 100));

it('answers reads while another process holds the write lock, and then writes in order', async () => {
  const { workspace, app, db, send, call, another } = await liveBot();
  const { conversation } = await send({ text: 'one' });
  const { key } = await createKey(db, 'demo', 'site');
  const unlock = lock(workspace);
  const sent = send({ conversation, text: 'two' });
  const writes = ['a', 'b', 'c'].map((bot) => db.insertInto('retention').values({ bot, days: 1 }).execute());
  await aMoment();

  for (const path of ['/healthz', '/readyz']) expect((await app.request(path)).status).toBe(200);
  const headers = { 'Repartee-Conversation': conversation, authorization: `Bearer ${key}` };
  expect((await call('GET', '/transcript', undefined, headers)).status).toBe(200);
  expect((await another().read(conversation)).entries).toHaveLength(1);

  unlock();
  await Promise.all([...writes, db.insertInto('retention').values({ bot: 'd', days: 1 }).execute()]);
  const { rows } = await sql`select bot from retention order by rowid`.execute(db);
  expect(rows.map(({ bot }) => bot)).toEqual(['a', 'b', 'c', 'd']);
  expect((await sent).replies[0].text).toBe('one two');
});

it('gives each write its 503 within ten seconds of a lock that stays', async () => {
  const { workspace, call, api, send } = await liveBot();
  await send({ text: 'warm' });
  const unlock = lock(workspace);
  const first = call('POST', '', { text: 'one' });
  await aMoment();
  const later = [call('POST', '', { text: 'two' }), api('PUT', '/bots/demo/retention', { days: 1 })];
  await aMoment();
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 10_000);
  onTestFinished(() => now.mockRestore());
  expect((await Promise.all([first, ...later])).map(({ status }) => status)).toEqual([503, 503, 503]);
  unlock();
  expect((await send({ text: 'three' })).replies[0].text).toBe('three');
});

const readiness = async (app) => {
  const response = await app.request('/readyz');
  return `${response.status} ${(await response.json()).status}`;
};

it('is not ready on a disk with no room', async () => {
  const { app } = await testWorkspace();
  vi.mocked(statfs).mockResolvedValueOnce({ blocks: 1000, bsize: 4096, bfree: 1, bavail: 1 });
  expect([await readiness(app), await readiness(app)]).toEqual(['503 disk_full', '200 ok']);
});

it('is not ready from a write that found no room until there is room again', async () => {
  const { app, api, workspace } = await testWorkspace({ 'labels.yaml': `# ${'long '.repeat(9000)}` });
  const db = await workspace.database();
  await sql`pragma max_page_count = 1`.execute(db);
  expect(await (await api('POST', '/bots/demo/releases', { override: 'A test.' })).text()).toContain(
    'disk_full',
  );
  expect(await readiness(app)).toBe('503 disk_full');
  await sql`pragma max_page_count = 100000`.execute(db);
  expect(await readiness(app)).toBe('200 ok');
});
