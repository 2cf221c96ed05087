import type { RatingRequest } from '@repartee/shared/chat-api/wire';
import { ReparteeError } from '@repartee/shared/errors';
import type { Take } from '@repartee/shared/testing/take';
import type { Database } from '../../base/database/tables';
import type { ChatRow } from '../../base/database/tables/chats';
import { countRating } from '../insights/ratings';
import { stateOf } from './chats';
import { type Entry, readEntry } from './entry';
import { patched } from './state-patch';

/** The entries after a position, up to where the chat stood when it was read. */
export async function entriesAfter(
  db: Database,
  chat: Pick<ChatRow, 'id' | 'applied'>,
  after: number,
  limit?: number,
): Promise<Entry[]> {
  if (after >= chat.applied) return [];
  const query = db
    .selectFrom('chat_entries')
    .selectAll()
    .where('chat', '=', chat.id)
    .where('position', '>', after)
    .where('position', '<=', chat.applied)
    .orderBy('position');
  return (await (limit === undefined ? query : query.limit(limit)).execute()).map(readEntry);
}

/** The engine's turns from a position on, by position. Their states are worked back from the chat's own. */
export async function takesFrom(db: Database, chat: ChatRow, first = 1): Promise<Map<number, Take>> {
  const takes: [number, Take][] = [];
  let after = stateOf(chat);
  for (const { position, body } of (await entriesAfter(db, chat, first - 1)).reverse()) {
    const stored = patched(after, body.undo);
    if (body.turn && body.event) {
      const { now, seed, adjusted, recording = { models: {}, calls: [] }, ...played } = body.turn;
      const turn = { ...played, replies: body.replies, vars: after.vars };
      const before = patched(stored, adjusted);
      takes.push([position, { event: body.event, before, now, seed, after, turn, recording, misses: [] }]);
    }
    after = stored;
  }
  return new Map(takes.reverse());
}

export function rateEntry(db: Database, chat: ChatRow, { position, rating }: RatingRequest): Promise<void> {
  return db.transaction().execute(async (transaction) => {
    const update = transaction
      .updateTable('chat_entries')
      .where('chat', '=', chat.id)
      .where('position', '=', position);
    // Writing nothing new locks the row, and gives the rating that is being replaced.
    const before = await update
      .set({ position })
      .returning(['bot', 'time', 'rating', 'body'])
      .executeTakeFirst();
    if (!before)
      throw new ReparteeError('entry_not_found', `This conversation has no entry at position ${position}.`);
    await update.set({ rating }).execute();
    await countRating(transaction, readEntry(before), chat.channel, rating);
  });
}
