import { errorDefinition } from '@repartee/shared/error-codes';
import { type Failure, ReparteeError } from '@repartee/shared/errors';
import type { Context } from 'hono';
import { errorResponse } from '../../core/http/errors';
import { forVisitor } from '../chat-api/visitor-errors';
import type { OpenaiError } from './completion-format';

const typesByStatus: Record<number, string> = {
  401: 'authentication_error',
  403: 'permission_error',
  429: 'rate_limit_error',
};

function openaiError({ code, message }: Failure): OpenaiError {
  const { status } = errorDefinition(code);
  const type = typesByStatus[status] ?? (status >= 500 ? 'server_error' : 'invalid_request_error');
  const param =
    code === 'model_not_found' ? 'model' : code === 'invalid_request' && /^(\w+)\S*:/.exec(message)?.[1];
  return { code, message, type, param: param || null };
}

/** The API's usual failure, with the two more fields that OpenAI's has. */
export async function openaiErrorResponse(thrown: unknown, c: Context): Promise<Response> {
  const response = errorResponse(forVisitor(thrown), c);
  const { error } = (await response.json()) as { error: Failure };
  // OpenAI's clients obey this header, and would otherwise guess from the status.
  response.headers.set('X-Should-Retry', String(errorDefinition(error.code).canRetry));
  return Response.json({ error: openaiError(error) }, response);
}

/** For a stream that has failed. */
export function streamedError(thrown: unknown): OpenaiError {
  return openaiError(forVisitor(thrown));
}

export function asUnknownModel(model: string, error: unknown): unknown {
  if (!(error instanceof ReparteeError) || error.code !== 'bot_not_published') return error;
  const message = `There is no published bot "${model.slice(0, 100)}". The model is the name of a bot's folder.`;
  return new ReparteeError('model_not_found', message);
}
