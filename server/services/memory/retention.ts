import { type Memory, personOf, UNNAMED_CALLER, type WorkingMemory } from '@repartee/shared/memory/memory';
import { sql } from 'kysely';
import type { RetentionHook } from '../../base/database/retention-hook';
import type { Database } from '../../base/database/schema';
import { stateOf } from '../turns/stored-state';

/** What a bot remembers of a known person outlives their conversations; its summaries of them do not. */
export const memoryRetention: RetentionHook = {
  async ofChats(db, bot, chats) {
    for (const chat of await db.selectFrom('chats').select('state').where('id', 'in', chats).execute()) {
      const { memory } = stateOf(chat);
      if (memory) await forgetConversation(db, bot, memory);
    }
  },

  // An update that has failed holds its messages until someone retries it.
  olderThan: (db, bot, cutoff) =>
    db
      .deleteFrom('jobs')
      .where('bot', '=', bot)
      .where('kind', '=', 'memory')
      .where('due', '<', cutoff)
      .execute(),
};

export async function forgetConversation(db: Database, bot: string, held: WorkingMemory): Promise<void> {
  const { person, conversation } = held;
  const isTheirs = sql<boolean>`bot = ${bot} and person = ${person}`;
  await db.deleteFrom('jobs').where(isTheirs).where('payload', 'like', `%"${conversation}"%`).execute();
  const row = await db
    .selectFrom('memories')
    .select(['memory', 'revision'])
    .where(isTheirs)
    .executeTakeFirst();
  if (!row) return;

  const memory: Memory = JSON.parse(row.memory);
  const conversations = memory.conversations.filter(({ id }) => id !== conversation);
  const isUnchanged = sql<boolean>`${isTheirs} and revision = ${row.revision}`;
  const cannotReturn = person === personOf({}, conversation) || person.startsWith(UNNAMED_CALLER);
  const isOfNoUse = conversations.length === 0 && (cannotReturn || memory.items.length === 0);
  const write = isOfNoUse
    ? db.deleteFrom('memories').where(isUnchanged).returning('person')
    : db
        .updateTable('memories')
        .set({ memory: JSON.stringify({ ...memory, conversations }), revision: row.revision + 1 })
        .where(isUnchanged)
        .returning('person');
  if (!(await write.executeTakeFirst())) await forgetConversation(db, bot, held);
}
