import { Slot } from '../process/slot';
import type { Database } from './schema';

/**
 * Deletes visitors' words from a place besides the transcript. Both functions run before the entries go and
 * outside any transaction, and may run twice, or in two processes at once.
 */
export interface RetentionHook {
  /** These conversations are about to be deleted. */
  ofChats?(db: Database, bot: string, chats: string[]): Promise<unknown>;
  /** All that was said before this time is about to be deleted. */
  olderThan(db: Database, bot: string, cutoff: string): Promise<unknown>;
}

/** The hooks are listed in `server/app/retention-hooks.ts`. */
export const retentionHooksSlot = new Slot<RetentionHook[]>('retention hooks');
