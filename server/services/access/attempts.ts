import { hashToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import { RateLimited } from '../../core/http/rate-limited';

const WINDOW_MS = 15 * 60_000;

/** Wrong tries allowed in a window, by what they are counted against. */
export const allowedTries = { address: 50, pair: 10, account: 50, device: 10, session: 10 };

export type Counter = [kind: keyof typeof allowedTries, subject: string];

/**
 * Runs a check of a secret, unless too many have failed. A try is counted before it is made, so guesses sent all at
 * once gain nothing, and is given back if it was right. One that is refused is not held against the later counters.
 */
export async function attempt(
  db: Database,
  counters: Counter[],
  check: () => Promise<boolean>,
): Promise<boolean> {
  const now = Date.now();
  await db.deleteFrom('sign_in_attempts').where('expires', '<=', new Date(now).toISOString()).execute();
  const subjects: string[] = [];
  for (const [kind, name] of counters) {
    // People type passwords into the wrong box, so the name is not kept.
    const subject = `${kind} ${hashToken(name)}`;
    const { tries, expires } = await db
      .insertInto('sign_in_attempts')
      .values({ subject, tries: 1, expires: new Date(now + WINDOW_MS).toISOString() })
      .onConflict((conflict) =>
        conflict.column('subject').doUpdateSet((eb) => ({ tries: eb('sign_in_attempts.tries', '+', 1) })),
      )
      .returning(['tries', 'expires'])
      .executeTakeFirstOrThrow();
    if (tries > allowedTries[kind])
      throw new RateLimited('There have been too many wrong tries.', Date.parse(expires) - now);
    subjects.push(subject);
  }
  if (!(await check())) return false;
  await db
    .updateTable('sign_in_attempts')
    .set((eb) => ({ tries: eb('tries', '-', 1) }))
    .where('subject', 'in', subjects)
    .execute();
  return true;
}
