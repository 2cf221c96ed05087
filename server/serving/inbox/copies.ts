import type { Database } from '../../base/database/tables';

/**
 * A place besides the transcript that holds visitors' words. Both functions run before the entries go and
 * outside any transaction, and may run twice, or in two processes at once.
 */
export interface Copies {
  /** These conversations are about to be deleted. */
  ofChats?(db: Database, bot: string, chats: string[]): Promise<unknown>;
  /** All that was said before this time is about to be deleted. */
  olderThan(db: Database, bot: string, cutoff: string): Promise<unknown>;
}
