import { isTiming } from '@repartee/shared/dialogue/time/state';
import { lazy, type ReactNode, Suspense } from 'react';
import { useChat } from './chat-store';

const ChatClock = lazy(async () => ({ default: (await import('./chat-clock')).ChatClock }));

/** Shows the chat's clock once it matters: when it has been moved, or something waits for it. */
export function ClockDock({ onAdvance }: { onAdvance(): void }): ReactNode {
  const matters = useChat(({ state }) => state.waited > 0 || isTiming(state));
  return <Suspense>{matters && <ChatClock onAdvance={onAdvance} />}</Suspense>;
}
