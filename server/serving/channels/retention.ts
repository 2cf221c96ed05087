import type { RetentionHook } from '../../base/database/retention-hook';

/** A conversation's rows in the outbox go with it, by their foreign key. */
export const outboxRetention: RetentionHook = {
  olderThan: (db, bot, cutoff) =>
    db.deleteFrom('channel_outbox').where('bot', '=', bot).where('time', '<', cutoff).execute(),
};
