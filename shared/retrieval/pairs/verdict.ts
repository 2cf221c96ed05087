import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { fold } from '../../text/fold';
import type { Difference, WordSigns } from './words';

const OPENING_LENGTH = 12;
const HALF = 0.5;
/** The sign `dwelt` of an answer that has one of the message's words, and of one that has several. */
const DWELT = { once: 0.3, much: 0.6 };

/** Whether an answer's opening yes or no may be false of the message, which does not ask quite what the wording does. */
export function falseVerdictFor(
  question: string,
  language: string,
): (wording: string, answer: string, signs: WordSigns, difference: Difference) => boolean {
  const words = knowledgeWordsFor(language);
  const message = fold(question);
  if (!words?.verdict.asked.test(message)) return () => false;
  const { verdict, negation, opposites } = words;
  const sideOf = (text: string, [one, other]: [RegExp, RegExp]) =>
    Number(one.test(text)) - Number(other.test(text));
  return (wording, answer, signs, { extra, lacking }) => {
    const asked = fold(wording);
    if (!verdict.given.test(fold(answer.slice(0, OPENING_LENGTH))) || !verdict.asked.test(asked))
      return false;
    if (negation.test(message) !== negation.test(asked)) return true;
    if (opposites.some((sides) => sideOf(message, sides) * sideOf(asked, sides) < 0)) return true;
    if (lacking.length === 0 || signs.covered >= HALF) return false;
    // Half of the wording is missing, so the answer must speak of the message itself, and not of its synonyms.
    return extra.length > 0 ? signs.dwelt < DWELT.much : signs.exact === 0 && signs.dwelt < DWELT.once;
  };
}
