import { setTimeout as sleep } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { z } from 'zod';
import { newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import type { RetryTicketRow } from '../../base/database/tables/retries';
import { compiled } from '../queue/compiled';
import type { InputId } from '../queue/input-store';
import { writerOf } from '../queue/writer';

export const KEY_LASTS_MS = 24 * 3_600_000;
const LONGEST_KEY = 255;
/** A first try that has stored nothing by then has died. */
const STORING_MS = 10_000;
const POLL_MS = 50;
const SWEEP_MS = 60_000;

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

const insertOrGet = compiled(
  (db, { id, fingerprint, seed, expires }: Omit<RetryTicketRow, 'input' | 'abandoned'>) =>
    db
      .insertInto('retry_tickets')
      .values({ id, fingerprint, seed, input: null, abandoned: 0, expires })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ id }))
      .returningAll(),
);

const findOpen = compiled(
  (db, { fingerprint, now, leastAbandoned }: { fingerprint: string; now: number; leastAbandoned: 0 | 1 }) =>
    db
      .selectFrom('retry_tickets')
      .select(['id', 'seed', 'abandoned'])
      .where('fingerprint', '=', fingerprint)
      .where('expires', '>', now)
      .where('abandoned', '>=', leastAbandoned)
      .orderBy('abandoned', 'desc')
      .orderBy('expires'),
);

const setInput = compiled((db, { id, input }: Pick<RetryTicketRow, 'id' | 'input'>) =>
  db.updateTable('retry_tickets').set({ input }).where('id', '=', id),
);

const removeTicket = compiled((db, { id }: { id: string }) =>
  db.deleteFrom('retry_tickets').where('id', '=', id),
);

const sweptAt = new WeakMap<Database, number>();

async function sweep(db: Database, now: number): Promise<void> {
  sweptAt.set(db, now);
  await db.deleteFrom('retry_tickets').where('expires', '<', now).execute();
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
    if (now - (sweptAt.get(db) ?? 0) > SWEEP_MS) await sweep(db, now);
    const row = { id, fingerprint, seed, expires: now + lastsMs };
    const [held] = await writerOf(db)(id, (transaction) => insertOrGet(transaction, row));
    if (!held || held.expires < now) {
      await sweep(db, now);
      return Ticket.named(db, { id, fingerprint }, lastsMs);
    }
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
    const open = await findOpen(db, { fingerprint, now: Date.now(), leastAbandoned: evenIfAwaited ? 0 : 1 });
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
    if (!this.isRetry) return undefined;
    const query = this.db.selectFrom('retry_tickets').select('input').where('id', '=', this.id);
    for (const until = Date.now() + STORING_MS; Date.now() < until; await sleep(POLL_MS)) {
      const row = await query.executeTakeFirst();
      if (row?.input !== null) return row && JSON.parse(row.input);
    }
    return undefined;
  }

  /** In the transaction that stores the message, so that no crash leaves one without the other. */
  async noteInput(transaction: Database, input: Input): Promise<void> {
    await setInput(transaction, { id: this.id, input: JSON.stringify(input) });
  }

  /** It waits for no shared commit, since the retry may be on its way. */
  async abandon(lastsMs: number): Promise<void> {
    const changes = { abandoned: 1 as const, expires: Date.now() + lastsMs };
    await this.db.updateTable('retry_tickets').set(changes).where('id', '=', this.id).execute();
  }

  async remove(): Promise<void> {
    const { db, id } = this;
    await writerOf(db)(id, (transaction) => removeTicket(transaction, { id }));
  }
}
