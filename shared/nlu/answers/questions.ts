import type { Span } from '../../text/span';
import { around, type Clause, hasKind, type Message, parseMessage, topicWords } from './message';

const FEWEST_WORDS_OF_A_SENTENCE = 5;

/** Whether a text asks something, with or without a question mark. */
export function isQuestion(text: string, locale: string): boolean {
  return parseMessage(text, locale).clauses.some(({ question }) => question);
}

/** Whether a clause asks about a value, with no sign of putting it forward as "how about" or "from" would. */
export function onlyEnquires({ question, words }: Clause, value: Span): boolean {
  const lead = words.filter(({ end }) => end <= value.start).slice(-1);
  if (hasKind(words, 'proposing', 'availability')) return false;
  const hasTopic = topicWords(words, [value]).length > 0;
  if (question === 'asking') return hasTopic || !hasKind(lead, 'from', 'to', 'counting');
  const isSentence = words.length >= FEWEST_WORDS_OF_A_SENTENCE && lead.length > 0;
  return question === 'marked' && hasTopic && isSentence && !hasKind(words, 'wishing');
}

/** "What is the weather in Paris?" does. "What about Paris?" and "can I leave from Paris?" do not. */
export function onlyAsksAbout(message: Message, values: readonly Span[]): boolean {
  return values.every((value) => {
    const { clause } = around(message, value);
    return clause !== undefined && onlyEnquires(clause, value);
  });
}
