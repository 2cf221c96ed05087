import { findBookmark } from '../bot/bookmark';
import { formatChoice } from '../bot/payload';
import { factsOf } from '../bot/platforms/table';
import type { RawAction } from '../bot/schema/fields';
import { clip } from '../channels/split-text';
import { suggestionWordsFor } from '../nlu/languages/intents';
import { frameAt } from './forms/leftovers';
import type { Frame } from './frame';
import type { Matcher } from './matcher';
import { offer, sendablePayload } from './offers';
import type { TurnRun } from './run';
import { actionPlace, spotOf } from './waiting';

/** The messaging apps that cut titles short also show no more buttons than this. */
const MOST_SHORT_BUTTONS = 3;

const chosen = new WeakSet<TurnRun>();

/** Whether the message is a suggested question, which then stands in for the action's own `question`. */
export function isSuggestionChosen(run: TurnRun): boolean {
  return chosen.has(run);
}

/** Keeps the questions with the `answer_from` that found them, so that choosing one goes straight back to it. */
export function rememberSuggestions(frame: Frame, questions: string[]): void {
  const spot = spotOf(frame, actionPlace(frame));
  frame.run.state.suggested = { questions: [...questions, suggestionWord(frame, 'none')], spot };
}

export function suggestionWord({ run }: Frame, name: 'none' | 'rephrase'): string {
  return run.language.builtIn((locale) => suggestionWordsFor(locale)[name]);
}

/** Whether the visitor has said that none of the suggested questions is theirs. */
export function isNoneChosen(frame: Frame): boolean {
  return chosen.has(frame.run) && frame.run.message.text?.trim() === suggestionWord(frame, 'none');
}

/** A button sends its question as if typed, so an old one still finds its answer by the usual order. */
export function sendSuggestions(frame: Frame, questions: string[], heading: string): void {
  const { state } = frame.run;
  const room =
    state.channel === 'web' ? undefined : factsOf(state.channel).replies.buttons?.['options.title'];
  // Where a button would cut a question short, the questions are written out and the buttons numbered.
  const isWrittenOut = room !== undefined && questions.some(({ length }) => length > room);
  const numbered = questions.map((question, at) => `${at + 1}. ${question}`);
  const options = questions.map((question, at) => {
    const payload = formatChoice({ intent: '', params: { _nlp: question } });
    const title = isWrittenOut ? clip(numbered[at] ?? '', room) : question;
    if (isWrittenOut) for (const typed of [title, `${at + 1}`]) offer(state, typed, payload);
    return { title, payload: sendablePayload(state, payload) };
  });
  if (room === undefined || options.length < MOST_SHORT_BUTTONS) {
    const title = suggestionWord(frame, 'none');
    const payload = formatChoice({ intent: '', params: { _nlp: title } });
    options.push({ title, payload: sendablePayload(state, payload) });
  }
  frame.send({ type: 'buttons', text: [heading, ...(isWrittenOut ? numbered : [])].join('\n'), options });
}

export const trySuggestion: Matcher = async (frame) => {
  const { run } = frame;
  const { questions = [], spot } = run.state.suggested ?? {};
  if (!spot || chosen.has(run) || !questions.includes(run.message.text?.trim() ?? '')) return false;
  const action = findBookmark(run.bot, spot.bookmark);
  if (!action) return false;
  chosen.add(run);
  const inner = frame.open({
    kind: 'block',
    label: 'suggested question',
    outcome: 'matched',
    place: action.place,
  });
  await frameAt(inner, spot, action.place).runAction(action.raw as RawAction);
  return true;
};
