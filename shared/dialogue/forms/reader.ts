import type { AnswerReader } from '../../nlu/answers/types';
import type { TurnRun } from '../run';

let readers: typeof import('../../nlu/answers/reader') | undefined;

/** The readers are large, and many bots have no form. They are kept, as even a repeated import is slow. */
export async function readerFor({ messageLocale }: TurnRun): Promise<AnswerReader> {
  readers ??= await import('../../nlu/answers/reader');
  return readers.answerReader(messageLocale);
}
