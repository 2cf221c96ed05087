import { setImmediate } from 'node:timers/promises';
import { mediaTypeOf } from '@repartee/shared/bot/uploads';
import type { RetentionHook } from '../../base/database/retention-hook';
import type { Database } from '../../base/database/schema';
import type { UploadRow } from '../../base/database/tables/results';
import type { OwnFileReader } from '../../services/models/own-images';

export function findUpload(db: Database, bot: string, id: string): Promise<UploadRow | undefined> {
  return db.selectFrom('uploads').selectAll().where('id', '=', id).where('bot', '=', bot).executeTakeFirst();
}

export const readUpload: OwnFileReader = async ({ workspace, id: bot }, [id = '']) => {
  const upload = await findUpload(await workspace.database(), bot, id);
  const headers = { 'content-type': mediaTypeOf(upload?.name ?? '') ?? '' };
  return upload && new Response(new Uint8Array(upload.content), { headers });
};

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
