import type { Workspace } from '../../core/workspace/workspace';
import { onChatChange } from '../queue/watch';

/** A busy bot changes its chats thousands of times a second, and each nudge makes every open studio ask again. */
const QUIET_MS = 1000;
const GATHER_MS = 50;

/** Tells this process's studios that conversations have changed, wherever they are served. */
export function nudgeStudios(workspace: Workspace): { close(): void } {
  let timer: NodeJS.Timeout | undefined;
  let lastSent = 0;
  function send(): void {
    timer = undefined;
    lastSent = Date.now();
    workspace.events.publish({ type: 'chats' });
  }
  const stop = onChatChange(workspace, () => {
    timer ??= setTimeout(send, Math.max(GATHER_MS, lastSent + QUIET_MS - Date.now())).unref();
  });
  return {
    close() {
      stop();
      clearTimeout(timer);
    },
  };
}
