import { randomUUID } from 'node:crypto';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import { z } from 'zod';
import type { Database } from '../../../base/database/schema';
import type { ConversationRow } from '../../../base/database/tables/simulator-chats';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';

const KEPT_SIMULATOR_CHATS = 200;

export const storedTurnSchema = z.object({ conversation: z.string(), position: z.int().nonnegative() });
export type StoredTurn = z.output<typeof storedTurnSchema>;

function turnsOf(db: Database, bot: string, conversation: string) {
  return db.selectFrom('conversation_turns').where('bot', '=', bot).where('conversation', '=', conversation);
}

function newestFirst(db: Database, bot: string) {
  return db.selectFrom('conversations').where('bot', '=', bot).orderBy('updated', 'desc');
}

async function remove(db: Database, bot: string, id: string): Promise<void> {
  await db.deleteFrom('conversation_turns').where('bot', '=', bot).where('conversation', '=', id).execute();
  await db.deleteFrom('conversations').where('bot', '=', bot).where('id', '=', id).execute();
}

/** Starts a conversation, with a copy of the turns up to `from` if it branches off another. */
async function begin(
  db: Database,
  bot: string,
  now: string,
  from: StoredTurn | undefined,
): Promise<StoredTurn> {
  const id = randomUUID();
  const chats = await newestFirst(db, bot).where('source', '=', 'simulator').select('id').execute();
  const shared = from
    ? await turnsOf(db, bot, from.conversation).where('position', '<=', from.position).selectAll().execute()
    : [];
  for (const old of chats.slice(KEPT_SIMULATOR_CHATS - 1)) await remove(db, bot, old.id);
  await db
    .insertInto('conversations')
    .values({ id, bot, source: 'simulator', created: now, updated: now })
    .execute();
  for (const row of shared)
    await db
      .insertInto('conversation_turns')
      .values({ ...row, conversation: id })
      .execute();
  return { conversation: id, position: shared.length };
}

/** Stores a simulator's turn after another. If that one already has a successor, the chat has branched. */
export async function storeTurn(
  { id: bot, workspace }: BotRuntime,
  recorded: RecordedTurn,
  after?: StoredTurn,
): Promise<StoredTurn> {
  const now = new Date().toISOString();
  return (await workspace.database()).transaction().execute(async (db) => {
    // Locks the chat, so that of two turns after the same one, the second sees the first and branches.
    if (after)
      await db
        .updateTable('conversations')
        .set({ bot })
        .where('bot', '=', bot)
        .where('id', '=', after.conversation)
        .execute();
    const last =
      after &&
      (await turnsOf(db, bot, after.conversation)
        .select('position')
        .orderBy('position', 'desc')
        .limit(1)
        .executeTakeFirst());
    const goesOn = after && last?.position === after.position;
    const spot = goesOn ? { ...after, position: after.position + 1 } : await begin(db, bot, now, after);
    await db
      .insertInto('conversation_turns')
      .values({ ...spot, bot, take: JSON.stringify(recorded) })
      .execute();
    await db.updateTable('conversations').set({ updated: now }).where('id', '=', spot.conversation).execute();
    return spot;
  });
}

export async function listConversations({ id, workspace }: BotRuntime): Promise<ConversationRow[]> {
  return newestFirst(await workspace.database(), id)
    .selectAll()
    .execute();
}

export async function recordedTurnsOf(
  { id: bot, workspace }: BotRuntime,
  id: string,
): Promise<RecordedTurn[]> {
  const rows = await turnsOf(await workspace.database(), bot, id)
    .select('take')
    .orderBy('position')
    .execute();
  return rows.map(({ take: recorded }) => JSON.parse(recorded));
}

export async function deleteConversation({ id: bot, workspace }: BotRuntime, id: string): Promise<void> {
  await (await workspace.database()).transaction().execute((db) => remove(db, bot, id));
}
