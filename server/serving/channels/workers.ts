import type { ConnectionRow } from '../../base/database/tables/channels';
import { reportFailure } from '../../base/log/failures';
import { holdLock } from '../../core/operations/locks';
import { signalsOf } from '../../core/operations/signals';
import { repeat, type Worker, workerOf } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import { findLive } from '../../services/releases/store';
import { CONNECTIONS_TOPIC, findConnection, listConnections } from './connections';
import { sweepSent } from './deliveries';

const LIST_MS = 3000;
const MENU_MS = 2000;
/** Messenger takes ten changes of a Page's menus in ten minutes. */
const MENU_RETRY_MS = 5 * 60_000;
const SWEEP_MS = 3_600_000;

type Work = (connection: ConnectionRow, signal: AbortSignal) => Promise<unknown>;

/** Keeps `work` running for each connection, in one process at a time, as connections come, change and go. */
function forEachConnection(
  workspace: Workspace,
  job: string,
  isWanted: (row: ConnectionRow) => boolean,
  work: Work,
): Worker {
  const running = new Map<string, Worker>();
  const closing = new Set<Promise<unknown>>();

  function follow(rows: ConnectionRow[]): void {
    for (const [revision, worker] of running) {
      if (rows.some((row) => row.revision === revision)) continue;
      running.delete(revision);
      const closed: Promise<unknown> = Promise.resolve(worker.close()).then(() => closing.delete(closed));
      closing.add(closed);
    }
    for (const row of rows.filter(({ revision }) => !running.has(revision)))
      running.set(
        row.revision,
        holdLock(workspace, `${job} ${row.channel} ${row.bot}`, (signal) => work(row, signal)),
      );
  }

  return workerOf(async (signal) => {
    let latest: Promise<unknown> = Promise.resolve();
    const look = () => {
      latest = latest
        .then(async () => {
          // Opening it would make a state folder where nothing has been stored yet.
          if (signal.aborted || !workspace.hasDatabase) return;
          const db = await workspace.database();
          follow((await listConnections(db)).filter(isWanted));
        })
        .catch(reportFailure);
      return latest;
    };
    const stopListening = signalsOf(workspace).listen(CONNECTIONS_TOPIC, look);
    await repeat(LIST_MS, signal, look);
    stopListening();
    await latest;
    follow([]);
    await Promise.all(closing);
  });
}

/** Pushes the menus again whenever another release goes live, from whichever process or command. */
async function followReleases(workspace: Workspace, key: ConnectionRow, signal: AbortSignal): Promise<void> {
  const { syncMenu } = await import('./menus');
  const db = await workspace.database();
  let tried: { release?: number; again: number } = { again: 0 };
  await repeat(MENU_MS, signal, async () => {
    const release = (await findLive(db, key.bot))?.number;
    if (release === tried.release && Date.now() < tried.again) return;
    const connection = await findConnection(db, key);
    const isDone = !connection || (await syncMenu(workspace, connection));
    tried = { release, again: isDone ? Number.POSITIVE_INFINITY : Date.now() + MENU_RETRY_MS };
  });
}

export function startPolling(workspace: Workspace): Worker {
  return forEachConnection(
    workspace,
    'poll',
    ({ mode }) => mode === 'polling',
    async (connection, signal) => (await import('./poller')).pollUpdates(workspace, connection, signal),
  );
}

export function startOutbox(workspace: Workspace): Worker {
  return forEachConnection(
    workspace,
    'outbox',
    () => true,
    async (connection, signal) => {
      const { sendOutbox } = await import('./sender');
      const db = await workspace.database();
      await Promise.all([
        sendOutbox(workspace, connection, signal),
        followReleases(workspace, connection, signal),
        repeat(SWEEP_MS, signal, () => sweepSent(db)),
      ]);
    },
  );
}
