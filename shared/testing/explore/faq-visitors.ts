import type { RecordedTurn } from '../../dialogue/recorded-turn';
import { dealsWithMessage } from '../../dialogue/trace-facts';
import { type Chat, quoted, takerOf } from './chat';
import type { Tour } from './tour';

const MOST_QUESTIONS = 150;

const searches = ({ turn }: RecordedTurn): boolean =>
  turn.trace.some(({ action }) => action === 'answer_from');

/** If the message that led from `chat` to `next` went to an FAQ, asks each of that FAQ's questions in its place. */
export async function askOwnQuestions(tour: Tour, chat: Chat, next: Chat): Promise<void> {
  if (!searches(next.last)) return;
  for (const { name, store } of [...tour.opened]) {
    if (!tour.isFirst('faq', name, takerOf(next.last)?.place)) continue;
    const { pairs } = store.entries;
    const questions = [
      ...pairs.map(({ wordings }) => wordings.slice(0, 1)),
      ...pairs.map(({ wordings }) => wordings.slice(1)),
    ].flat();
    if (questions.length > MOST_QUESTIONS) {
      const message = `Only ${MOST_QUESTIONS} of the ${questions.length} questions in ${name} were asked.`;
      tour.notes.addGap({ reason: 'limit', message });
    }
    for (const question of questions.slice(0, MOST_QUESTIONS)) {
      const asked = await tour.say(chat, question, 'faq');
      const taker = takerOf(asked.last);
      if (!taker || !dealsWithMessage(taker) || searches(asked.last)) continue;
      tour.report(asked, {
        kind: 'faq_taken',
        message: `${quoted(question)} is a question in ${name}, but ${quoted(taker.label)} takes it, so its answer is never given.`,
        advice: 'Make that listen for less, or add the question to the examples of the intent "oos".',
        place: taker.place,
        expect: { status: 'found_in_context' },
      });
    }
  }
}
