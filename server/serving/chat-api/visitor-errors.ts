import { ReparteeError } from '@repartee/shared/errors';
import { OUTAGES, reportFailure } from '../../base/log/failures';

/** Their messages may name the server's files or hosts. */
const OPERATORS_OWN = /^(database_|migration_|newer_|bot_broken|release_)/;

/** The error as a visitor may see it. What it hides goes to the log. */
export function forVisitor(error: unknown): ReparteeError {
  if (error instanceof ReparteeError && !OPERATORS_OWN.test(error.code)) return error;
  return OUTAGES.includes(reportFailure(error).code)
    ? new ReparteeError('server_unavailable', 'The chat is unavailable for now. Try again shortly.')
    : new ReparteeError('server_error', "Something went wrong. The server's log has the cause.");
}
