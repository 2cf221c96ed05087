import type { Entry } from '../entries';
import { weigh } from '../keywords/matcher';
import type { KnowledgeIndex } from '../store';
import { type Candidate, candidatesFor, type PairQuery, type PairSigns } from './signs';

export interface PairMatch {
  entry: Entry;
  signs: PairSigns;
  /** The chance that it is the pair asked for. */
  chance: number;
  isRelated: boolean;
  /** It is nearly what the message asks, so a passage that lacks a part of the message does not answer either. */
  isNearMiss: boolean;
  /** It fits a part of the message well, and another document has the rest. */
  isContested: boolean;
}

/** Fitted on FAQs of many sizes by `npm run bench -- faq-weights`, which prints these lines. */
export const WEIGHTS = {
  /** A pair's log odds against the others. */
  order: {
    opening: 4,
    shared: 2.47,
    phrases: 1.26,
    text: 1.77,
    kind: 0.89,
    textLetters: 3,
    focus: 0.53,
    key: 0.8,
    classified: 2.74,
    elsewhere: -0.73,
    unasked: -0.98,
  },
  /** The log odds that the first pair is the one asked for. */
  sure: {
    always: -2,
    lead: 0.68,
    score: 0.54,
    dwelt: 0.66,
    exact: -1.97,
    covered: -0.8,
    phrasesInFew: -3.66,
    heldInFew: 0.78,
    sameFrameInFew: -2.55,
  },
};
/** What a pair gains in a follow-up by having the subject of the messages before. */
const SUBJECT_WEIGHT = 5;
const LONGEST_LEAD = 5;
const AMBIGUOUS = 0.4;
const MOSTLY = 0.75;
const FEW_WORDS = 4;
const [FEW_PAIRS, MANY_PAIRS] = [10, 60];

/** The pairs that a question may be asking for, likeliest first. Those with the same answer count as one. */
export function matchPairs(index: KnowledgeIndex, query: PairQuery): PairMatch[] {
  const { store } = index;
  if (!store.pairs) return [];
  const asked = new Set(store.termsOf(query.question));
  const entryOf = ({ pair }: Candidate) => store.entries.pairs[pair] as Entry;
  // The heading in a label tells like questions apart, and is no reason by itself to choose one.
  const isAsked = ({ label, wordings }: Entry) =>
    label === wordings[0] || store.termsOf(wordings.join(' ')).some((term) => asked.has(term));
  const candidates = candidatesFor(index, store.pairs, query).filter((one) => isAsked(entryOf(one)));
  const ranked = rankPairs(candidates, WEIGHTS.order);
  const [first, ...others] = ranked;
  if (!first) return [];
  const fitted =
    1 / (1 + Math.exp(-weigh(sureSigns(first, others, store.entries.pairs.length), WEIGHTS.sure)));
  const isDoubtful = first.isDoubtful();
  const sure =
    isDoubtful || first.isAboutOtherText || isAmbiguous(first, others) ? Math.min(fitted, AMBIGUOUS) : fitted;
  return ranked.map((one) => ({
    entry: entryOf(one),
    signs: one.signs,
    isRelated: one.isRelated,
    isContested: one === first && one.isAboutOtherText && !isDoubtful && fitted > AMBIGUOUS,
    isNearMiss: one === first && (isDoubtful ? fitted > AMBIGUOUS : one.signs.covered > MOSTLY),
    chance: isOneOfTwo(first) && isOneOfTwo(one) ? sure : sure * Math.exp(one.score - first.score),
  }));
}

type Ranked = Candidate & { score: number };

/** "When does the shop open?" has all of "When are you open?" and all of "Is there a shop?". */
function isOneOfTwo({ signs }: Ranked): boolean {
  return signs.covered > 0.9 && signs.elsewhere > 0;
}

/**
 * The message may mean more than the first question asks. Or another question has every word of it too, and the
 * message is too short or the two too alike to choose.
 */
function isAmbiguous(first: Ranked, others: Ranked[]): boolean {
  if (first.isNarrower && first.subject === 0) return true;
  if (isOneOfTwo(first) && others.some(isOneOfTwo)) return true;
  const isVague = first.length <= FEW_WORDS && first.signs.covered < 0.9 && first.subject === 0;
  return others.some(({ signs, score }) => signs.asked > 0.95 && (isVague || score > first.score - 0.5));
}

export function rankPairs(candidates: Candidate[], order: typeof WEIGHTS.order): Ranked[] {
  const answers = new Set<string>();
  return candidates
    .map((one) => ({
      ...one,
      // The subject chooses among the pairs that fit the message, and cannot stand in for it.
      score: weigh(one.signs, order) + SUBJECT_WEIGHT * one.subject * one.signs.held,
    }))
    .sort((a, b) => b.score - a.score)
    .filter(({ answer }) => answers.size < answers.add(answer).size);
}

/** The first pair's own signs and score, its lead over all the others, and how large the FAQ is. */
export function sureSigns({ signs, score }: Ranked, others: Ranked[], pairCount: number) {
  const rivals = others.reduce((sum, other) => sum + Math.exp(other.score - score), 0);
  const few = Math.min(1, Math.max(0, Math.log(MANY_PAIRS / pairCount) / Math.log(MANY_PAIRS / FEW_PAIRS)));
  return {
    ...signs,
    always: 1,
    score,
    lead: -Math.log(rivals + Math.exp(-LONGEST_LEAD)),
    // Where few pairs could rival it, a lead says little. The same frame around another word is another question.
    heldInFew: signs.held * few,
    phrasesInFew: signs.phrases * few,
    sameFrameInFew: signs.swapped * Math.sqrt(signs.phrases) * few,
  };
}
