import { DEFAULT_NOW } from '../../bot/schema/test-file';
import { CallRecorder } from '../../dialogue/call-recorder';
import { isFormPayload } from '../../dialogue/forms/payload';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../../dialogue/recorded-turn';
import { emptyState } from '../../dialogue/state';
import { marksOf } from '../coverage';
import { buttonsAfter, movesAfter, waitAfter } from './moves';

/** A situation that a visitor can be in: the shortest way there, and all that was tried from it. */
export interface Situation {
  path: RecordedTurn[];
  tried: RecordedTurn[];
}

/** Enough bad answers to reach what a form does when it gives up, unless it is very patient. */
const MOST_TRIES = 5;

/** Conversations that agree on this are taken to go on alike. */
export function situationAfter({ after, turn }: RecordedTurn): string {
  const filled = Object.entries(after.vars).filter(([, value]) =>
    Array.isArray(value) ? value.length : value,
  );
  // A form's payloads differ from run to run.
  const buttons = buttonsAfter(turn).flatMap(({ payload = '' }) =>
    isFormPayload(payload) ? [] : payload.split(/[:?]/).slice(0, 1),
  );
  const names = [filled.map(([name]) => name), Object.keys(after.entities), [...new Set(buttons)]];
  return JSON.stringify([
    turn.route,
    after.story,
    after.forms.map(({ spot, asked, offer, tries, ticked }) => [
      spot.bookmark,
      asked,
      offer,
      Math.min(tries, MOST_TRIES),
      ticked.length > 0,
    ]),
    after.waitingAgent !== null,
    after.scheduled.length > 0,
    after.handoff && (after.handoff.origin ?? true),
    Object.values(after.sequences).map(({ name, last }) => [name, last?.after, last?.nth]),
    names.map((list) => list.sort()),
  ]);
}

/** Tries every move in every situation found, nearest first, but ahead of those any that reached something new. */
export async function walk(
  runnable: RunnableBot,
  maxTurns: number,
): Promise<{ stops: Situation[]; isComplete: boolean }> {
  const recorder = new CallRecorder('none');
  const promising: RecordedTurn[][] = [[]];
  const others: RecordedTurn[][] = [];
  const situations = new Set<string>();
  const marks = new Set<string>();
  const stops: Situation[] = [];
  for (let turns = 0; turns < maxTurns; ) {
    const path = promising.shift() ?? others.shift();
    if (!path) break;
    const last = path.at(-1);
    const turnInput = { before: last?.after ?? emptyState(), now: DEFAULT_NOW, seed: path.length + 1 };
    const tried: RecordedTurn[] = [];
    for (const event of [...movesAfter(runnable.bot, last?.turn), ...waitAfter(runnable.bot, turnInput)]) {
      const recorded = await recordTurnUnlessStopped(runnable, recorder, { ...turnInput, event });
      tried.push(recorded);
      if (recorded.turn.error || recorded.misses.length > 0) continue;
      const known = { marks: marks.size, situations: situations.size };
      for (const mark of marksOf(recorded)) marks.add(mark);
      situations.add(situationAfter(recorded));
      if (situations.size > known.situations)
        (marks.size > known.marks ? promising : others).push([...path, recorded]);
    }
    stops.push({ path, tried });
    turns += tried.length;
  }
  return { stops, isComplete: promising.length + others.length === 0 };
}
