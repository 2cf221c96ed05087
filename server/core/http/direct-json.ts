import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';

/**
 * As `c.json`, for a route under load. A `Response` with a body makes a web stream, which on Node 20 costs more than
 * a turn does, so this writes to the socket itself. Headers that middleware sets afterwards are not sent.
 */
export function directJson(c: Context, value: object): Response {
  const outgoing = (c.env as Partial<HttpBindings> | undefined)?.outgoing;
  if (!outgoing) return c.json(value);
  for (const [name, text] of c.body(null).headers) outgoing.setHeader(name, text);
  outgoing.setHeader('content-type', 'application/json').end(JSON.stringify(value));
  return RESPONSE_ALREADY_SENT;
}
