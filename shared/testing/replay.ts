import type { ChatEvent } from '../bot/event';
import { CallRecorder, type Miss } from '../dialogue/call-recorder';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../dialogue/recorded-turn';
import { joinRecordings } from '../dialogue/recording';
import { type Change, changesBetween } from './changes';
import { editsBetween, withEdits } from './state-edits';

export interface Divergence {
  /** Counted from 1. */
  turn: number;
  event: ChatEvent;
  changes: Change[];
  /** The turn now asks the outside world something else, so its reply cannot be known. */
  miss?: Miss;
}

/** Plays a past conversation again, with its clock, chance and recorded calls, up to the first turn that differs. */
export async function replay(
  runnable: RunnableBot,
  past: readonly RecordedTurn[],
): Promise<{ recordedTurns: RecordedTurn[]; divergence?: Divergence }> {
  const recorder = new CallRecorder('none', joinRecordings(past.map(({ recording }) => recording)));
  const recordedTurns: RecordedTurn[] = [];
  for (const [index, { event, now, seed, before, turn }] of past.entries()) {
    const [left, reached] = [past[index - 1]?.after, recordedTurns.at(-1)?.after];
    const start = left && reached ? withEdits(reached, editsBetween(left, before)) : before;
    // Stored memory may have changed between the turns.
    const memory = before.memory ?? start.memory;
    const recorded = await recordTurnUnlessStopped(runnable, recorder, {
      event,
      now,
      seed,
      before: { ...start, memory },
    });
    recordedTurns.push(recorded);
    const [miss] = recorded.misses;
    const changes = miss ? [] : changesBetween(turn, recorded.turn);
    if (miss || changes.length > 0)
      return { recordedTurns, divergence: { turn: index + 1, event, changes, miss } };
  }
  return { recordedTurns };
}
