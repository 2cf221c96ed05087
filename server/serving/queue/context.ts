import type { Database } from '../../base/database/schema';
import type { Workspace } from '../../core/workspace/workspace';
import type { CommitListener } from './commit-listeners';
import type { InputHandlers } from './handler';
import type { Write } from './writer';

/** What the input runners of one process share. */
export interface QueueContext {
  workspace: Workspace;
  db: Database;
  write: Write;
  handlers: InputHandlers;
  listeners: CommitListener[];
  /** Runs `work` once all that was passed here before it has ended. */
  alone<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Once set, runners end without a commit, and leave their inputs to another process. */
  isClosed: boolean;
}
