import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { fold } from '../../text/fold';
import { expectedOf, neededBy } from '../keywords/lexicon';
import type { WordSigns } from './words';

const MOSTLY = 0.75;

/** 1 for a wording that asks for the kind of thing that the message does, -1 for one that does not, and 0 if that is open. */
export function kindComparer(question: string, language: string): (wording: string) => number {
  const kinds = knowledgeWordsFor(language)?.kinds;
  const asked = Object.values(kinds ?? {}).filter((kind) => kind.test(fold(question)));
  // "How long does a refund take?" and "When do I get my refund?" are one question.
  const temporal = kinds ? [kinds.length, kinds.time] : [];
  const akin = asked.some((kind) => temporal.includes(kind)) ? temporal : [];
  return (wording) => {
    const isAskedBy = (kind: RegExp) => kind.test(fold(wording));
    if (asked.some(isAskedBy)) return 1;
    return asked.length === 0 || akin.some(isAskedBy) ? 0 : -1;
  };
}

/** Whether a pair would mislead as the answer to the message, however many words they share. */
export function misleadingFor(
  question: string,
  language: string,
): (wording: string, answer: string, signs: WordSigns & { kind: number }) => boolean {
  const { kinds, undoing, holidays } = knowledgeWordsFor(language) ?? {};
  const price = kinds?.price.test(fold(question)) ? expectedOf(question, language) : undefined;
  const needed = neededBy(question, language);
  const undoes = (text: string) => undoing?.test(fold(text)) === true;
  const isAboutHoliday = holidays?.test(fold(question));
  return (wording, answer, { kind, asked, covered }) => {
    if (isAboutHoliday && !holidays?.test(fold(`${wording} ${answer}`))) return true;
    if (covered >= MOSTLY) return false;
    const lacksIt = kind <= 0 && asked < MOSTLY && needed?.test(answer) === false;
    // "How much is electric?" is not answered by a pair that neither asks for a price nor gives one.
    const lacksPrice = kind < 0 && price?.test(answer) === false;
    // "I want to book" has nothing that "How do I cancel my booking?" lacks, and means the opposite.
    const isOpposite = asked >= MOSTLY && undoes(wording) && !undoes(question);
    return lacksIt || lacksPrice || isOpposite;
  };
}
