import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { temporaryFolder, testWorkspace, writeFiles } from '../../../test-support/workspace';
import { Workspace } from '../workspace';

it('keeps the last good bot while a file is broken', async () => {
  const { runtime } = await testWorkspace();
  const good = runtime.bot;
  await runtime.write(new Map([['contexts/main.yaml', 'blocks:\n  - when: [']]));
  expect(runtime.requireBot()).toBe(good);
  expect(runtime.isBroken).toBe(true);
  expect(runtime.problems).toMatchObject([{ severity: 'error', file: 'contexts/main.yaml', line: 2 }]);

  await runtime.write(new Map([['contexts/main.yaml', 'blocks: []']]));
  expect(runtime.bot).not.toBe(good);
  expect(runtime.isBroken).toBe(false);
});

it('names the file and line when no version has ever loaded', async () => {
  const { runtime } = await testWorkspace({ 'contexts/main.yaml': 'blocks:\n  - when: [' });
  expect(() => runtime.requireBot()).toThrow('contexts/main.yaml:2: error');
});

it('tells listeners what changed, and only when something did', async () => {
  const { runtime } = await testWorkspace();
  const listener = vi.fn();
  runtime.onChange(listener);
  runtime.refresh();
  writeFiles(runtime.dir, { 'contexts/shop.yaml': '' });
  runtime.refresh();
  expect(listener.mock.calls).toEqual([[['contexts/shop.yaml']]]);
});

it('refuses an edit of files that have since changed on disk', async () => {
  const { runtime } = await testWorkspace({ 'a.txt': 'first' });
  writeFiles(runtime.dir, { 'a.txt': 'theirs' });
  await expect(runtime.write(new Map([['a.txt', 'mine']]))).rejects.toMatchObject({ code: 'conflict' });
});

it('makes a service once, and closes it with the workspace', async () => {
  const { runtime, workspace } = await testWorkspace();
  const create = () => ({ close: vi.fn() });
  const service = runtime.service(create);
  expect(runtime.service(create)).toBe(service);
  await workspace.close();
  expect(service.close).toHaveBeenCalledOnce();
});

it('uses the nearest state folder above, else makes one that Git ignores', () => {
  const above = temporaryFolder({ '.repartee/x': '', 'bots/shop/bot.yaml': '' });
  expect(new Workspace(join(above, 'bots/shop')).stateDir).toBe(join(above, '.repartee'));
  expect(existsSync(join(above, 'bots/shop/.repartee'))).toBe(false);
  expect(readFileSync(join(new Workspace(temporaryFolder()).stateDir, '.gitignore'), 'utf8')).toBe('*\n');
});
