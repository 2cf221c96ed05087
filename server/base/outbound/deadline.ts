import { ReparteeError } from '@repartee/shared/errors';
import { stoppedError } from '@repartee/shared/models/port';

export interface Deadline {
  /** Who is being waited for, as the message names it. */
  who: string;
  seconds: number;
  signal?: AbortSignal;
}

/** Made once, since the usual reason takes a stack trace at every call. */
const ENDED = new DOMException('This operation was aborted', 'AbortError');

/** Fails with `timeout` or `stopped`. However the work ends, its signal aborts, so no request is left open. */
export async function withDeadline<Result>(
  { who, seconds, signal }: Deadline,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (signal?.aborted) throw stoppedError();
  const controller = new AbortController();
  let fail: (error: Error) => void = () => {};
  const interruption = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const stop = () => fail(stoppedError());
  const expire = () =>
    fail(new ReparteeError('timeout', `${who} did not finish answering within ${seconds} s.`));
  const timer = setTimeout(expire, seconds * 1000);
  signal?.addEventListener('abort', stop);
  try {
    return await Promise.race([interruption, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    controller.abort(ENDED);
  }
}
