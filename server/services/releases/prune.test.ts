import { createCipheriv } from 'node:crypto';
import { sql } from 'kysely';
import { expect, it, vi } from 'vitest';
import { migrations } from '../../base/database/migrations';
import { openDatabase } from '../../base/database/open';
import { runTask } from '../../base/tasks/run-task';
import { anotherProcess, describeStorage, testLocation } from '../../test-support/storage';
import { writeFiles } from '../../test-support/workspace';
import { Blobs, refOf } from './blobs';
import { publishForTest } from './test-support/publish';
import { HOURS, hours, QUESTION, replyTo, shop } from './test-support/shop';

vi.mock('../../base/tasks/run-task', { spy: true });

const MB = 2 ** 20;
const noise = (size) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
const bytesIn = async (db) =>
  (await sql`select sum(length(data)) as size from release_blobs`.execute(db)).rows[0].size;
const builtIn = async (db) =>
  (await db.selectFrom('release_artifacts').select('release').distinct().orderBy('release').execute()).map(
    ({ release }) => release,
  );

async function store(blobs, bytes, kind) {
  const ref = await refOf(bytes);
  await blobs.write(ref, async () => bytes, { kind });
  return ref;
}

describeStorage('the room that releases take', (open, kind) => {
  it('grows by little for a small edit of a large file, and a removal takes nothing that is still wanted', async () => {
    const db = await (await open()).workspace.database();
    const blobs = new Blobs(db, 'demo');
    const first = noise(2 * MB);
    const edited = (text) => Buffer.concat([first.subarray(0, 999), Buffer.from(text), first.subarray(999)]);
    const [second, source] = [edited('An edit of 25 characters.'), edited('Another.')];
    const refs = [await store(blobs, first, 'built'), await store(blobs, second, 'built')];
    expect(await bytesIn(db)).toBeLessThan(2.15 * MB);

    const sourceRef = await store(blobs, source, 'source');
    await blobs.removeBuilt([refs[0].hash]);
    expect(await blobs.find(refs[0])).toBeUndefined();
    expect((await blobs.read(refs[1])).equals(second)).toBe(true);
    expect(await blobs.removeBuilt([refs[1].hash])).toBeGreaterThan(2 * MB);
    expect((await blobs.read(sourceRef)).equals(source)).toBe(true);
  });

  it('keeps only the last releases built, and builds an older one again before it goes live', async () => {
    const { workspace, runtime, api } = await open(shop);
    const db = await workspace.database();
    for (const time of ['six', 'seven', 'eight', 'nine']) {
      writeFiles(runtime.dir, { [HOURS]: hours(time) });
      await publishForTest(workspace);
      // As if an embedding model had made it.
      if (time === 'seven')
        await db.updateTable('release_artifacts').set({ needs_model: 1 }).where('release', '=', 2).execute();
    }
    expect(await builtIn(db)).toEqual([2, 3, 4]);
    const before = await bytesIn(db);
    const pruned = await (await api('POST', '/bots/demo/releases/prune', { keep: 0 })).json();
    expect([pruned, await builtIn(db)]).toEqual([
      { releases: [2], bytes: before - (await bytesIn(db)) },
      [3, 4],
    ]);
    expect(pruned.bytes).toBeGreaterThan(0);

    await api('POST', '/bots/demo/releases/rollback', { release: 1 });
    vi.mocked(runTask).mockClear();
    expect((await replyTo(anotherProcess(workspace), QUESTION)).text).toContain('opens at six');
    expect(runTask).not.toHaveBeenCalled();
  });

  it('reads and reuses what 0.1.0 stored in parts of a megabyte', async () => {
    const location = await testLocation(kind);
    const released = await openDatabase(
      location,
      Object.fromEntries(Object.entries(migrations).slice(0, 14)),
    );
    const bytes = noise(MB + 5);
    const ref = await refOf(bytes);
    const parts = [bytes.subarray(0, MB), bytes.subarray(MB)];
    await released
      .insertInto('release_blobs')
      .values(parts.map((data, part) => ({ bot: 'demo', hash: ref.hash, part, data })))
      .execute();
    await released
      .insertInto('release_artifacts')
      .values({ bot: 'demo', release: 1, name: 'index/a', version: '1', ...ref })
      .execute();
    await released.destroy();

    const db = await openDatabase(location);
    const blobs = new Blobs(db, 'demo');
    await store(blobs, bytes, 'built');
    expect([(await blobs.read(ref)).equals(bytes), await bytesIn(db)]).toEqual([true, MB + 5]);
    expect(await db.selectFrom('release_artifacts').select('needs_model').execute()).toEqual([
      { needs_model: null },
    ]);
    await db.destroy();
  });
});
