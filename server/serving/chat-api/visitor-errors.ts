import { errorDefinition } from '@repartee/shared/error-codes';
import { ReparteeError } from '@repartee/shared/errors';
import { reportFailure } from '../../base/log/failures';

/** The error as a visitor may see it. What it hides goes to the log. */
export function forVisitor(error: unknown): ReparteeError {
  if (error instanceof ReparteeError && !errorDefinition(error.code).isPrivate) return error;
  return errorDefinition(reportFailure(error).code).isOutage
    ? new ReparteeError('server_unavailable', 'The chat is unavailable for now. Try again shortly.')
    : new ReparteeError('server_error', "Something went wrong. The server's log has the cause.");
}
