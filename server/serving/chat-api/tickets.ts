import { setTimeout as sleep } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import type { RetryTicketRow } from '../../base/database/tables/retries';
import type { InputId } from '../queue/input-store';

export const KEY_LASTS_MS = 24 * 3_600_000;
const LONGEST_KEY = 255;
/** A first try that has stored nothing by then has died. */
const STORING_MS = 10_000;
const POLL_MS = 50;

export const idempotencyHeader = z.object({
  'Idempotency-Key': z.string().max(LONGEST_KEY).optional().describe('Sent again, it gets the first answer.'),
});

export function idempotencyKeyOf(c: Context): string | undefined {
  const key = c.req.header('idempotency-key') || undefined;
  if (key === undefined || key.length <= LONGEST_KEY) return key;
  throw new ReparteeError(
    'invalid_request',
    `An Idempotency-Key may hold at most ${LONGEST_KEY} characters.`,
  );
}

/** What the tries of one request share, on whichever servers they arrive. */
export class Ticket<Input extends InputId = InputId> {
  private constructor(
    private readonly db: Database,
    private readonly id: string,
    readonly seed: string,
    readonly isRetry: boolean,
  ) {}

  /** The ticket with this id, which is made if there is none. */
  static async named<Input extends InputId>(
    db: Database,
    { id, fingerprint }: Pick<RetryTicketRow, 'id' | 'fingerprint'>,
    lastsMs: number,
  ): Promise<Ticket<Input>> {
    const [seed, now] = [newToken(), Date.now()];
    const held = await db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('retry_tickets').where('expires', '<', now).execute();
      return transaction
        .insertInto('retry_tickets')
        .values({ id, fingerprint, seed, input: null, abandoned: 0, expires: now + lastsMs })
        .onConflict((conflict) => conflict.column('id').doUpdateSet({ id }))
        .returningAll()
        .executeTakeFirstOrThrow();
    });
    if (held.fingerprint === fingerprint) return new Ticket(db, id, held.seed, held.seed !== seed);
    const message = 'This Idempotency-Key was sent before, with another message. Use a new one for each.';
    throw new ReparteeError('idempotency_key_reused', message);
  }

  /** Takes over a request with the same content whose client hung up; with `evenIfAwaited`, any that is open. */
  static async adopt<Input extends InputId>(
    db: Database,
    fingerprint: string,
    evenIfAwaited: boolean,
  ): Promise<Ticket<Input> | undefined> {
    const open = await db
      .selectFrom('retry_tickets')
      .select(['id', 'seed', 'abandoned'])
      .where('fingerprint', '=', fingerprint)
      .where('expires', '>', Date.now())
      .$if(!evenIfAwaited, (query) => query.where('abandoned', '=', 1))
      .orderBy('abandoned', 'desc')
      .orderBy('expires')
      .execute();
    for (const { id, seed, abandoned } of open) {
      const { numUpdatedRows } = await db
        .updateTable('retry_tickets')
        .set({ abandoned: 0 })
        .where((eb) => eb.and({ id, abandoned }))
        .executeTakeFirst();
      if (numUpdatedRows > 0) return new Ticket(db, id, seed, true);
    }
    return undefined;
  }

  /** Where an earlier try stored the message. Undefined if there was none, or it gave up before that. */
  async earlierInput(): Promise<Input | undefined> {
    const query = this.db.selectFrom('retry_tickets').select('input').where('id', '=', this.id);
    for (const until = Date.now() + STORING_MS; this.isRetry && Date.now() < until; await sleep(POLL_MS)) {
      const row = await query.executeTakeFirst();
      if (row?.input !== null) return row && JSON.parse(row.input);
    }
    return undefined;
  }

  noteInput(input: Input): Promise<void> {
    return this.#update({ input: JSON.stringify(input) });
  }

  abandon(lastsMs: number): Promise<void> {
    return this.#update({ abandoned: 1, expires: Date.now() + lastsMs });
  }

  async remove(): Promise<void> {
    await this.db.deleteFrom('retry_tickets').where('id', '=', this.id).execute();
  }

  async #update(changes: Partial<RetryTicketRow>): Promise<void> {
    await this.db.updateTable('retry_tickets').set(changes).where('id', '=', this.id).execute();
  }
}
