import type { Rating, RatingRequest } from '@repartee/shared/chat-api/wire';
import { ReparteeError } from '@repartee/shared/errors';
import { ratingCounts } from '@repartee/shared/insights/turn-counts';
import type { Database } from '../../base/database/schema';
import type { ChatChannel, ChatRow } from '../../base/database/tables/chats';
import { type Entry, readEntry } from '../queue/entry';
import { addCounts } from './store';

/** Call it in the transaction that changes the entry's rating. A thumb counts at the time of its turn. */
function countRating(
  transaction: Database,
  { bot, time, body, rating: before }: Pick<Entry, 'bot' | 'time' | 'body' | 'rating'>,
  channel: ChatChannel,
  rating: Rating | null,
): Promise<void> {
  const trace = body.turn?.trace ?? [];
  const counts = [
    ...(before ? ratingCounts(trace, before, -1) : []),
    ...(rating ? ratingCounts(trace, rating, 1) : []),
  ];
  return addCounts(transaction, [{ bot, channel, time, counts }]);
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
