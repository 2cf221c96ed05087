import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import { fold } from '../../text/fold';
import { smallTalkIn } from '../answer/small-talk';
import { type Concept, readQuery } from '../keywords/query';
import type { Earlier } from '../result';
import type { KnowledgeIndex } from '../store';
import type { HistoryEntry } from './run';

const MOST_TURNS = 3;
/** Each turn further back counts this much as the one after it. */
const FADE = 0.6;
/** By how many words of its own a message has about a topic: with none it needs the last subject, with many it has one. */
const LEANING = { refersBack: [1, 1, 1, 0.6, 0.4, 0.3], plain: [0.5, 0.5, 0.4, 0.25] };

function topicalTerms(text: string, { store }: KnowledgeIndex): string[] {
  return [...new Set(store.termsOf(text))].filter((term) => !store.isLight(term));
}

export function asksOnlyPrice(text: string, index: KnowledgeIndex): boolean {
  const price = knowledgeWordsFor(index.store.analysis.language)?.kinds.price;
  if (!price?.test(fold(text))) return false;
  return topicalTerms(fold(text).replace(new RegExp(price, 'g'), ''), index).length === 0;
}

function leaningOf(text: string, index: KnowledgeIndex): number {
  // A bare "yes" or "no" asks nothing about the last subject.
  if (/^\p{sc=Latin}+[.!]*$/u.test(text.trim()) && topicalTerms(text, index).length === 0) return 0;
  const refersBack = knowledgeWordsFor(index.store.analysis.language)?.refersBack.test(fold(text));
  return LEANING[refersBack ? 'refersBack' : 'plain'][topicalTerms(text, index).length] ?? 0;
}

/** The visitor's messages that a question leans on, latest first. One that stands alone has none. */
export function earlierMessages(question: string, history: HistoryEntry[], index: KnowledgeIndex): Earlier[] {
  let weight = history.length > 0 && !smallTalkIn(question) ? leaningOf(question, index) : 0;
  if (weight === 0) return [];
  const said = history
    .filter(
      ({ role, content }) => role === 'user' && !/^\((?:chose|sent)\b/.test(content) && !smallTalkIn(content),
    )
    .slice(-MOST_TURNS)
    .reverse();
  const earlier: Earlier[] = [];
  for (const { content: text } of said) {
    if (weight === 0) break;
    earlier.push({ text, weight });
    weight *= FADE * leaningOf(text, index);
  }
  return earlier;
}

/** The words of those messages that the documents have and the question lacks. */
export function subjectOf(question: string, earlier: Earlier[], index: KnowledgeIndex): Concept[] {
  const { store, settings } = index;
  const seen = new Set(earlier.length > 0 ? store.termsOf(question) : []);
  let most = Number.POSITIVE_INFINITY;
  return earlier.flatMap(({ text, weight }) => {
    // A message that is searched for as a part of the question must not count twice.
    if (question.endsWith(text)) return [];
    const concepts = readQuery(text, store, settings.keywords).filter(
      ({ term, forms }) => forms.size > 0 && !store.isLight(term) && seen.size < seen.add(term).size,
    );
    // An older message must not outweigh a newer one by having more words.
    const share = Math.min(1, most / concepts.length);
    if (concepts.length > 0) most = Math.min(most, concepts.length);
    return concepts.map((concept) => ({ ...concept, weight: concept.weight * weight * share }));
  });
}

/** What a model that cannot weigh words is given: the question, after the message that it surely leans on. */
export function withEarlier(question: string, [last]: Earlier[]): string {
  return last?.weight === 1 && !question.endsWith(last.text) ? `${last.text} ${question}` : question;
}

/** "How does it work?" names nothing, so the message before is searched for as a part of it. */
export function withItsSubject(question: string, [last]: Earlier[], index: KnowledgeIndex): string {
  const isEmpty =
    last?.weight === 1 &&
    readQuery(question, index.store, index.settings.keywords).every(({ term }) => index.store.isLight(term));
  return isEmpty ? `${question} ${last.text}` : question;
}
