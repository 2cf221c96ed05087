import { randomBytes, randomUUID } from 'node:crypto';
import { statfs } from 'node:fs/promises';
import type { DatabaseLocation } from './location';
import type { Database } from './schema';

const LEAST_FREE_BYTES = 2 ** 20;
/** More than a turn writes, so that a gap too small for one does not pass. */
const TRIAL_BYTES = 128 * 2 ** 10;

/** PostgreSQL's disk cannot be seen from here, and some file systems give no sizes. */
export async function isOnFullDisk(location: DatabaseLocation): Promise<boolean> {
  if (location.kind !== 'sqlite') return false;
  const disk = await statfs(location.file).catch(() => undefined);
  if (!disk?.blocks) return false;
  // Root may also use the blocks that are held in reserve.
  return (process.getuid?.() === 0 ? disk.bfree : disk.bavail) * disk.bsize < LEAST_FREE_BYTES;
}

/** Fails as a real write would. It stores a lock that has run out, and removes it. */
export async function tryWriting(db: Database): Promise<void> {
  const name = `trial ${randomUUID()}`;
  const holder = randomBytes(TRIAL_BYTES / 2).toString('hex');
  await db.insertInto('locks').values({ name, holder, expires: 0 }).execute();
  await db.deleteFrom('locks').where('name', '=', name).execute();
}
