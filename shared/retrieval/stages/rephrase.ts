import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { termWeights } from '../keywords/query';
import type { Earlier } from '../result';
import { hitOf } from '../store';
import { type FindScope, findByKeywords, type Query, queryOf } from './find';
import { earlierMessages, subjectOf, withEarlier, withItsSubject } from './follow-up';
import { type HistoryEntry, instruct, listItems } from './run';

export interface Rephrased {
  /** The question as it stands alone. Passages are reranked against it. */
  question: string;
  queries: Query[];
  earlier?: Earlier[];
}

type Rephraser = (question: string, history: HistoryEntry[], scope: FindScope) => Promise<Rephrased>;

const HISTORY_SHOWN = 6;
const FEEDBACK = { passages: 5, terms: 10, weight: 0.4 };
/** In a search, the words of earlier messages count this much as the question's own. */
const SUBJECT_WEIGHT = 0.6;
const LONGEST_REWRITING = 400;
const STAND_ALONE =
  'Rewrite the last question so that it makes sense with no conversation: name what words like "it" refer to, and mend the spelling. Keep its language and its meaning.';

export const rephrasers: Record<IndexSettings['rephrase']['method'], Rephraser> = {
  /** A scripted model has its replies written for the answer, so it is not asked to rewrite. */
  async auto(question, history, scope) {
    const { settings, store } = scope.index;
    const model = scope.ports.models?.describe(settings.rephrase.model);
    const ruled = byRule(question, history, scope);
    if (model?.scripted !== false || settings.answer.method === 'extractive') return ruled;
    const rewritten = await rephrasers.rewrite(question, history, scope);
    const said = new Set(store.termsOf([question, ...history.map(({ content }) => content)].join('\n')));
    const isRewriting =
      rewritten.question.length <= LONGEST_REWRITING &&
      !/^[{[]/.test(rewritten.question) &&
      store.termsOf(rewritten.question).some((term) => said.has(term));
    return isRewriting ? rewritten : ruled;
  },

  none: async (question, _history, scope) => asItStands(question, scope),

  async feedback(question, _history, scope) {
    const query = queryOf(question, scope.index);
    const terms = new Map(query.terms);
    const added = tellingTerms(query, scope);
    for (const [term, share] of added) terms.set(term, (terms.get(term) ?? 0) + FEEDBACK.weight * share);
    return { question, queries: [{ text: [question, ...added.keys()].join(' '), terms }] };
  },

  async rewrite(question, history, scope) {
    const reply = await askModel(`${STAND_ALONE} Write only the question.`, question, history, scope);
    return asItStands(listItems(reply)[0] ?? question, scope);
  },

  async hyde(question, history, scope) {
    const own = await rephrasers[history.length > 0 ? 'rewrite' : 'none'](question, history, scope);
    const instruction =
      'Write a short passage, as a handbook or an article might have it, that answers the question in its language. Guess what you do not know.';
    const imagined = await askModel(instruction, own.question, [], scope);
    return { ...own, queries: [...own.queries, { ...queryOf(imagined, scope.index), isPassage: true }] };
  },

  async several(question, history, scope) {
    const count = scope.index.settings.rephrase.queries;
    const instruction = `${STAND_ALONE} Put that on the first line. Then write ${count} search queries that ask the same in other words, one a line. Write nothing else.`;
    const [first = question, ...others] = listItems(await askModel(instruction, question, history, scope));
    const texts = new Set([first, ...others.slice(0, count)]);
    return { question: first, queries: [...texts].map((text) => queryOf(text, scope.index)) };
  },
};

export function asItStands(question: string, { index }: FindScope): Rephrased {
  return { question, queries: [queryOf(question, index)] };
}

export function isFollowUp(question: string, history: HistoryEntry[], { index, ports }: FindScope): boolean {
  return !ports.asFirstRelease && earlierMessages(question, history, index).length > 0;
}

/** Searches for the question and, with less weight, for what the visitor said before it. */
export function byRule(asked: string, history: HistoryEntry[], { index }: FindScope): Rephrased {
  const earlier = earlierMessages(asked, history, index);
  const question = withItsSubject(asked, earlier, index);
  const { terms } = queryOf(question, index);
  for (const [term, weight] of termWeights(subjectOf(question, earlier, index), index.store)) {
    terms.set(term, Math.max(terms.get(term) ?? 0, SUBJECT_WEIGHT * weight));
  }
  return { question, earlier, queries: [{ text: withEarlier(question, earlier), terms }] };
}

function askModel(
  instruction: string,
  question: string,
  history: HistoryEntry[],
  scope: FindScope,
): Promise<string> {
  const earlier = history.slice(-HISTORY_SHOWN).map(({ role, content }) => `${role}: ${content}`);
  const input = [...earlier, `Question: ${question}`].join('\n');
  return instruct(scope.ports, scope.index.settings.rephrase.model, instruction, input);
}

/** The terms that are common in the top passages and rare elsewhere, the best at 1. */
function tellingTerms(query: Query, scope: FindScope): Map<string, number> {
  const { store } = scope.index;
  const totals = new Map<string, number>();
  for (const scored of findByKeywords(query, { ...scope, top: FEEDBACK.passages }).ranking) {
    const terms = store.termsOf(hitOf(scope.index, scored).text);
    for (const term of terms) {
      totals.set(term, (totals.get(term) ?? 0) + (scored.score * store.keywords.idf(term)) / terms.length);
    }
  }
  const top = [...totals].sort(([, a], [, b]) => b - a).slice(0, FEEDBACK.terms);
  return new Map(top.map(([term, total]) => [term, total / (top[0]?.[1] ?? 1)]));
}
