import { describePending } from '@repartee/shared/dialogue/time/describe';
import { nextDue, type Pending, pendingOf } from '@repartee/shared/dialogue/time/pending';
import { describeDuration } from '@repartee/shared/text/duration';
import { FastForward, SkipForward } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useBot } from '../../kit/bot/store';
import { goToPlace } from '../../kit/nav/places';
import { Badge } from '../../kit/ui/badge';
import { Button, IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { getConversation, useChat } from './chat-store';
import { DockHeader } from './dock-header';
import { isPending } from './exchange';

const MAX_LISTED = 50;
const skips = [600, 3600, 86_400];

/** The chat's own time: the real one, plus all that was skipped. */
function useChatTime(waited: number): number {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return Date.now() + waited * 1000;
}

/** Fires what falls due while the author watches. What is overdue after a rewind waits for a click. */
function useFireWhenDue(due: number | null, waited: number, isBusy: boolean): void {
  useEffect(() => {
    const left = due === null || isBusy ? 0 : due - waited * 1000 - Date.now();
    // A longer delay overflows the browser's timer.
    if (left <= 0 || left >= 2 ** 30) return;
    const timer = setTimeout(() => getConversation().send({ wait: 0 }), left + 500);
    return () => clearTimeout(timer);
  }, [due, waited, isBusy]);
}

export function ChatClock({ onAdvance }: { onAdvance(): void }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const bot = useBot();
  const state = useChat((chat) => chat.state);
  const isBusy = useChat(({ exchanges }) => exchanges.some(isPending));
  const now = useChatTime(state.waited);
  const pending = pendingOf(bot, state);
  const due = nextDue(bot, state);
  useFireWhenDue(due, state.waited, isBusy);

  const { time_zone: timeZone, quiet_seconds: quiet } = bot.settings;
  const show = (time: number) =>
    new Date(time).toLocaleString(undefined, {
      timeZone,
      month: 'short',
      day: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
    });
  const skip = (wait: number) => getConversation().send({ wait });

  function skipToNext() {
    const left = Math.max((due ?? 0) - state.waited * 1000 - Date.now(), 0) / 1000;
    skip(Math.ceil(left));
  }

  return (
    <section aria-label="Clock" className="flex max-h-[45%] min-h-9 flex-col border-t text-sm">
      <DockHeader
        title="Clock"
        isOpen={isOpen}
        onToggle={setOpen}
        action={
          <IconButton
            icon={SkipForward}
            label="Skip to next"
            disabled={due === null || isBusy}
            onClick={skipToNext}
          />
        }
      >
        <span className="truncate text-muted tabular-nums">{show(now)}</span>
        {pending.length > 0 && <Badge tone="info">{pending.length} pending</Badge>}
      </DockHeader>
      {isOpen && (
        <div className="relative flex min-h-0 flex-col gap-2 overflow-y-auto border-t px-3.5 py-2.5 *:shrink-0">
          <div className="flex flex-wrap gap-1.5">
            {skips.map((seconds) => (
              <Button key={seconds} size="sm" disabled={isBusy} onClick={() => skip(seconds)}>
                +{describeDuration(seconds)}
              </Button>
            ))}
            <Button size="sm" icon={FastForward} disabled={isBusy} onClick={onAdvance}>
              Skip by…
            </Button>
          </div>
          <ol aria-label="Pending" className="-mx-1.5 empty:hidden">
            {pending.slice(0, MAX_LISTED).map((one) => (
              <PendingLine
                key={one.kind === 'message' ? one.message.id : one.step.place.file + one.step.place.path}
                pending={one}
                when={show(one.due)}
                left={one.due > now ? `in ${describeDuration((one.due - now) / 1000)}` : 'due'}
              />
            ))}
          </ol>
          <p className="text-muted">
            {pending.length === 0 && 'Nothing is pending. '}
            {pending.length > 0 && state.handoff && 'Nothing is sent while the bot is paused. '}
            {pending.length > 0 && quiet > 0 && `These wait for ${describeDuration(quiet)} of silence. `}
            {state.waited > 0 && `The clock is ${describeDuration(state.waited)} ahead. `}
            Times are in {timeZone}.
          </p>
        </div>
      )}
    </section>
  );
}

function PendingLine({ pending, when, left }: { pending: Pending; when: string; left: string }): ReactNode {
  const bot = useBot();
  const isStep = pending.kind === 'step';
  const Line = isStep ? 'button' : 'div';
  const { label, text } = describePending(bot, pending);
  return (
    <li>
      <Line
        {...(isStep && { type: 'button', onClick: () => goToPlace(pending.step.place) })}
        className={cn(
          'block w-full rounded-md px-1.5 py-1 text-left -outline-offset-2',
          isStep && 'hover:bg-subtle',
        )}
      >
        <span className="flex items-center gap-1.5">
          <Badge className="shrink">{label}</Badge>{' '}
          <span className="ml-auto shrink-0 text-muted tabular-nums">
            {left} · {when}
          </span>
        </span>{' '}
        <span className="block truncate">{text}</span>
      </Line>
    </li>
  );
}
