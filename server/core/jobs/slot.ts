import type { JobRow } from '../../base/database/tables/jobs';
import { Slot } from '../../base/process/slot';
import type { Workspace } from '../workspace/workspace';

type RunJob = (workspace: Workspace, job: JobRow, signal: AbortSignal) => Promise<void>;

/** Runs a job of any kind. The kinds are listed in `server/app/jobs.ts`. */
export const runJobSlot = new Slot<RunJob>('job handlers');
