import type { Copies } from '../inbox/copies';

/** A conversation's rows in the outbox go with it, by their foreign key. */
export const outboxCopies: Copies = {
  olderThan: (db, bot, cutoff) =>
    db.deleteFrom('channel_outbox').where('bot', '=', bot).where('time', '<', cutoff).execute(),
};
