import { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import type { Context } from 'hono';
import { ownOrigin } from '../../core/http/peer';
import type { AppEnv } from '../../core/http/router';
import { identify, limitVisitor, type Visitor } from '../../services/access/visitor';
import type { Published } from '../../services/releases/published';
import { isListed, isOnHost } from './origins';

/** Lets a page read the answer if it is this server's own, or of a site that the bot lists. */
export function admitOrigin(c: Context<AppEnv>, { runtime }: Published): void {
  const origin = c.req.header('origin');
  if (origin === undefined) return;
  const isAllowed =
    isListed(runtime.requireBot().settings.web.origins, origin) ||
    c.req.header('sec-fetch-site') === 'same-origin' ||
    isOnHost(origin, ownOrigin(c));
  if (!isAllowed) {
    throw new ReparteeError(
      'origin_forbidden',
      `This bot may not be used from ${origin}. Add that site to web.origins in its settings, and publish.`,
    );
  }
  c.header('Access-Control-Allow-Origin', origin);
  c.header('Access-Control-Expose-Headers', 'Retry-After');
  c.header('Vary', 'Origin');
}

interface Visit {
  user?: string | JsonObject;
  /** Given only for a message. */
  conversation?: string;
  text?: string;
}

/** The gate of every public chat route: the origin list, then who is calling, then the limits. */
export async function admitVisitor(
  c: Context<AppEnv>,
  published: Published,
  { user, conversation, text }: Visit = {},
): Promise<Visitor> {
  const { runtime } = published;
  admitOrigin(c, published);
  const visitor = await identify(c, runtime, user);
  if (!visitor.key && runtime.requireBot().settings.web.require_key) {
    throw new ReparteeError(
      'key_required',
      'This bot needs an API key, sent as "Authorization: Bearer <key>".',
    );
  }
  await limitVisitor(c, runtime, { key: visitor.key, conversation, text });
  return visitor;
}
