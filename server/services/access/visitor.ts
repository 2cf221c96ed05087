import { defaultLimits, type Limits, limitOf } from '@repartee/shared/bot/schema/limits';
import { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import type { Context } from 'hono';
import { clientAddress, isFromThisMachine } from '../../core/http/peer';
import { RateLimited } from '../../core/http/rate-limited';
import type { AppEnv } from '../../core/http/router';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import { presentedKey } from './keys';
import { Rates } from './rates';
import { SharedRates } from './shared-rates';
import { looksSigned, readSignedUser } from './signed-user';

export interface Visitor {
  key?: { id: string; name: string };
  /** Vouched for, by a key or a signature. */
  user?: JsonObject;
}

/** Who is calling a bot's public routes. It reads the database only for a key or a signed user. */
export async function identify(
  c: Context<AppEnv>,
  runtime: BotRuntime,
  user?: string | JsonObject,
): Promise<Visitor> {
  const key = await presentedKey(c, runtime.id);
  if (user === undefined) return { key };
  if (typeof user === 'string' && looksSigned(user))
    return { key, user: await readSignedUser(await c.var.workspace.database(), runtime.id, user) };
  if (key) return { key, user: typeof user === 'string' ? { id: user } : user };
  throw new ReparteeError('user_forbidden', 'A "user" must be signed by the site, or sent with an API key.');
}

interface Usage extends Pick<Visitor, 'key'> {
  /** Given only for a message, since reading a chat does not count against it. */
  conversation?: string;
  text?: string;
}

const createRates = (workspace: Workspace) =>
  workspace.databaseLocation.kind === 'postgres' ? new SharedRates(workspace) : new Rates();
const MAX_SUBJECT_LENGTH = 64;

const refusals = {
  per_address: 'Too many requests have come from your network.',
  per_key: 'Too many requests have been made with this API key.',
  per_conversation: 'Too many messages have been sent in this conversation.',
  uploads_per_address: 'Too many files have come from your network.',
};

async function take(
  c: Context<AppEnv>,
  runtime: BotRuntime,
  name: keyof typeof refusals & keyof Limits,
  subject: () => string,
): Promise<void> {
  const { limits } = runtime.requireBot().settings;
  const perMinute = limits[name] ?? (isFromThisMachine(c) ? undefined : defaultLimits[name]);
  if (perMinute === undefined) return;
  const wait = await c.var.workspace
    .service(createRates)
    .take(`${name} ${runtime.id} ${subject()}`, perMinute);
  if (wait > 0) throw new RateLimited(refusals[name], wait);
}

export function limitConversation(
  c: Context<AppEnv>,
  runtime: BotRuntime,
  conversation: string,
): Promise<void> {
  return take(c, runtime, 'per_conversation', () => conversation.slice(0, MAX_SUBJECT_LENGTH));
}

export function limitUploads(c: Context<AppEnv>, runtime: BotRuntime): Promise<void> {
  return take(c, runtime, 'uploads_per_address', () => clientAddress(c));
}

/** Refuses a request that is too long or comes too soon. */
export async function limitVisitor(c: Context<AppEnv>, runtime: BotRuntime, usage: Usage): Promise<void> {
  const { key, conversation, text } = usage;
  const { limits } = runtime.requireBot().settings;
  if (key) await take(c, runtime, 'per_key', () => key.id);
  else await take(c, runtime, 'per_address', () => clientAddress(c));
  if (conversation) await limitConversation(c, runtime, conversation);

  const longest = limitOf(limits, 'message_length');
  if (text !== undefined && text.length > longest && [...text].length > longest)
    throw new ReparteeError('message_too_large', `A message may hold at most ${longest} characters.`);
}
