import { isOnFullDisk, tryWriting } from '../../base/database/room';
import { fullDiskFailures, reportFailure } from '../../base/log/failures';
import { within } from '../../base/process/pause';
import type { Workspace } from '../workspace/workspace';
import { stoppingOf } from './stopping';

const PATIENCE_MS = 2000;

type Readiness = 'ok' | 'stopping' | 'database_unavailable' | 'disk_full';

/** Anyone may ask, so those who ask at once share one query, and it writes only after a write has failed. */
function createProbe(workspace: Workspace): () => Promise<Readiness> {
  let asking: Promise<Readiness> | undefined;
  let outlived = 0;
  const ask = async (): Promise<Readiness> => {
    try {
      const db = await workspace.database();
      await db.selectFrom('locks').select('name').limit(1).execute();
      if (await isOnFullDisk(workspace.databaseLocation)) return 'disk_full';
      const failures = fullDiskFailures();
      if (failures > outlived) await tryWriting(db);
      outlived = failures;
      return 'ok';
    } catch (error) {
      return reportFailure(error).code === 'disk_full' ? 'disk_full' : 'database_unavailable';
    }
  };
  return () => {
    asking ??= ask().finally(() => {
      asking = undefined;
    });
    return asking;
  };
}

export async function readinessOf(workspace: Workspace): Promise<Readiness> {
  if (stoppingOf(workspace).aborted) return 'stopping';
  return (await within(PATIENCE_MS, workspace.service(createProbe)())) ?? 'database_unavailable';
}
