import type { Entry } from '../entries';
import { weigh } from '../keywords/matcher';
import { answerOf } from '../named';
import type { KnowledgeIndex } from '../store';
import { type Candidate, candidatesFor, type PairQuery, type PairSigns } from './signs';

export interface PairMatch {
  entry: Entry;
  signs: PairSigns;
  /** The chance that it is the pair asked for. */
  chance: number;
}

export interface PairWeights {
  /** A pair's log odds against the others. */
  order: Record<keyof PairSigns, number>;
  /** The log odds that the first pair is the one asked for. */
  sure: Record<keyof ReturnType<typeof sureSigns>, number>;
}

/** Fitted on FAQs of many sizes by `npm run bench -- faq-weights`, which prints these lines. */
const WEIGHTS: PairWeights = {
  order: {
    asked: 2.15,
    held: 1.88,
    opening: 3.43,
    rarest: 0.8,
    breadth: -1.89,
    covered: 0.29,
    shared: 2.45,
    elsewhere: -1.75,
    unknown: -0.59,
    unasked: -1.49,
    swapped: 0.19,
    letters: 2.26,
    phrases: 3.68,
    text: 2.58,
  },
  sure: {
    asked: -0.26,
    held: -1.06,
    opening: 2.16,
    rarest: -1.02,
    breadth: -0.55,
    covered: 0.89,
    shared: 2.29,
    elsewhere: 0.67,
    unknown: -0.16,
    unasked: -0.95,
    swapped: 0.25,
    letters: -1.2,
    phrases: -1.19,
    text: 2.68,
    always: -0.6,
    sameFrame: -1.1,
    swappedInFew: -3.73,
    lead: 0.74,
    size: -0.69,
    aheadInLetters: 0.36,
  },
};
/** What a pair gains in a follow-up by having the subject of the messages before. */
const SUBJECT_WEIGHT = 5;
const LONGEST_LEAD = 5;
const AMBIGUOUS = 0.4;
const FEW_WORDS = 4;

/** The pairs that a question may be asking for, likeliest first. Those with the same answer count as one. */
export function matchPairs(index: KnowledgeIndex, query: PairQuery): PairMatch[] {
  const { store } = index;
  if (!store.pairs) return [];
  const asked = new Set(store.termsOf(query.question));
  // The heading in a label tells like questions apart, and is no reason by itself to choose one.
  const isAsked = ({ entry: { label, wordings } }: Ranked) =>
    label === wordings[0] || store.termsOf(wordings.join(' ')).some((term) => asked.has(term));
  const ranked = rankPairs(candidatesFor(index, store.pairs, query), index, WEIGHTS.order).filter(isAsked);
  const [first] = ranked;
  if (!first) return [];
  const fitted = 1 / (1 + Math.exp(-weigh(sureSigns(ranked, index), WEIGHTS.sure)));
  const sure = isAmbiguous(first, ranked.slice(1)) ? Math.min(fitted, AMBIGUOUS) : fitted;
  return ranked.map(({ entry, signs, score }) => ({
    entry,
    signs,
    chance: sure * Math.exp(score - first.score),
  }));
}

type Ranked = Omit<PairMatch, 'chance'> & { pair: number; score: number; length: number; subject: number };

/** Another question has every word of the message too, and the message is too short or the two too alike to choose. */
function isAmbiguous(first: Ranked, others: Ranked[]): boolean {
  const isVague = first.length <= FEW_WORDS && first.signs.covered < 0.9 && first.subject === 0;
  return others.some(({ signs, score }) => signs.asked > 0.95 && (isVague || score > first.score - 0.5));
}

export function rankPairs(
  candidates: Candidate[],
  { store }: KnowledgeIndex,
  order: PairWeights['order'],
): Ranked[] {
  const answers = new Set<string>();
  return candidates
    .flatMap(({ pair, signs, subject, length }) => {
      const entry = store.entries.pairs[pair];
      // The subject chooses among the pairs that fit the message, and cannot stand in for it.
      const score = weigh(signs, order) + SUBJECT_WEIGHT * subject * signs.held;
      return entry ? { pair, entry, signs, score, length, subject } : [];
    })
    .sort((a, b) => b.score - a.score)
    .filter(({ entry }) => answers.size < answers.add(answerOf(entry, store)).size);
}

/** The first pair's own signs, its lead over all the others, and how large the FAQ is. */
export function sureSigns([first, ...others]: Ranked[], { store }: KnowledgeIndex) {
  const rivals = others.reduce((sum, { score }) => sum + Math.exp(score - (first?.score ?? 0)), 0);
  const signs = first?.signs as PairSigns;
  const size = Math.log(Math.min(store.entries.pairs.length, 150)) / 5;
  return {
    ...signs,
    always: 1,
    // The same frame around another word is another question, above all where few pairs could rival it.
    sameFrame: signs.swapped * Math.sqrt(signs.phrases),
    swappedInFew: signs.swapped * (1 - size),
    lead: -Math.log(rivals + Math.exp(-LONGEST_LEAD)),
    size,
    aheadInLetters: signs.letters - Math.max(0, ...others.map((other) => other.signs.letters)),
  };
}
