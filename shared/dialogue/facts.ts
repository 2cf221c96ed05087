import { hasTimedOut } from './handoff';
import { outcomeOf } from './outcome';
import type { RecordedTurn } from './recorded-turn';
import { answerStatusOf, dealsWithMessage, tookAsAnswer } from './trace-facts';

/** What happened in a turn, in the terms in which conversations are filtered and counted. */
export interface TurnFacts {
  /** The visitor wrote something, and the bot had nothing better for it than a fallback. */
  missed: boolean;
  intent: string | null;
  /** The status of the turn's last answer from documents. */
  answer: string | null;
  /** The code that the turn failed with. A visitor who stops a reply causes no failure. */
  error: string | null;
  /** The bot kept out, because the conversation was a person's to answer. */
  paused: boolean;
  /** The bot asked for a person in this turn. */
  handedOver: boolean;
  /** The wait for a person ran out in this turn. */
  nobodyCame: boolean;
}

export function factsOf({
  event,
  before,
  now,
  turn,
}: Pick<RecordedTurn, 'event' | 'before' | 'now' | 'turn'>): TurnFacts {
  const { intent, status, error } = outcomeOf(turn);
  const timedOut = hasTimedOut(
    before,
    new Date(Date.parse(now) + (before.waited + (event.wait ?? 0)) * 1000),
  );
  const paused = before.handoff !== null && !timedOut;
  const wrote = Boolean(event.text?.trim()) && event.payload === undefined;
  const isDealtWith = turn.trace.some(
    (step) => dealsWithMessage(step) && answerStatusOf(step) !== 'not_found_in_context',
  );
  return {
    missed: wrote && !paused && error === null && !isDealtWith,
    intent: turn.trace.some(tookAsAnswer) ? null : intent,
    answer: status,
    error: error === 'stopped' ? null : error,
    paused,
    handedOver: !paused && turn.handoff !== undefined,
    nobodyCame: timedOut && before.handoff?.by === null,
  };
}
