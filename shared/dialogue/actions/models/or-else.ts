import type { RawAction } from '../../../bot/schema/fields';
import type { ErrorCode } from '../../../error-codes';
import { messageOf, ReparteeError } from '../../../errors';
import type { JsonObject } from '../../../json';
import { noteFailedCall, offerToSendAgain } from '../../forms/failed-call';
import type { Frame } from '../../frame';

/** A failure with more for `on_error` to read. */
export class DetailedError extends ReparteeError {
  constructor(
    code: ErrorCode,
    message: string,
    readonly details: JsonObject,
  ) {
    super(code, message);
  }
}

/** Does an action's work, or runs its `on_error` and gives undefined. Stop is no error to handle. */
export async function orElse<Result>(
  frame: Frame,
  onError: RawAction[] | undefined,
  work: () => Promise<Result>,
): Promise<{ result: Result } | undefined> {
  try {
    return { result: await work() };
  } catch (cause) {
    if (!onError?.length || frame.run.ports.signal?.aborted) throw cause;
    const code = cause instanceof ReparteeError ? cause.code : 'action_failed';
    const error = { code, message: messageOf(cause), ...(cause instanceof DetailedError && cause.details) };
    frame.note(`failed: ${error.message}`);
    noteFailedCall(frame.run, error.message);
    await frame.withLocals({ error }).runActions(onError, 'on_error');
    offerToSendAgain(frame);
    return undefined;
  }
}
