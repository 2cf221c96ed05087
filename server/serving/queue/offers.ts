import { type Choice, choicesOf, type Reply } from '@repartee/shared/bot/reply';
import { hashOf } from '@repartee/shared/random/hash';
import type { Database } from '../../base/database/schema';
import { compiled } from './compiled';
import { readEntry } from './entry';

/** Only narrows the search: the replies themselves decide. */
const markOf = (payload: string): string => `<${hashOf(payload).toString(36)}>`;

export function offersOf(replies: Reply[]): string | null {
  const marks = replies
    .flatMap(choicesOf)
    .map(({ payload }) => (payload === undefined ? '' : markOf(payload)));
  return marks.join('') || null;
}

const latestWithMark = compiled((db, values: { chat: string; pattern: string; before: number }) =>
  db
    .selectFrom('chat_entries')
    .select(['position', 'body'])
    .where('chat', '=', values.chat)
    .where('position', '<', values.before)
    .where('offers', 'like', values.pattern)
    .orderBy('position', 'desc')
    .limit(1),
);

/** The latest button before a position that has this payload. */
export async function findOffer(
  db: Database,
  chat: string,
  payload: string,
  before: number,
): Promise<Choice | undefined> {
  const [row] = await latestWithMark(db, { chat, pattern: `%${markOf(payload)}%`, before });
  if (!row) return undefined;
  const choices = readEntry(row).body.replies.flatMap(choicesOf);
  return choices.find((choice) => choice.payload === payload) ?? findOffer(db, chat, payload, row.position);
}
