import type { RouteConfig } from '@hono/zod-openapi';
import { type Actor, hasRole, type Role } from '@repartee/shared/access/roles';
import { ReparteeError } from '@repartee/shared/errors';

/** Spread into a studio route whose least role is not the usual one. */
export function needs(role: Role): { 'x-role': Role } {
  return { 'x-role': role };
}

/** Unless a route says otherwise, viewers read and editors write. */
export function roleFor(method: string, route?: RouteConfig): Role {
  return route?.['x-role'] ?? (method.toUpperCase() === 'GET' ? 'viewer' : 'editor');
}

export function assertRole(actor: Actor, role: Role): void {
  if (hasRole(actor, role)) return;
  const who = role === 'owner' ? 'an owner' : 'an editor or an owner';
  throw new ReparteeError('role_forbidden', `Only ${who} can do this. Ask an owner to change your role.`);
}

/** A viewer cannot raise a bot's budget, and is held to it. */
export function isBudgeted({ role }: { role: Role }): boolean {
  return role === 'viewer';
}
