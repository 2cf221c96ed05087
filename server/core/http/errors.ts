import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { INTERNAL_ERROR, reportFailure } from '../../base/log/failures';
import { RateLimited } from '../../services/access/rates';

/** A failure's status follows from how its code ends; any other is a 400. */
const statusByEnding: [ending: string, status: ContentfulStatusCode][] = [
  ['unauthorized', 401],
  ['sign_in_required', 401],
  ['key_required', 401],
  ['invalid_key', 401],
  ['forbidden', 403],
  ['permission_denied', 403],
  ['not_found', 404],
  ['not_published', 404],
  ['conflict', 409],
  ['exists', 409],
  ['too_large', 413],
  ['bot_broken', 422],
  ['rate_limited', 429],
  [INTERNAL_ERROR, 500],
  ['server_error', 500],
  ['database_unavailable', 503],
  ['server_unavailable', 503],
  ['disk_full', 507],
];

export function errorResponse(thrown: unknown, c: Context): Response {
  if (thrown instanceof HTTPException) {
    const message =
      thrown.status === 415
        ? 'This route takes another Content-Type, usually application/json.'
        : thrown.message;
    return c.json({ error: { code: 'invalid_request', message } }, thrown.status);
  }
  const error = reportFailure(thrown, { request: c.get('requestId') });
  const status = statusByEnding.find(([ending]) => error.code.endsWith(ending))?.[1] ?? 400;
  if (thrown instanceof RateLimited) c.header('Retry-After', String(thrown.seconds));
  return c.json({ error }, status);
}
