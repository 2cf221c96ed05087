import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { fold } from '../../text/fold';
import { expectedOf } from '../keywords/lexicon';
import { type Concept, readQuery } from '../keywords/query';
import { isTelling } from '../keywords/telling';
import { isReplacedIn } from '../pairs/replaced';
import type { KnowledgeIndex } from '../store';
import type { AnswerRequest } from './draft';
import type { Quote } from './rate';

const MONEY = /\p{Sc}|\d ?(?:eur|usd|gbp|chf|kr|dollar|pound)/iu;
const MOST_ELLIPTICAL_WORDS = 5;

/** The words that say what a question is about. Asking for a price is not among them. */
export function tellingIn(question: string, { store, settings }: KnowledgeIndex): Concept[] {
  const price = knowledgeWordsFor(store.analysis.language)?.kinds.price;
  const named =
    price?.test(fold(question)) && store.termsOf(fold(question).replace(new RegExp(price, 'g'), ' '));
  return readQuery(question, store, settings.keywords).filter(
    ({ term, weight }) => weight === 1 && isTelling(term, store) && (!named || named.includes(term)),
  );
}

/**
 * Whether quotes are about something else in the question's frame. They have "cost" or "cat" and not "euthanasia" or
 * "paracetamol", or their heading is the question with another subject.
 */
export function isAboutAnother(question: string, quotes: Quote[], index: KnowledgeIndex): boolean {
  const [best] = quotes;
  if (!best?.lacksTopic) return false;
  const { store } = index;
  const { language } = store.analysis;
  const said = new Set(
    quotes.flatMap(({ text, lead, passage }) => store.termsOf(`${passage.title ?? ''}\n${lead}\n${text}`)),
  );
  const asked = store.termsOf(question);
  // A word that the documents use elsewhere is no mere rewording of the heading's.
  const extra = asked.filter(
    (term) => !said.has(term) && !store.isLight(term) && store.keywords.spreadOf(term) > 0,
  );
  const lacking = store.termsOf(best.lead).filter((term) => !asked.includes(term) && !store.isLight(term));
  const isHowTo = knowledgeWordsFor(language)?.howTo.test(fold(best.lead));
  if (
    isHowTo &&
    isReplacedIn(question, best.lead, { extra, lacking }, store) &&
    lacking.every((term) => !isTelling(term, store))
  )
    return true;
  // A count or a date of the kind that is asked for is a sign of its own. Prices are too many for that.
  if (!MONEY.test(best.text) && expectedOf(question, language)?.test(best.text)) return false;
  const telling = tellingIn(question, index);
  return telling.length > 0 && !telling.some(({ forms }) => [...forms.keys()].some((form) => said.has(form)));
}

/** A row of prices says nothing of when, or for how long. */
export function isPriceForTime(question: string, { isRow, text }: Quote, language: string): boolean {
  const kinds = knowledgeWordsFor(language)?.kinds;
  const asks = (kind?: RegExp) => kind?.test(fold(question)) === true;
  if (!isRow || asks(kinds?.price) || !(asks(kinds?.time) || asks(kinds?.length))) return false;
  const cells = text.split('; ').slice(1);
  return cells.every((cell) => MONEY.test(cell)) && !expectedOf(question, language)?.test(text);
}

/** What a follow-up wants of an answer: a price after a price, as in "and a cat?", and otherwise something new. */
export function followUpTest(
  { question, earlier: [last], history = [], indexes: [index] }: AnswerRequest,
  isInherited: boolean,
): (text: string) => boolean {
  const reply = history.at(-1);
  const words = knowledgeWordsFor(index.store.analysis.language);
  if (last?.weight !== 1 || reply?.role !== 'assistant' || !words) return () => true;
  const wasPrice = words.kinds.price.test(fold(last.text)) && MONEY.test(reply.content);
  if (isInherited) {
    // "When is it?" may well be answered by the same sentence again.
    const own = fold(question.slice(0, -last.text.length));
    if (Object.values(words.kinds).some((kind) => kind.test(own))) return () => true;
    return (text) => !reply.content.includes(text) && !(wasPrice && MONEY.test(text));
  }
  const message = fold(question);
  const afterAnd = message.replace(/^\W*\S+|\?/g, '');
  const asksAnew = [words.verdict.asked, ...Object.values(words.kinds)].some((kind) => kind.test(afterAnd));
  const isElliptical =
    words.refersBack.exec(message)?.index === 0 &&
    !asksAnew &&
    message.split(/\s+/).length <= MOST_ELLIPTICAL_WORDS &&
    !words.refersBack.test(afterAnd);
  return isElliptical && wasPrice ? (text) => MONEY.test(text) : () => true;
}
