import { ReparteeError } from '@repartee/shared/errors';

/** Gives work a signal that also aborts once the time is up, with an error that names the remedy. */
export async function withTimeLimit<Result>(
  { seconds, message, signal }: { seconds: number; message: string; signal?: AbortSignal },
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new ReparteeError('timeout', message)), seconds * 1000);
  try {
    return await work(signal ? AbortSignal.any([signal, limit.signal]) : limit.signal);
  } finally {
    clearTimeout(timer);
  }
}
