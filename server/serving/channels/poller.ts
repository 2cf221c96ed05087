import type { ConnectionRow } from '../../base/database/tables/channels';
import { pause } from '../../base/process/pause';
import type { Workspace } from '../../core/workspace/workspace';
import { PlatformError } from './common/platform-error';
import { noteError, noteWorking } from './connections';
import { waitAfter } from './deliveries';
import { clientOf, platforms } from './platforms';
import { receive } from './receive';

const MOST_BACKOFFS = 3;

/** Fetches updates until `signal` aborts. They are confirmed only once stored, so a crash repeats and never loses. */
export async function pollUpdates(
  workspace: Workspace,
  connection: ConnectionRow,
  signal: AbortSignal,
): Promise<void> {
  const db = await workspace.database();
  const client = clientOf(workspace, connection);
  const { poll } = platforms[connection.channel];
  let from: number | undefined;
  let failures = 0;
  while (poll && !signal.aborted) {
    try {
      const { bodies, next } = await poll(client, from, signal);
      if (bodies.length > 0) await receive(workspace, connection, bodies);
      from = next;
      failures = 0;
      await noteWorking(db, connection);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof PlatformError)) throw error;
      // One broken connection in a long wait is nothing to tell of.
      if (failures > 0 || error.kind !== 'passing') await noteError(db, connection, error.message, true);
      await pause(waitAfter(error, Math.min(failures++, MOST_BACKOFFS)), signal);
    }
  }
}
