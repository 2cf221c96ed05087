import type { Context } from 'hono';
import type { AppEnv } from '../../core/http/router';
import { signalsOf } from '../../core/operations/signals';
import { ACCOUNT_SIGNAL, currentActor } from './sessions';

/** For expiry, and for a change made by a process whose signals do not reach this one. */
const RECHECK_MS = 5000;

/** The same event stream, ended as soon as its reader's session ends or their role changes. */
export function endWithSession(
  c: Context<AppEnv>,
  stream: ReadableStream<Uint8Array>,
): ReadableStream<Uint8Array> {
  const { actor, workspace } = c.var;
  const reader = stream.getReader();
  const end = (): Promise<void> => {
    clearInterval(timer);
    unsubscribe();
    return reader.cancel().catch(() => {});
  };
  const recheck = async (): Promise<void> => {
    const now = await currentActor(c).catch(() => undefined);
    if (now?.role !== actor.role) await end();
  };
  const timer = setInterval(recheck, RECHECK_MS).unref();
  const unsubscribe = signalsOf(workspace).listen(
    ACCOUNT_SIGNAL,
    (id) => id === actor.account?.id && recheck(),
  );
  reader.closed.then(end, end);

  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: end,
  });
}
