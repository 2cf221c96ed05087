import { setMaxListeners } from 'node:events';
import type { Workspace } from '../workspace/workspace';

function createStopper(): AbortController {
  const stopper = new AbortController();
  // Each open stream listens to this signal, so there may be any number of listeners.
  setMaxListeners(0, stopper.signal);
  return stopper;
}

/** Aborts as a graceful stop begins, before it waits for the requests under way. */
export function stoppingOf(workspace: Workspace): AbortSignal {
  return workspace.service(createStopper).signal;
}

export function beginStopping(workspace: Workspace): void {
  workspace.service(createStopper).abort();
}

/** Resolves when the client has gone or the server is stopping, which is when a stream with no end of its own ends. */
export function goneOrStopping(workspace: Workspace, gone: AbortSignal): Promise<void> {
  const signals = [gone, stoppingOf(workspace)];
  return new Promise((resolve) => {
    const end = () => {
      for (const signal of signals) signal.removeEventListener('abort', end);
      resolve();
    };
    for (const signal of signals) signal.addEventListener('abort', end);
    if (signals.some(({ aborted }) => aborted)) end();
  });
}
