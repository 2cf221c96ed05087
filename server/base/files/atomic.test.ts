import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../test-support/workspace';
import { writeAtomic, writeTogether } from './atomic';

it('replaces a file, keeps its permissions and leaves nothing beside it', async () => {
  const dir = temporaryFolder({ a: 'old' });
  chmodSync(join(dir, 'a'), 0o600);
  await writeAtomic(join(dir, 'a'), 'new');
  expect(readFileSync(join(dir, 'a'), 'utf8')).toBe('new');
  expect(statSync(join(dir, 'a')).mode & 0o777).toBe(0o600);
  expect(readdirSync(dir)).toEqual(['a']);
});

it('undoes the earlier files when a later one cannot be written', async () => {
  const dir = temporaryFolder({ changed: 'old', deleted: 'kept', 'folder/x': '' });
  const files = Object.entries({ changed: 'new', deleted: null, added: 'new', folder: 'not a folder' });
  await expect(
    writeTogether(new Map(files.map(([name, data]) => [join(dir, name), data]))),
  ).rejects.toThrow();
  expect(readdirSync(dir).sort()).toEqual(['changed', 'deleted', 'folder']);
  expect(readFileSync(join(dir, 'changed'), 'utf8')).toBe('old');
  expect(readFileSync(join(dir, 'deleted'), 'utf8')).toBe('kept');
});

it('writes nothing when it is called off at the last moment', async () => {
  const dir = temporaryFolder();
  const refuse = () => {
    throw new Error('stale');
  };
  await expect(writeTogether(new Map([[join(dir, 'a'), 'new']]), refuse)).rejects.toThrow('stale');
  expect(readdirSync(dir)).toEqual([]);
});
