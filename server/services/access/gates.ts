import type { Role } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';
import type { MiddlewareHandler } from 'hono';
import { assertRole } from '../../core/http/route-access';
import type { AppEnv } from '../../core/http/router';
import { endWithSession } from './end-with-session';
import { presentedKey } from './keys';
import { currentActor } from './sessions';

export const requireLogin: MiddlewareHandler<AppEnv> = async (c, next) => {
  const actor = await currentActor(c);
  if (!actor) throw new ReparteeError('sign_in_required', 'Sign in to use the studio.');
  c.set('actor', actor);
  await next();
  if (actor.account && c.res.headers.get('content-type')?.startsWith('text/event-stream') && c.res.body)
    c.res = new Response(endWithSession(c, c.res.body), c.res);
};

export function requireRole(role: Role): MiddlewareHandler<AppEnv> {
  return (c, next) => {
    assertRole(c.var.actor, role);
    return next();
  };
}

/** Lets through the holder of a key for the path's `{bot}`. */
export const requireKey: MiddlewareHandler<AppEnv> = async (c, next) => {
  const key = await presentedKey(c, c.req.param('bot'));
  if (!key) throw new ReparteeError('key_required', 'Send an API key as "Authorization: Bearer <key>".');
  c.set('actor', { name: key.name, role: 'viewer' });
  return next();
};
