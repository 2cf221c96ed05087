import { oneLine } from '@repartee/shared/text/wording';
import { hashJson } from '../../base/crypto/hash-json';
import type { Exchange, UserMessage } from './request';

const hashOf = (...parts: unknown[]): string => hashJson(parts, 'base64url');

/** Clients trim answers and change their line ends. */
const evenly = (text = ''): string => oneLine(text);

export function withQuestion(history: string, { text, attachment }: UserMessage): string {
  return hashOf(history, evenly(text), attachment);
}

export function withAnswer(question: string, answer: string): string {
  return hashOf(question, evenly(answer));
}

/** The hash of the history after no exchange, after one, and so on. Each depends on who is calling. */
export function historiesOf(caller: unknown, exchanges: readonly Exchange[]): string[] {
  let history = hashOf(caller);
  const histories = [history];
  for (const { said, answer } of exchanges) {
    history = withAnswer(withQuestion(history, said), answer);
    histories.push(history);
  }
  return histories;
}
