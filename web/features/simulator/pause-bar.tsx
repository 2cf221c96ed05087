import { handBack } from '@repartee/shared/dialogue/handoff';
import { Headset } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { getConversation, useChat } from './chat-store';
import { isPending } from './exchange';

/** Shown while the bot is paused, with the two ways in which a pause ends. */
export function PauseBar(): ReactNode {
  const state = useChat((chat) => chat.state);
  const isBusy = useChat(({ exchanges }) => exchanges.some(isPending));
  if (!state.handoff) return null;
  const { reason, since, until } = state.handoff;
  const conversation = getConversation();
  return (
    <section aria-label="Hand-over" className="shrink-0 border-t bg-warn-soft px-3.5 py-2 text-sm">
      <p role="status" className="flex items-center gap-1.5 font-semibold text-warn">
        <Headset aria-hidden className="size-3.5" /> Paused for a person
      </p>
      {reason && <p className="wrap-anywhere line-clamp-2">{reason}</p>}
      <div className="mt-1.5 flex gap-1.5">
        <Button size="sm" disabled={isBusy} onClick={() => conversation.changeState(handBack(state))}>
          Hand back
        </Button>
        {until !== null && (
          <Button
            size="sm"
            disabled={isBusy}
            onClick={() => conversation.send({ wait: Math.ceil((until - since) / 1000) })}
          >
            Let the time run out
          </Button>
        )}
      </div>
    </section>
  );
}
