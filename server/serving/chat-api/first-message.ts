import type { ChatRequest } from '@repartee/shared/chat-api/wire';
import { changesSomething } from '@repartee/shared/dialogue/call-recorder';
import type { Context } from 'hono';
import { hashJson } from '../../base/crypto/hash-json';
import { clientAddress } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import type { Visitor } from '../../services/access/visitor';
import { chatQueueOf } from '../queue/chat-queue';
import { idempotencyKeyOf, KEY_LASTS_MS, Ticket } from './tickets';

/** A shorter name may be a counter, which every visitor starts at the same number. */
const SHORTEST_UNIQUE_NAME = 16;
const COUNTER_LASTS_MS = 120_000;

/** Whether the first try changed something outside, and nobody has gone on from its answer. */
async function isWorthResuming(c: Context<AppEnv>, ticket: Ticket): Promise<boolean> {
  const input = await ticket.earlierInput();
  const first = input && (await chatQueueOf(c.var.workspace).resultOf(input));
  return first?.chat.queued === 1 && first.entry?.body.turn?.recording?.calls.some(changesSomething) === true;
}

/**
 * For a message that starts a conversation and has a name: the ticket, and a secret that is the same for each try.
 * A retry is given the first one's tokens, so two visitors must never be taken for one.
 */
export async function nameFirstMessage(
  c: Context<AppEnv>,
  bot: string,
  { id, user: _unproven, ...sent }: ChatRequest,
  { key, user }: Visitor,
): Promise<{ ticket: Ticket; secret: string } | undefined> {
  const header = idempotencyKeyOf(c);
  const name = header ?? id;
  if (name === undefined) return undefined;
  const isOwn = name.length >= SHORTEST_UNIQUE_NAME || user?.id !== undefined;
  const caller = [bot, key?.id, user?.id, sent.person, isOwn ? null : clientAddress(c)];
  const fingerprint = hashJson([caller, sent, user]);
  // An `id` counts within one conversation, so with another message it starts another.
  const names = { id: hashJson([caller, name, header === undefined && fingerprint]), fingerprint };
  const mayBeCounter = header === undefined && name.length < SHORTEST_UNIQUE_NAME;
  const db = await c.var.workspace.database();
  const take = () => Ticket.named(db, names, mayBeCounter ? COUNTER_LASTS_MS : KEY_LASTS_MS);
  let ticket = await take();
  if (ticket.isRetry && mayBeCounter && !(await isWorthResuming(c, ticket))) {
    await ticket.remove();
    ticket = await take();
    // Yet another visitor was quicker.
    if (ticket.isRetry) return undefined;
  }
  return { ticket, secret: hashJson([ticket.seed, caller, name]) };
}
