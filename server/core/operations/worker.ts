import { reportFailure } from '../../base/log/failures';
import { pause } from '../../base/process/pause';

export interface Worker {
  /** Stops taking work, and resolves when the work under way is done. */
  close(): unknown;
}

/** Runs `work` now, and again `ms` after each end, until `signal` aborts. A failure is reported, and it goes on. */
export async function repeat(ms: number, signal: AbortSignal, work: () => Promise<unknown>): Promise<void> {
  while (!signal.aborted) {
    await work().catch((error: unknown) => signal.aborted || reportFailure(error));
    await pause(ms, signal);
  }
}

/** `run` goes on until its signal aborts, which closing does. */
export function workerOf(run: (signal: AbortSignal) => Promise<unknown>): { close(): Promise<void> } {
  const stopper = new AbortController();
  const done = run(stopper.signal).catch(reportFailure);
  return {
    async close() {
      stopper.abort();
      await done;
    },
  };
}
