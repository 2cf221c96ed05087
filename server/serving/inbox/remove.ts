import { retentionHooksSlot } from '../../base/database/retention-hook';
import type { Workspace } from '../../core/workspace/workspace';
import { missesOf } from '../../services/language/misses';
import { countAll } from '../insights/counter';
import { announceChat } from '../queue/watch';

/** Deletes conversations with their transcripts, queues and unsent replies, and what else holds their words. */
export async function deleteChats(
  workspace: Workspace,
  bot: string,
  chats: string[],
  idleSince?: string,
): Promise<void> {
  if (chats.length === 0) return;
  const db = await workspace.database();
  // What is about to be filed would otherwise arrive after its conversation has gone.
  await missesOf(workspace).close();
  await countAll(workspace, chats);
  for (const hook of await retentionHooksSlot.get()) await hook.ofChats?.(db, bot, chats);
  await db
    .deleteFrom('chats')
    .where('bot', '=', bot)
    .where('id', 'in', chats)
    // Someone may have written since the conversation was found idle.
    .$if(idleSince !== undefined, (query) =>
      query.where('updated', '<', idleSince ?? '').whereRef('queued', '=', 'applied'),
    )
    .execute();
  for (const chat of chats) announceChat(workspace, chat);
  workspace.events.publish({ type: 'language_inbox', bot });
  workspace.events.publish({ type: 'memory', bot });
}
