import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { stateOf } from '../../services/turns/stored-state';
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
export async function recordedTurnsFrom(
  db: Database,
  chat: ChatRow,
  first = 1,
): Promise<Map<number, RecordedTurn>> {
  const recordedTurns: [number, RecordedTurn][] = [];
  let after = stateOf(chat);
  for (const { position, body } of (await entriesAfter(db, chat, first - 1)).reverse()) {
    const stored = patched(after, body.undo);
    if (body.turn && body.event) {
      const { now, seed, adjusted, recording = { models: {}, calls: [] }, ...played } = body.turn;
      const turn = { ...played, replies: body.replies, vars: after.vars };
      const before = patched(stored, adjusted);
      recordedTurns.push([
        position,
        { event: body.event, before, now, seed, after, turn, recording, misses: [] },
      ]);
    }
    after = stored;
  }
  return new Map(recordedTurns.reverse());
}
