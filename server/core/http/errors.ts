import { errorDefinition } from '@repartee/shared/error-codes';
import type { Failure } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { reportFailure } from '../../base/log/failures';
import { RateLimited } from './rate-limited';

export function errorResponse(thrown: unknown, c: Context): Response {
  if (thrown instanceof HTTPException) {
    const message =
      thrown.status === 415
        ? 'This route takes another Content-Type, usually application/json.'
        : thrown.message;
    return c.json({ error: { code: 'invalid_request', message } satisfies Failure }, thrown.status);
  }
  const error = reportFailure(thrown, { request: c.get('requestId') });
  if (thrown instanceof RateLimited) c.header('Retry-After', String(thrown.seconds));
  return c.json({ error }, errorDefinition(error.code).status);
}
