import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeAtomic } from '../../base/files/atomic';
import { framed } from '../../base/files/parts';

export function keyOf(...parts: unknown[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part instanceof Uint8Array ? part : JSON.stringify([part]));
  return hash.digest('hex').slice(0, 32);
}

async function readValue<Value>(path: string): Promise<Value> {
  return deserialize(await readFile(path));
}

/** One index's folder of things that can be made again, each named by a hash of what it was made from. */
export class Cache {
  constructor(readonly dir: string) {}

  has(key: string): boolean {
    return existsSync(join(this.dir, key));
  }

  /** An entry that cannot be read is dropped, so that it is made again. */
  async load<Value>(
    key: string,
    read: (path: string) => Promise<Value> = readValue,
  ): Promise<Value | undefined> {
    try {
      return await read(join(this.dir, key));
    } catch {
      await rm(join(this.dir, key), { force: true });
      return undefined;
    }
  }

  save(key: string, value: unknown): Promise<void> {
    return writeAtomic(join(this.dir, key), serialize(value));
  }

  saveParts(key: string, parts: Uint8Array[]): Promise<void> {
    return writeAtomic(join(this.dir, key), framed(parts));
  }

  /** Deletes every other entry. Hidden files are writes in progress. */
  keepOnly(keys: Set<string | undefined>): void {
    try {
      const unwanted = readdirSync(this.dir).filter((name) => !keys.has(name) && !name.startsWith('.'));
      for (const name of unwanted) rmSync(join(this.dir, name), { recursive: true, force: true });
    } catch {
      // A cache that is absent or read-only has nothing to give up.
    }
  }
}
