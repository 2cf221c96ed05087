import type { JsonObject } from '@repartee/shared/json';
import type { Context } from 'hono';
import { clientAddress } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { presentedKey } from '../../services/access/keys';
import { looksSigned } from '../../services/access/signed-user';
import type { Published } from '../../services/releases/published';
import { admitVisitor } from '../chat-api/admit';

export interface Caller {
  /** All that tells this caller from others. */
  marks: unknown[];
  /** Those of the marks that are proven, and so do not change from one network to the next. */
  owner: unknown[];
  /** Whether the marks name one person, and not just a key or an address that many may share. */
  isOnePerson: boolean;
  /** Who the visitor is, if an API key or the site's signature proves it. */
  user: JsonObject | undefined;
}

/** Clients send `user` as a matter of course. With no key or signature it only keeps their conversations apart. */
export async function admitCaller(
  c: Context<AppEnv>,
  published: Published,
  label: string | undefined,
  text: string | undefined,
): Promise<Caller> {
  const bot = published.runtime.id;
  const isVouched = label !== undefined && (looksSigned(label) || (await presentedKey(c)) !== undefined);
  const { key, user } = await admitVisitor(c, published, { user: isVouched ? label : undefined, text });
  const owner =
    user?.id !== undefined ? [bot, 'user', user.id] : key ? [bot, 'key', key.id] : [bot, 'anyone'];
  if (user?.id !== undefined) return { marks: owner, owner, isOnePerson: true, user };
  // Open WebUI sends no `user`, but can be set to name the chat.
  const chat = c.req.header('x-openwebui-chat-id');
  const unproven = key ? [] : [clientAddress(c), c.req.header('authorization'), label];
  return {
    marks: [...owner, ...unproven, ...(chat ? [chat] : [])],
    owner,
    isOnePerson: Boolean(label || chat),
    user,
  };
}
