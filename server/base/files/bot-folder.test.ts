import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { temporaryFolder } from '../../test-support/workspace';
import { BotFolder } from './bot-folder';

function savingBesideALock() {
  const dir = temporaryFolder({ 'bot.yaml': 'name: Base\n', '.save.lock': '' });
  const folder = new BotFolder(dir);
  folder.scan();
  const change = { path: 'bot.yaml', text: 'name: Mine\n', base: folder.stateOf('bot.yaml').revision };
  return {
    dir,
    file: join(dir, 'bot.yaml'),
    lock: join(dir, '.save.lock'),
    save: () => folder.write([change]),
  };
}

it('gives a conflict to the second of two processes that save from the same base at once', async () => {
  const { dir, file, lock, save } = savingBesideALock();
  const refused = expect(save()).rejects.toMatchObject({ code: 'conflict' });
  // The other process has checked its base, and renames while this one is ready to.
  await eventually(() => expect(readdirSync(dir).join()).toContain('.tmp'));
  await new Promise((resolve) => setTimeout(resolve, 100));
  writeFileSync(file, 'name: Theirs\n');
  rmSync(lock);
  await refused;
  expect([readFileSync(file, 'utf8'), readdirSync(dir)]).toEqual(['name: Theirs\n', ['bot.yaml']]);
});

it('saves past the lock of a process that was killed', async () => {
  const { dir, file, lock, save } = savingBesideALock();
  utimesSync(lock, 0, 0);
  await save();
  expect([readFileSync(file, 'utf8'), readdirSync(dir)]).toEqual(['name: Mine\n', ['bot.yaml']]);
});
