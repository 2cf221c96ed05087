import { isSame } from '@repartee/shared/dialogue/difference';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { DialogueState } from '@repartee/shared/dialogue/state';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import { recordedTurnOf, rivalAnswers } from './answers';
import type { ChatSnapshot } from './catch-up';

/** Where a conversation stands, without its variables, and without the ids and times in which any two differ. */
function placeOf({ user, forms, sequences, scheduled, ...state }: DialogueState): unknown {
  return {
    ...{ ...state, vars: null, lastActiveAt: 0, welcomedAt: 0, memory: null, splitKey: null },
    user: { ...user, id: null },
    forms: forms.map((form) => ({ ...form, openedAt: 0 })),
    sequences: Object.entries(sequences).map(([route, { name }]) => [route, name]),
    scheduled: scheduled.map(({ content }) => content),
  };
}

/**
 * What can be given to one of several callers who have the same history, when nothing tells which of them it is:
 * any of their answers if the states are `alike`, or else what is `common` to them if only variables differ.
 */
export async function sharedBy(
  db: Database,
  history: string,
): Promise<{ alike?: OpenaiAnswerRow[]; common?: ChatSnapshot }> {
  const answers = await rivalAnswers(db, history);
  const [first, ...others] = await Promise.all(answers.map((answer) => recordedTurnOf(db, answer)));
  if (!first) return {};
  // The replies count too, since a button's payload may hold a value of one caller's alone.
  const standing = ({ after, turn }: RecordedTurn) => [placeOf(after), turn.replies];
  if (!others.every((other) => other && isSame(standing(other), standing(first)))) return {};
  if (others.every((other) => isSame(other?.after.vars, first.after.vars))) return { alike: answers };
  const vars = Object.entries(first.after.vars).filter(([name, value]) =>
    others.every((other) => isSame(other?.after.vars[name], value)),
  );
  return {
    common: { state: { ...first.after, vars: Object.fromEntries(vars) }, replies: first.turn.replies },
  };
}
