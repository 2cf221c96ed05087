import { rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { StudioServer } from './harness/studio-server';
import { expect, test } from './harness/test';

test('a first start prints no warning', async ({ folder }) => {
  // As in a new clone, there is no state folder yet.
  rmSync(folder.path('.repartee'), { recursive: true });
  await folder.addBot('corner-shop', { example: 'corner-shop' });
  const studio = new StudioServer(folder.dir);
  await studio.start();
  await studio.stop();
  expect(studio.log).toMatch(/^Bots are in .+\n$/);
});

test('a logged stack names the TypeScript source', async ({ folder }) => {
  await folder.addBot('demo');
  // The fixture's server would fail the test for the stack.
  const studio = new StudioServer(folder.dir);
  await studio.start();
  try {
    const readWidget = async () => (await fetch(`${studio.url}/api/v1/bots/demo/widget`)).status;
    expect(await readWidget()).toBe(200);
    new Database(folder.path('.repartee/repartee.db')).exec('drop table release_history').close();
    expect(await readWidget()).toBe(500);
  } finally {
    await studio.stop();
  }
  expect(studio.log).toMatch(/\n\s+at .+widget.routes\.ts:\d+:\d+/);
  expect(studio.log).not.toMatch(/dist.server.+\.js:\d+/);
});
