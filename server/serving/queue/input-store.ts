import type { Database } from '../../base/database/schema';
import type { ChatInputRow, ChatRow } from '../../base/database/tables/chats';
import { type ChatRef, takePosition } from './chats';
import { compiled } from './compiled';
import type { ChatInput } from './inputs';
import { leaseEnd } from './leases';

/** Names one input by its place in a chat's queue. */
export type InputId = Pick<ChatInputRow, 'bot' | 'chat' | 'position'>;
type NewInput = Pick<ChatInputRow, 'dedupe' | 'time' | 'worker' | 'body'>;

const insert = compiled((db, values: NewInput & InputId) => {
  const { chat, position, bot, dedupe, time, worker, body } = values;
  return db
    .insertInto('chat_inputs')
    .values({ chat, position, bot, dedupe, time, worker, body, lease: leaseEnd(db), retries: 0, stopped: 0 });
});

const findDuplicate = compiled((db, { chat, dedupe }: { chat: string; dedupe: string }) => {
  const within = (table: 'chat_entries' | 'chat_inputs') =>
    db.selectFrom(table).select('position').where('chat', '=', chat).where('dedupe', '=', dedupe);
  return within('chat_entries').unionAll(within('chat_inputs'));
});

/** Says that an input is on disk, and where in its chat's queue. */
export interface InputReceipt {
  chat: ChatRow;
  position: number;
  /** The position is then that of the input that came first. */
  isDuplicate: boolean;
}

/** Puts an input at the end of its chat's queue. Undefined when there is no such chat. */
export async function storeInput(
  transaction: Database,
  ref: ChatRef,
  input: NewInput,
): Promise<InputReceipt | undefined> {
  const [chat] = await takePosition(transaction, ref);
  if (!chat) return undefined;
  const { id, bot, queued: position } = chat;
  const [first] =
    input.dedupe === null ? [] : await findDuplicate(transaction, { chat: id, dedupe: input.dedupe });
  if (first) {
    await transaction
      .updateTable('chats')
      .set({ queued: position - 1 })
      .where('id', '=', id)
      .execute();
    return { chat, position: first.position, isDuplicate: true };
  }
  await insert(transaction, { chat: id, position, bot, ...input });
  return { chat, position, isDuplicate: false };
}

export const removeInput = compiled((db, { chat, position }: InputId) =>
  db.deleteFrom('chat_inputs').where('chat', '=', chat).where('position', '=', position),
);

/** Counted before the run, so that an input that kills its process is counted too. */
export function countRetry(
  db: Database,
  { chat, position }: InputId,
  count: 0 | 1,
): Promise<ChatInputRow | undefined> {
  return db
    .updateTable('chat_inputs')
    .set((eb) => ({ retries: eb('retries', '+', count) }))
    .where('chat', '=', chat)
    .where('position', '=', position)
    .returningAll()
    .executeTakeFirst();
}

export type PendingInput = ChatInputRow & { input: ChatInput };

export async function pendingInputs(db: Database, chat: string): Promise<PendingInput[]> {
  const rows = await db
    .selectFrom('chat_inputs')
    .selectAll()
    .where('chat', '=', chat)
    .orderBy('position')
    .execute();
  return rows.map((row) => ({ input: JSON.parse(row.body), ...row }));
}

export async function markStopped(db: Database, { chat, position }: InputId): Promise<void> {
  await db
    .updateTable('chat_inputs')
    .set({ stopped: 1 })
    .where('chat', '=', chat)
    .where('position', '=', position)
    .execute();
}
