import { sameTextKey } from '@repartee/shared/nlu/example';
import type { Copies } from '../../serving/inbox/copies';
import { readEntry } from '../../serving/queue/entry';

const BATCH = 200;

/** Messages to teach name no conversation, so they are found by their text. */
export const languageCopies: Copies = {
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
        for (const row of rows) said.add(sameTextKey(readEntry(row).body.event?.text ?? ''));
        after = rows[BATCH - 1]?.position;
      }
    }
    const ids = filed.filter(({ text }) => said.has(sameTextKey(text))).map(({ id }) => id);
    await db.deleteFrom('language_inbox').where('bot', '=', bot).where('id', 'in', ids).execute();
  },

  olderThan: (db, bot, cutoff) =>
    db.deleteFrom('language_inbox').where('bot', '=', bot).where('last_seen', '<', cutoff).execute(),
};
