import { signalsOf } from '../../core/operations/signals';
import type { Unsubscribe } from '../../core/workspace/events/topic';
import type { Workspace } from '../../core/workspace/workspace';

/** Hears of changes to one chat from the moment it is made, so none slips between a read and a wait. */
export interface Watch {
  /** Ends at the next change, at once if there was one since the last call, or else after `ms`. */
  next(ms: number): Promise<void>;
  wake(): void;
  close(): void;
}

const TOPIC = 'chat';

function watchesOf(workspace: Workspace): Map<string, Set<Watch>> {
  const watches = new Map<string, Set<Watch>>();
  onChatChange(workspace, (chat) => {
    for (const watch of watches.get(chat) ?? []) watch.wake();
  });
  return watches;
}

export function onChatChange(workspace: Workspace, listener: (chat: string) => void): Unsubscribe {
  return signalsOf(workspace).listen(TOPIC, listener);
}

export function announceChat(workspace: Workspace, chat: string): void {
  signalsOf(workspace).send(TOPIC, chat);
}

export function watchChat(workspace: Workspace, chat: string): Watch {
  const watches = workspace.service(watchesOf);
  const ofChat = watches.get(chat) ?? new Set();
  let hasChanged = false;
  let resume: (() => void) | undefined;
  const watch: Watch = {
    async next(ms) {
      if (!hasChanged) {
        const timer = setTimeout(watch.wake, ms);
        await new Promise<void>((resolve) => {
          resume = resolve;
        });
        clearTimeout(timer);
      }
      hasChanged = false;
    },
    wake() {
      hasChanged = true;
      resume?.();
    },
    close() {
      if (ofChat.delete(watch) && ofChat.size === 0) watches.delete(chat);
    },
  };
  watches.set(chat, ofChat.add(watch));
  return watch;
}
