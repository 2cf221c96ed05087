import { once } from 'node:events';
import type { Worker } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import { databaseNow, hasTable } from './dialect';
import { holdLock } from './locks';
import type { Database } from './tables';

/** While any server runs, one of them holds this lock. */
export function showPresence(workspace: Workspace): Worker {
  return holdLock(workspace, 'running', (signal) => once(signal, 'abort'));
}

export async function isServerRunning(db: Database): Promise<boolean> {
  if (!(await hasTable(db, 'locks'))) return false;
  const held = await db.selectFrom('locks').select('name').where('expires', '>', databaseNow(db)).execute();
  return held.length > 0;
}
