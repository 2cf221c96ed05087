import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { hashJson } from '../../base/crypto/hash-json';
import { writeAtomic } from '../../base/files/atomic';

/** A folder holds the versions of one thing, each under the hash of what it was made from. */
export interface CachePlace {
  dir: string;
  key: string;
}

/** Enough for an undo or a switch of branch to find its model again. */
const KEPT = 4;

export function hashOf(...inputs: unknown[]): string {
  return hashJson(inputs).slice(0, 24);
}

/** Undefined when the file is missing or damaged; it is then made again. */
export async function readCached<Value>({ dir, key }: CachePlace): Promise<Value | undefined> {
  try {
    return deserialize(await readFile(join(dir, `${key}.bin`))) as Value;
  } catch {
    return undefined;
  }
}

export async function writeCached({ dir, key }: CachePlace, value: unknown): Promise<void> {
  try {
    await writeAtomic(join(dir, `${key}.bin`), serialize(value));
    const paths = (await readdir(dir)).filter((name) => name.endsWith('.bin')).map((name) => join(dir, name));
    const dated = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
    const stale = dated.sort((a, b) => b.time - a.time).slice(KEPT);
    await Promise.all(stale.map(({ path }) => rm(path, { force: true })));
  } catch {
    // A folder that cannot be written to only costs the next start its time.
  }
}
