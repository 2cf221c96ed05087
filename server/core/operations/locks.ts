import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { sql } from 'kysely';
import { databaseNow } from '../../base/database/dialect';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import { pause } from '../../base/process/pause';
import type { Workspace } from '../workspace/workspace';
import { repeat, type Worker, workerOf } from './worker';

const LEASE_MS = 8000;
const RENEWALS_PER_LEASE = 4;
/** A holder that cannot renew stops this far into its lease, before another can begin. */
const TRUSTED_SHARE = 0.85;

/**
 * Runs `work` in one process at a time; the others wait to take over. `work` should go on until its signal
 * aborts, at `close` or when the lock is lost. If it ends or fails sooner, it is run again after a pause.
 */
export function holdLock(
  workspace: Workspace,
  name: string,
  work: (signal: AbortSignal) => Promise<unknown>,
  leaseMs = LEASE_MS,
): { close(): Promise<void> } {
  const holder = randomUUID();
  const beat = leaseMs / RENEWALS_PER_LEASE;

  async function attempt(closed: AbortSignal): Promise<void> {
    const db = await workspace.database();
    const lost = new AbortController();
    const ended = new AbortController();
    let expiry: NodeJS.Timeout | undefined;
    const renew = async (): Promise<boolean> => {
      const asked = performance.now();
      if (!(await claim(db, name, holder, leaseMs))) return false;
      clearTimeout(expiry);
      expiry = setTimeout(() => lost.abort(), asked + leaseMs * TRUSTED_SHARE - performance.now());
      return true;
    };
    if (!(await renew())) return;

    const renewing = pause(beat, ended.signal).then(() =>
      repeat(beat, ended.signal, async () => (await renew()) || lost.abort()),
    );
    const stop = () => lost.abort();
    closed.addEventListener('abort', stop);
    try {
      if (!closed.aborted) await work(lost.signal);
    } catch (error) {
      if (!lost.signal.aborted) reportFailure(error);
    }
    closed.removeEventListener('abort', stop);
    ended.abort();
    await renewing;
    clearTimeout(expiry);
    await db.deleteFrom('locks').where('name', '=', name).where('holder', '=', holder).execute();
  }

  return workerOf((closed) => repeat(beat, closed, () => attempt(closed)));
}

/** Takes the lock if it is free or has run out, or extends it for its holder. */
async function claim(db: Database, name: string, holder: string, leaseMs: number): Promise<boolean> {
  const now = databaseNow(db);
  const lease = { holder, expires: sql<number>`${now} + ${leaseMs}` };
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('locks')
    .values({ name, ...lease })
    .onConflict((conflict) =>
      conflict
        .column('name')
        .doUpdateSet(lease)
        .where((row) => row.or([row('locks.holder', '=', holder), row('locks.expires', '<', now)])),
    )
    .executeTakeFirst();
  return Boolean(numInsertedOrUpdatedRows);
}

/** While any server runs, one of them holds this lock. */
export function showPresence(workspace: Workspace): Worker {
  return holdLock(workspace, 'running', (signal) => once(signal, 'abort'));
}
