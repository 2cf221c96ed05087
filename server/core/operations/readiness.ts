import { reportFailure } from '../../base/log/failures';
import { within } from '../../base/process/pause';
import type { Workspace } from '../workspace/workspace';
import { stoppingOf } from './stopping';

const PATIENCE_MS = 2000;

/** Anyone may ask, so those who ask at once share one query. */
function createProbe(workspace: Workspace): () => Promise<boolean> {
  let asking: Promise<boolean> | undefined;
  const ask = async () => {
    try {
      await (await workspace.database()).selectFrom('locks').select('name').limit(1).execute();
      return true;
    } catch (error) {
      reportFailure(error);
      return false;
    }
  };
  return () => {
    asking ??= ask().finally(() => {
      asking = undefined;
    });
    return asking;
  };
}

export async function readinessOf(workspace: Workspace): Promise<'ok' | 'stopping' | 'database_unavailable'> {
  if (stoppingOf(workspace).aborted) return 'stopping';
  return (await within(PATIENCE_MS, workspace.service(createProbe)())) ? 'ok' : 'database_unavailable';
}
