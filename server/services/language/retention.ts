import type { ChatEvent } from '@repartee/shared/bot/event';
import { sameTextKey } from '@repartee/shared/nlu/example';
import type { RetentionHook } from '../../base/database/retention-hook';

const BATCH = 200;

/** Messages to teach name no conversation, so they are found by their text. */
export const toTeachRetention: RetentionHook = {
  async ofChats(db, bot, chats) {
    const filed = await db
      .selectFrom('language_inbox')
      .select(['id', 'text'])
      .where('bot', '=', bot)
      .execute();
    if (filed.length === 0) return;
    const said = new Set<string>();
    for (const chat of chats) {
      for (let after: number | undefined = 0; after !== undefined; ) {
        const rows: { position: number; body: string }[] = await db
          .selectFrom('chat_entries')
          .select(['position', 'body'])
          .where('chat', '=', chat)
          .where('position', '>', after)
          .orderBy('position')
          .limit(BATCH)
          .execute();
        for (const { body } of rows) {
          const { event }: { event?: ChatEvent } = JSON.parse(body);
          said.add(sameTextKey(event?.text ?? ''));
        }
        after = rows[BATCH - 1]?.position;
      }
    }
    const ids = filed.filter(({ text }) => said.has(sameTextKey(text))).map(({ id }) => id);
    await db.deleteFrom('language_inbox').where('bot', '=', bot).where('id', 'in', ids).execute();
  },

  olderThan: (db, bot, cutoff) =>
    db.deleteFrom('language_inbox').where('bot', '=', bot).where('last_seen', '<', cutoff).execute(),
};
