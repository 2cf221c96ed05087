import { setImmediate } from 'node:timers/promises';
import { retentionHooksSlot } from '../../base/database/retention-hook';
import type { Database } from '../../base/database/schema';
import { log } from '../../base/log/log';
import { repeat, type Worker, workerOf } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import { countAll } from '../insights/counter';
import { deleteChats } from './remove';
import { cutoffOf, retentionOf } from './retention';

const EVERY_MS = 10 * 60_000;
const CHATS_AT_ONCE = 25;
const ENTRIES_AT_ONCE = 250;

/** Every step can be repeated, so all processes sweep, and none needs a lock. */
export function startSweeping(workspace: Workspace): Worker {
  return workerOf((signal) =>
    repeat(EVERY_MS, signal, async () => workspace.hasDatabase && sweep(workspace, signal)),
  );
}

export async function sweep(workspace: Workspace, signal?: AbortSignal, now = Date.now()): Promise<void> {
  const db = await workspace.database();
  const settings = await db.selectFrom('retention').selectAll().execute();
  // Insights keep the counts of what is about to go. One pass covers every bot.
  if (settings.length > 0) await countAll(workspace, undefined, signal);
  for (const { bot, days } of settings) {
    const cutoff = cutoffOf(days, now);
    // An owner who sees their mistake can still save what is left.
    const goesOn = async () => !signal?.aborted && (await retentionOf(db, bot)) === days;
    const removed = { conversations: 0, turns: 0 };
    for (const hook of await retentionHooksSlot.get())
      if (await goesOn()) await hook.olderThan(db, bot, cutoff);
    for (let after = ''; await goesOn(); ) {
      const chats = await db
        .selectFrom('chats')
        .select(['id', 'updated', 'due'])
        .where('bot', '=', bot)
        .where('created', '<', cutoff)
        .where('id', '>', after)
        .orderBy('id')
        .limit(CHATS_AT_ONCE)
        .execute();
      const last = chats.at(-1);
      if (!last) break;
      after = last.id;
      removed.turns += await trim(
        db,
        chats.map(({ id }) => id),
        cutoff,
        signal,
      );
      if (signal?.aborted) break;
      // One that has something still to send is kept for it, with no transcript.
      const idle = chats.filter(({ updated, due }) => updated < cutoff && due === null).map(({ id }) => id);
      await deleteChats(workspace, bot, idle, cutoff);
      removed.conversations += idle.length;
    }
    if (removed.conversations + removed.turns > 0) log.info('Removed old conversations', { bot, ...removed });
  }
}

/** Removes old entries a few at a time. On a messaging platform one conversation may go on for years. */
async function trim(db: Database, chats: string[], cutoff: string, signal?: AbortSignal): Promise<number> {
  for (let total = 0; ; ) {
    const old = db
      .selectFrom('chat_entries')
      .select(['chat', 'position'])
      .where('chat', 'in', chats)
      .where('time', '<', cutoff)
      .limit(ENTRIES_AT_ONCE);
    const { numDeletedRows } = await db
      .deleteFrom('chat_entries')
      .where(({ eb, refTuple }) => eb(refTuple('chat', 'position'), 'in', old.$asTuple('chat', 'position')))
      .executeTakeFirstOrThrow();
    total += Number(numDeletedRows);
    // SQLite answers without yielding, and visitors are waiting.
    await setImmediate();
    if (numDeletedRows < ENTRIES_AT_ONCE || signal?.aborted) return total;
  }
}
