import type { Rating } from '@repartee/shared/chat-api/wire';
import { ratingCounts } from '@repartee/shared/insights/turn-counts';
import type { Database } from '../../base/database/tables';
import type { ChatChannel } from '../../base/database/tables/chats';
import type { Entry } from '../queue/entry';
import { addCounts } from './store';

/** Call it in the transaction that changes the entry's rating. A thumb counts at the time of its turn. */
export function countRating(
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
