import type { Context } from 'hono';
import { hashJson } from '../../base/crypto/hash-json';
import { newToken } from '../../base/crypto/tokens';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import type { AppEnv } from '../../core/http/router';
import { idempotencyKeyOf, KEY_LASTS_MS, Ticket } from '../chat-api/tickets';
import { type ConverseOptions, chatQueueOf } from '../queue/chat-queue';
import type { AppliedInput } from '../queue/commit';
import type { InputId } from '../queue/input-store';
import type { Caller } from './caller';

/** How long a request with no key of its own is known, while it is open and after its client has hung up. */
const OPEN_MS = 15 * 60_000;
const ABANDONED_MS = 5 * 60_000;

export interface Outcome extends AppliedInput {
  family: string;
}

/** What a try asks of the queue. `note` is for the transaction that stores the message. */
export interface TryOptions extends Pick<ConverseOptions, 'signal' | 'onAccepted'> {
  note(transaction: Database, input: StoredInput): Promise<void>;
}

type Begin = (options: TryOptions) => Promise<Outcome>;
type StoredInput = InputId & Pick<Outcome, 'family'>;

export interface Try {
  /** The same for every try of the request. */
  id: string;
  /** Gives an earlier try's outcome, and calls `begin` only if there is none. */
  run(begin: Begin, onAccepted: () => void): Promise<Outcome>;
}

/**
 * OpenAI's clients send a request again when it times out, and give it no name. So without an `Idempotency-Key`,
 * a retry is the same request after its client hung up, or one that says in a header that it is a retry.
 */
export async function startTry(c: Context<AppEnv>, caller: Caller, content: unknown): Promise<Try> {
  const { workspace } = c.var;
  const { signal } = c.req.raw;
  const db = await workspace.database();
  const key = idempotencyKeyOf(c);
  const fingerprint = hashJson([content, key !== undefined]);
  const saysRetry = Number(c.req.header('x-stainless-retry-count')) > 0;
  const ticket: Ticket<StoredInput> =
    key === undefined
      ? ((await Ticket.adopt(db, fingerprint, saysRetry)) ??
        (await Ticket.named(db, { id: newToken(), fingerprint }, OPEN_MS)))
      : await Ticket.named(db, { id: hashJson([caller.marks, key]), fingerprint }, KEY_LASTS_MS);

  async function run(begin: Begin, onAccepted: () => void): Promise<Outcome> {
    const abandon = () => key === undefined && ticket.abandon(ABANDONED_MS).catch(reportFailure);
    if (signal.aborted) abandon();
    signal.addEventListener('abort', abandon);
    const stored = await ticket.earlierInput();
    let isStored = stored !== undefined;
    try {
      if (stored) {
        onAccepted();
        const earlier = await chatQueueOf(workspace).resultOf(stored);
        // A turn is stopped only while it has done nothing, so it is safe to run again.
        if (earlier && earlier.entry?.body.turn?.error?.code !== 'stopped')
          return { ...earlier, family: stored.family };
      }
      return await begin({
        // A client that names its request means to come back for the answer.
        signal: key === undefined ? signal : undefined,
        note: (transaction, input) => ticket.noteInput(transaction, input),
        onAccepted() {
          isStored = true;
          onAccepted();
        },
      });
    } catch (error) {
      // The message may still be run by another server, and a retry must wait for that.
      await (isStored ? abandon() : ticket.remove().catch(reportFailure));
      throw error;
    }
  }

  return {
    id: hashJson([ticket.seed, caller.owner]).slice(0, 48),
    async run(begin, onAccepted) {
      const outcome = await run(begin, onAccepted);
      if (key === undefined && !signal.aborted) await ticket.remove().catch(reportFailure);
      return outcome;
    },
  };
}
