import type { ChatEvent } from '../bot/event';
import { CallRecorder } from '../dialogue/call-recorder';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../dialogue/recorded-turn';
import { joinRecordings } from '../dialogue/recording';
import { type DialogueState, emptyState } from '../dialogue/state';
import { isTiming } from '../dialogue/time/state';
import { answerPayload, readAnswer } from '../dialogue/waiting-agent';
import { changesBetween } from './changes';
import { editsBetween, withEdits } from './state-edits';

export interface TestPreview {
  takes: RecordedTurn[];
  /** The first turn, counted from 1, that this version of the bot answers otherwise. */
  differsAt?: number;
  /** Whether it ends early, at a request that would change something outside and has no recording. */
  isCutShort: boolean;
}

/**
 * Plays a past conversation under the conditions of a test: from empty state and memory, with a test's seeds
 * and clock. A test written from the result therefore passes. Unrecorded calls are made only if they just read.
 */
export async function playAsATest(
  runnable: RunnableBot,
  past: readonly RecordedTurn[],
): Promise<TestPreview> {
  const recorder = new CallRecorder('reading', joinRecordings(past.map(({ recording }) => recording)));
  const recordedTurns: RecordedTurn[] = [];
  let differsAt: number | undefined;
  for (const [index, original] of past.entries()) {
    const last = recordedTurns.at(-1);
    const edits = editsBetween(past[index - 1]?.after ?? emptyState(), original.before);
    const before = withEdits(last?.after ?? emptyState(), edits);
    const now =
      last && !needsExactTime(original) && isSameMinute(last.now, original.now) ? last.now : original.now;
    const recorded = await recordTurnUnlessStopped(runnable, recorder, {
      event: answering(before, original.event),
      before,
      now,
      seed: index + 1,
    });
    if (recorded.misses.length > 0) return { takes: recordedTurns, differsAt, isCutShort: true };
    recordedTurns.push(recorded);
    if (changesBetween(original.turn, recorded.turn).length > 0) differsAt ??= recordedTurns.length;
  }
  return { takes: recordedTurns, differsAt, isCutShort: false };
}

export function isSameMinute(a: string, b: string): boolean {
  return a.slice(0, 16) === b.slice(0, 16);
}

/** A prompt may hold the time, and a timer fires to the millisecond. */
export function needsExactTime({ event, recording, before, after }: RecordedTurn): boolean {
  return recording.calls.length > 0 || event.wait !== undefined || isTiming(before) || isTiming(after);
}

/** An agent's question has another id in each run. */
function answering({ waitingAgent }: DialogueState, event: ChatEvent): ChatEvent {
  const answer = readAnswer(event.payload);
  return answer && waitingAgent
    ? { ...event, payload: answerPayload(waitingAgent.id, answer.approved) }
    : event;
}
