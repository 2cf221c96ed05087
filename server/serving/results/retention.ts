import type { RetentionHook } from '../../base/database/retention-hook';

/** A conversation's results go with it, by their foreign key. */
export const resultRetention: RetentionHook = {
  olderThan: (db, bot, cutoff) =>
    db
      .deleteFrom('form_runs')
      .where('bot', '=', bot)
      // This follows from the next condition, and lets the index be used.
      .where('started', '<', cutoff)
      .where('updated', '<', cutoff)
      .execute(),
};
