import { oneLine } from '@repartee/shared/text/wording';
import { hashJson } from '../../base/crypto/hash-json';
import type { Exchange, UserMessage } from './request';

const hashOf = (...parts: unknown[]): string => hashJson(parts, 'base64url');

/** Clients trim answers and change their line ends. */
const evenly = (text = ''): string => oneLine(text);

export function withQuestion(history: string, { text, attachment, data }: UserMessage): string {
  return hashOf(history, evenly(text), attachment, ...(data ? [data] : []));
}

export function withAnswer(question: string, answer: string): string {
  return hashOf(question, evenly(answer));
}

/** The history before anything is said, which depends on who is calling. */
export function emptyHistory(caller: unknown): string {
  return hashOf(caller);
}

/** The hash of the history after none of these exchanges, after one, and so on. */
export function historiesOf(first: string, exchanges: readonly Exchange[]): string[] {
  let history = first;
  const histories = [history];
  for (const { said, answer } of exchanges) {
    history = withAnswer(withQuestion(history, said), answer);
    histories.push(history);
  }
  return histories;
}
