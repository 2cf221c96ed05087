import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { reportFailure } from '../../base/log/failures';
import { pause } from '../../base/process/pause';
import { repeat, type Worker, workerOf } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import { publishedBotIds } from '../../services/releases/published';
import { chatQueueOf } from '../queue/chat-queue';
import { ownDedupe } from './dedupe';

const POLL_MS = 1000;
const BUSY_POLL_MS = 20;
/** Chats that one process fires at a time, so that a morning's reminders leave room for visitors. */
const AT_ONCE = 50;

type DueChat = Pick<ChatRow, 'id' | 'bot' | 'applied'>;

/** A chat with a queue is left until that is empty. `coalesce` keeps SQLite from choosing an index of all a bot's chats. */
function dueChats(db: Database, bots: string[], limit: number): Promise<DueChat[]> {
  return db
    .selectFrom('chats')
    .select(['id', 'bot', 'applied'])
    .where('due', '<=', new Date().toISOString())
    .whereRef('queued', '=', 'applied')
    .where((eb) => eb(eb.fn.coalesce('bot', 'bot'), 'in', bots))
    .orderBy('due')
    .limit(limit)
    .execute();
}

/** Queues a tick for each chat that has something due. Every process does so, and the queue applies it once. */
export function startTimers(workspace: Workspace, pollMs = POLL_MS): Worker {
  const firing = new Set<string>();

  function tick({ id, bot, applied }: DueChat): void {
    firing.add(id);
    chatQueueOf(workspace)
      .converse({ bot, id }, { kind: 'tick' }, { dedupe: ownDedupe('tick', applied) })
      .catch((error: unknown) => reportFailure(error, { bot, chat: id }))
      .finally(() => firing.delete(id));
  }

  async function poll(signal: AbortSignal): Promise<void> {
    const [db, bots] = await Promise.all([workspace.database(), publishedBotIds(workspace)]);
    while (bots.length > 0 && !signal.aborted) {
      const room = AT_ONCE - firing.size;
      const chats = room > 0 ? await dueChats(db, bots, room) : [];
      for (const chat of chats) if (!firing.has(chat.id) && !signal.aborted) tick(chat);
      if (chats.length < room) return;
      await pause(BUSY_POLL_MS, signal);
    }
  }

  return workerOf((signal) => repeat(pollMs, signal, () => poll(signal)));
}
