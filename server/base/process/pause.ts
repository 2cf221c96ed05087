import { setTimeout as sleep } from 'node:timers/promises';

/** Resolves early, and quietly, if `signal` aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => {});
}

/** What `work` gives, or undefined if it takes longer than `ms`. The work itself goes on. */
export async function within<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  const done = new AbortController();
  const late = pause(ms, done.signal).then(() => undefined);
  return Promise.race([work, late]).finally(() => done.abort());
}
