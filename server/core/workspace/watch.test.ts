import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { watchWorkspace } from './watch';

async function setUp() {
  const setting = await testWorkspace();
  const ready = new Promise((resolve) => setting.runtime.onDiskChange(resolve));
  const watcher = watchWorkspace(setting.workspace);
  onTestFinished(() => watcher.close());
  await ready;

  const messages = messagesOf(await setting.api('GET', '/events'));
  const next = async (type) => {
    for (;;) {
      const { value } = await messages.next();
      if (value.type === type) return value;
    }
  };
  await next('ready');
  return { ...setting, next };
}

it('streams outside edits, saves by rename and deletions', async () => {
  const { runtime, next } = await setUp();
  const path = 'contexts/shop.yaml';
  writeFiles(runtime.dir, { [path]: 'blocks: []\n' });
  expect(await next('files')).toMatchObject({ bot: 'demo', files: [{ path, text: 'blocks: []\n' }] });
  expect(runtime.bot.contexts.has('shop')).toBe(true);

  writeFiles(runtime.dir, { '.swap': '# again\n' });
  renameSync(join(runtime.dir, '.swap'), join(runtime.dir, path));
  expect((await next('files')).files).toMatchObject([{ path, text: '# again\n' }]);

  rmSync(join(runtime.dir, path));
  expect((await next('files')).files).toEqual([{ path, text: null, revision: null }]);
});

it('tells services about documents', async () => {
  const { runtime } = await setUp();
  const seen = [];
  runtime.onDiskChange((paths) => seen.push(...paths));
  writeFiles(runtime.dir, { 'knowledge/faq/documents/a.pdf': 'a' });
  await eventually(() => expect(seen).toContain('knowledge/faq/documents/a.pdf'));
});

it('announces bots that come and go', async () => {
  const { dir, workspace, next } = await setUp();
  writeFiles(dir, { 'other/bot.yaml': 'name: Other' });
  await next('bots');
  rmSync(join(dir, 'demo'), { recursive: true });
  await next('bots');
  expect(workspace.botIds()).toEqual(['other']);
  expect(workspace.opened('demo')).toBeUndefined();
});

it('follows a bot whose whole folder was replaced', async () => {
  const { dir, runtime, next } = await setUp();
  renameSync(join(dir, 'demo'), join(dir, '.old'));
  writeFiles(dir, { 'demo/bot.yaml': 'name: New', 'demo/contexts/main.yaml': '' });
  await next('files');
  writeFiles(dir, { 'demo/bot.yaml': 'name: Newer' });
  await eventually(() => expect(runtime.bot.settings.name).toBe('Newer'));
});
