import { parseMessage } from './message';

/** Whether a text asks something, with or without a question mark. */
export function isQuestion(text: string, locale: string): boolean {
  return parseMessage(text, locale).clauses.some(({ question }) => question);
}
