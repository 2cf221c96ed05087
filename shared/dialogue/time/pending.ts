import type { Bot } from '../../bot/bot';
import { type Sequence, type SequenceStep, sequenceIn } from '../../bot/sequences';
import { hashOf } from '../../random/hash';
import { isFormDue } from '../forms/state';
import type { DialogueState } from '../state';
import type { RunningSequence, Scheduled } from './state';

/** Something that waits for its time. `due` is when it fires if the person writes nothing before then. */
export type Pending = { due: number } & (
  | { kind: 'message'; message: Scheduled }
  | { kind: 'step'; sequence: Sequence; step: SequenceStep }
);

export function markOf({ after, nth, actions }: SequenceStep): NonNullable<RunningSequence['last']> {
  return { after, nth, hash: hashOf(JSON.stringify(actions)) };
}

/** The sequence may have been edited since `last` fired. A step that has only moved does not fire again. */
export function stepsLeft({ steps }: Sequence, last: RunningSequence['last']): SequenceStep[] {
  if (!last) return steps;
  const later = steps.filter(
    ({ after, nth }) => after > last.after || (after === last.after && nth > last.nth),
  );
  if (steps.some(({ after }) => after === last.after)) return later;
  const moved = later.find((step) => markOf(step).hash === last.hash);
  return later.filter((step) => step !== moved);
}

/** The running sequences that this version of the bot has, each with the steps that are still to fire. */
export function runningSequences(bot: Bot, state: DialogueState) {
  return Object.entries(state.sequences).flatMap(([route, running]) => {
    const sequence = sequenceIn(bot.contexts.get(route), running.name);
    const steps = sequence ? stepsLeft(sequence, running.last) : [];
    return sequence && steps.length > 0 ? [{ sequence, steps, running }] : [];
  });
}

/** Scheduled messages and the steps of running sequences, in the order in which they will fire. */
export function pendingOf(bot: Bot, state: DialogueState): Pending[] {
  const quietFrom = state.lastActiveAt === null ? 0 : state.lastActiveAt + bot.settings.quiet_seconds * 1000;
  const messages = state.scheduled.map((message) => ({
    time: message.time,
    pending: {
      kind: 'message' as const,
      message,
      due: message.interrupt ? message.time : Math.max(message.time, quietFrom),
    },
  }));
  const steps = runningSequences(bot, state).flatMap(({ sequence, steps, running }) =>
    steps.map((step) => {
      const time = running.startedAt + Math.round(step.after * 1000);
      return { time, pending: { kind: 'step' as const, sequence, step, due: Math.max(time, quietFrom) } };
    }),
  );
  return [...messages, ...steps]
    .sort((a, b) => a.pending.due - b.pending.due || a.time - b.time)
    .map(({ pending }) => pending);
}

/**
 * When a `wait` event next has something to do, in milliseconds since 1970 on the conversation's clock.
 * While the bot is paused for a person, that is only the end of the pause.
 */
export function nextDue(bot: Bot, state: DialogueState): number | null {
  if (isFormDue(state)) return state.lastActiveAt ?? state.forms.at(-1)?.openedAt ?? 0;
  return state.handoff ? state.handoff.until : (pendingOf(bot, state)[0]?.due ?? null);
}
