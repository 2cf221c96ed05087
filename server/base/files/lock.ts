import { closeSync, lstatSync, openSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 5;
/** A lock is held for one tick, so one this old was left by a process that was killed. */
const ABANDONED_AFTER_MS = 10_000;

/** Runs `work`, which must not await, while no other process runs work under the same lock file. */
export async function withFileLock(file: string, work: () => void): Promise<void> {
  while (!claim(file)) await sleep(POLL_MS);
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}

function claim(file: string): boolean {
  try {
    closeSync(openSync(file, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const held = lstatSync(file, { throwIfNoEntry: false });
    if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_AFTER_MS) rmSync(file, { force: true });
    return false;
  }
}
