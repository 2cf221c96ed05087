import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, it, vi } from 'vitest';
import { runTask } from '../../base/tasks/run-task';
import { anotherProcess } from '../../test-support/storage';
import { testWorkspace } from '../../test-support/workspace';
import { parseManifest } from './manifest';
import { QUESTION, replyTo } from './test-support/shop';

vi.mock('../../base/tasks/run-task', { spy: true });

/** The rows of `shop` as the first release format stored them. Never make this file again. */
async function withFirstFormat() {
  const file = new URL('./test-support/format-1.json.gz', import.meta.url);
  const tables = JSON.parse(String(gunzipSync(readFileSync(file))), (key, value) =>
    key === 'data' ? Buffer.from(value, 'base64') : value,
  );
  const { workspace } = await testWorkspace();
  const db = await workspace.database();
  for (const [table, rows] of Object.entries(tables)) await db.insertInto(table).values(rows).execute();
  return { workspace, db };
}

async function expectAnswers(workspace) {
  expect((await replyTo(workspace, 'a train to Paris')).text).toBe('Off to Paris.');
  expect((await replyTo(workspace, QUESTION)).text).toContain('opens at nine');
}

// If this fails after a change to a model or an index, raise MODEL_VERSION or INDEX_VERSION.
it('opens a release of the first format', async () => {
  await expectAnswers((await withFirstFormat()).workspace);
});

it.each([
  ['of another version', (db) => db.updateTable('release_artifacts').set({ version: 'v8/0' })],
  [
    'that are not readable',
    (db) =>
      db.updateTable('release_artifacts').set(({ selectFrom }) => ({
        hash: selectFrom('releases').select('manifest_hash'),
        size: selectFrom('releases').select('manifest_size'),
      })),
  ],
  [
    'that were lost',
    (db) =>
      db.deleteFrom('release_blobs').where('hash', 'in', db.selectFrom('release_artifacts').select('hash')),
  ],
])('makes models and indexes %s again from the stored sources, once', async (_what, spoil) => {
  const { workspace, db } = await withFirstFormat();
  await spoil(db).execute();
  vi.mocked(runTask).mockClear();
  await expectAnswers(workspace);
  expect(vi.mocked(runTask).mock.calls.map(([{ name }]) => name)).toEqual([
    'train_language',
    'read_document',
    'build_index',
  ]);

  vi.mocked(runTask).mockClear();
  await expectAnswers(anotherProcess(workspace));
  expect(runTask).not.toHaveBeenCalled();
});

it('says so when a release is damaged, or from a newer version', async () => {
  const { workspace, db } = await withFirstFormat();
  await db
    .updateTable('release_blobs')
    .set({ data: Buffer.from('{}') })
    .execute();
  await expect(replyTo(workspace, 'hi')).rejects.toMatchObject({ code: 'release_damaged' });
  expect(() => parseManifest(Buffer.from('{"format":2}'))).toThrow('Upgrade Repartee');
});
