import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import type { Entry } from './entry';

/** How many replies, from the first, this run of the turn flushed, and how many of those it has sent early. */
export interface Flushed {
  count: number;
  sent: number;
}

interface CommittedEntry {
  workspace: Workspace;
  /** Absent when the input was given up. */
  runtime?: BotRuntime;
  /** As the commit leaves it, with the address that this input came with. */
  chat: ChatRow;
  entry: Entry;
  flushed?: Flushed;
}

/** Uses no database but `transaction`, and may be run again if that is rolled back. What it returns is called after the commit. */
export type CommitListener = (
  transaction: Database,
  commit: CommittedEntry,
) => Promise<(() => void) | undefined>;
