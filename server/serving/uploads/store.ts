import { setImmediate } from 'node:timers/promises';
import type { RetentionHook } from '../../base/database/retention-hook';
import type { Database } from '../../base/database/schema';
import type { UploadRow } from '../../base/database/tables/results';

export function findUpload(db: Database, bot: string, id: string): Promise<UploadRow | undefined> {
  return db.selectFrom('uploads').selectAll().where('id', '=', id).where('bot', '=', bot).executeTakeFirst();
}

export function uploadsOfChats(db: Database, chats: string[]): Promise<UploadRow[]> {
  return db.selectFrom('uploads').selectAll().where('chat', 'in', chats).orderBy('time').execute();
}

/** A conversation's files go with it, by their foreign key. */
export const uploadRetention: RetentionHook = {
  async olderThan(db, bot, cutoff) {
    const old = db.selectFrom('uploads').select('id').where('bot', '=', bot).where('time', '<', cutoff);
    // One at a time, since SQLite overwrites every byte while visitors wait.
    for (const { id } of await old.execute()) {
      await db.deleteFrom('uploads').where('id', '=', id).execute();
      await setImmediate();
    }
  },
};
