import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../test-support/workspace';
import { resolveInside } from './safe-path';

it.each(['../x', 'a/../../x', '/x', 'C:/x', 'a\\..\\x', 'a//b', './a', 'a/', '', 'a\0b', 'x'.repeat(300)])(
  'refuses the name %j',
  (path) => {
    expect(() => resolveInside(temporaryFolder(), path)).toThrow('cannot be used as a file name');
  },
);

it('accepts names as people write them, in folders that do not exist yet', () => {
  const dir = temporaryFolder();
  for (const path of ['a/b/Été 2030 (1).md', '..notes', '手册/说明.txt']) {
    expect(resolveInside(dir, path)).toBe(join(dir, path));
  }
});

it('refuses links that lead outside, even to a file that is not there yet', () => {
  const [dir, outside] = [temporaryFolder(), temporaryFolder({ 'secret.txt': 's' })];
  symlinkSync(outside, join(dir, 'folder'));
  symlinkSync(join(outside, 'later.txt'), join(dir, 'dangling.txt'));
  for (const path of ['folder/secret.txt', 'folder/new/file.txt', 'dangling.txt']) {
    expect(() => resolveInside(dir, path)).toThrow('leads out of its folder');
  }
});

it('gives a place inside the folder or fails, for any name', () => {
  const dir = temporaryFolder();
  const piece = fc.constantFrom('..', '.', '/', '\\', 'a', ' ', '%2e', 'c:', '\0', 'é');
  const name = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const staysInside = (path: string) => {
    try {
      return resolveInside(dir, path).startsWith(`${dir}/`);
    } catch (error) {
      return error.code === 'invalid_path';
    }
  };
  fc.assert(fc.property(name, staysInside), { seed: 1, numRuns: 500 });
});
