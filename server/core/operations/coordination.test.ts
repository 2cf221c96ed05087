import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { anotherProcess, describeStorage, testPostgres } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { holdLock } from './locks';
import { signalsOf } from './signals';

function contend(workspace, name, holders, leaseMs) {
  const work = async (signal) => {
    holders.push(name);
    await once(signal, 'abort');
    holders.push(`${name} stopped`);
  };
  const lock = holdLock(workspace, 'sweep', work, leaseMs);
  onTestFinished(() => lock.close());
  return lock;
}

describeStorage('a lock', (open) => {
  it('has one holder, and passes on when that one closes', async () => {
    const { workspace } = await open();
    const db = await workspace.database();
    const expires = async () => (await db.selectFrom('locks').selectAll().executeTakeFirst())?.expires;
    const holders = [];
    const first = contend(workspace, 'a', holders, 2000);
    await eventually(() => expect(holders).toEqual(['a']));
    const taken = await expires();
    contend(anotherProcess(workspace), 'b', holders, 100);
    await eventually(async () => expect(await expires()).toBeGreaterThan(taken));
    await first.close();
    await eventually(() => expect(holders.slice(0, 3)).toEqual(['a', 'a stopped', 'b']));
  });

  it('is taken from a dead holder once it runs out, and stops work that has lost it', async () => {
    const { workspace } = await open();
    const db = await workspace.database();
    const expires = Date.now() + 200;
    await db.insertInto('locks').values({ name: 'sweep', holder: 'dead', expires }).execute();
    const holders = [];
    contend(workspace, 'a', holders, 400);
    await eventually(() => expect(holders[0]).toBe('a'));
    expect(Date.now()).toBeGreaterThanOrEqual(expires);
    await db
      .updateTable('locks')
      .set({ holder: 'other', expires: expires * 2 })
      .execute();
    await eventually(() => expect(holders.at(-1)).toBe('a stopped'));
  });
});

it('signals its own process once and the others too, also after the connections broke', async () => {
  const postgres = await testPostgres();
  const { workspace } = await testWorkspace({}, { DATABASE_URL: postgres.url });
  const [here, there] = [[], []];
  signalsOf(workspace).listen('chat', (key) => here.push(key));
  signalsOf(anotherProcess(workspace)).listen('chat', (key) => there.push(key));
  let sent = 0;
  const arrives = (key) =>
    eventually(() => {
      sent++;
      signalsOf(workspace).send('chat', key);
      expect(there).toContain(key);
    });
  await arrives("o'clock 🦊");
  await postgres.disconnectAll();
  await arrives('again');
  expect(here).toHaveLength(sent);
});
