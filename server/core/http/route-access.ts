import type { RouteConfig } from '@hono/zod-openapi';
import type { Role } from '@repartee/shared/access/roles';

/** Spread into a studio route whose least role is not the usual one. */
export function needs(role: Role): { 'x-role': Role } {
  return { 'x-role': role };
}

/** Unless a route says otherwise, viewers read and editors write. */
export function roleFor(method: string, route?: RouteConfig): Role {
  return route?.['x-role'] ?? (method.toUpperCase() === 'GET' ? 'viewer' : 'editor');
}
