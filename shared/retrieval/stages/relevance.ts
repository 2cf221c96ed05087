import { cachedBy } from '../../cache';
import { sentences } from '../../text/sentences';
import { expectedOf, lexiconFor } from '../keywords/lexicon';
import { termsOfChunks } from '../keywords/lines';
import { type Match, Matcher, weigh } from '../keywords/matcher';
import { LIGHT_WEIGHT, readQuery } from '../keywords/query';
import { byScore, type Scored } from '../ranking';
import type { Earlier } from '../result';
import { hitOf, type IndexStore, type KnowledgeIndex } from '../store';
import { ChunkMeter } from './chunk-meter';
import { subjectOf } from './follow-up';

/** A passage that scores less does not answer the question. */
export const DEFAULT_THRESHOLD = 0.3;

// Both tables were chosen on the rows that docs/benchmarks/retrieval.md and faq.md name.
const ORDER = {
  fused: 1,
  subject: 0.3,
  sentence: 0.25,
  closeness: 0.15,
  phrase: 0.5,
  label: 0.15,
  expected: 0.25,
};
/** A logistic model of whether the best chunk answers at all. */
const CONFIDENCE = {
  always: -2.7,
  sentence: 1.4,
  closeness: 3.5,
  label: 3.5,
  found: 3.3,
  missing: -1.2,
  unknown: -2,
  topical: 2.1,
  crowded: -3.3,
  impersonal: -3.2,
  /** The question calls for a number, a date or a name, and a matching sentence has one, or none does. */
  expected: 1.5,
  unexpected: -1,
  /** A large index has chance matches: they stand little above the fifth best, while a true one may lack a word. */
  crowdedLead: 1.8,
  crowdedMissing: 0.8,
  /** In a follow-up, the chunk has both the question's words and the subject of the messages before, as it must. */
  onSubject: 8,
  leaning: -1.5,
};

/** Manuals and help pages have fixed names for things. Running prose has not, and shares a phrase by chance. */
const hasHeadings = cachedBy(({ headings }: IndexStore) => headings.some(({ length }) => length > 0));
const RIVAL = 4;
const MOST_QUESTIONS = 3;

/**
 * The built-in reranker. It favours chunks that have the question's words in one sentence, close together, and in
 * their headings, and a short question as a phrase. The best chunk then scores how likely it is to answer, and the rest
 * score in proportion.
 */
export function scoreRelevance(
  question: string,
  candidates: Scored[],
  index: KnowledgeIndex,
  { reorder = true, standout = 0, earlier = [] as Earlier[] } = {},
): Scored[] {
  const { store, settings } = index;
  const expected = expectedOf(question, store.analysis.language);
  const matcher = new Matcher(readQuery(question, store, settings.keywords), store);
  const meter = new ChunkMeter(matcher, store, expected);
  const leaning = earlier[0]?.weight ?? 0;
  const subject = leaning ? new Matcher(subjectOf(question, earlier, index), store) : undefined;
  const subjectIn = (row: number) =>
    subject ? leaning * subject.coverage(subject.match(termsOfChunks(store.lines, row))) : 0;
  const phraseWeight = hasHeadings(store) ? ORDER.phrase : 0;
  const ranked = candidates.map(({ row, score }) => {
    const fused = score / (candidates[0]?.score || 1);
    if (!reorder) return { row, fused, score: fused };
    const own = meter.measure(row);
    // Written out, since `weigh` would take longer than the measuring.
    const weighed =
      fused * ORDER.fused +
      subjectIn(row) * ORDER.subject +
      own.sentence * ORDER.sentence +
      own.closeness * ORDER.closeness +
      own.phrase * phraseWeight +
      own.label * ORDER.label +
      own.expected * ORDER.expected;
    return { row, fused, score: weighed };
  });
  const [first] = ranked.sort(byScore);
  if (!first) return [];
  const lead = 1 - (ranked[RIVAL]?.fused ?? 0);
  const chances = [question, ...questionsIn(question, store)].map((text) => {
    const telling = tellingWords(text, index);
    const measures = new ChunkMeter(telling, store, expected).measure(first.row);
    const whole = telling.match(termsOfChunks(store.lines, first.row));
    const chance = chanceOf(text, index, first);
    const words = weighWords(telling, whole);
    const signs = {
      ...measures,
      ...words,
      ...chance,
      always: 1,
      unexpected: Number(expected !== undefined && measures.expected === 0),
      leaning,
      crowdedLead: chance.crowded * lead,
      crowdedMissing: chance.crowded * words.missing,
      onSubject: subjectIn(first.row) * telling.coverage(whole),
    };
    return 1 / (1 + Math.exp(-weigh(signs, CONFIDENCE)));
  });
  const confidence = Math.max(standout, ...chances);
  return ranked.map(({ row, score }) => ({ row, score: (confidence * score) / (first.score || 1) }));
}

/** The questions in a message of several sentences that name a topic. A passage need not have the talk around them. */
function questionsIn(message: string, store: IndexStore): string[] {
  const all = sentences(message).map(({ start, end }) => message.slice(start, end));
  const namesTopic = (text: string) => store.termsOf(text).filter((term) => !store.isLight(term)).length > 1;
  return all
    .filter((text) => all.length > 1 && /[?？؟]$/.test(text) && namesTopic(text))
    .slice(-MOST_QUESTIONS);
}

/** A manual that never says "fix" still answers "How do I fix the sound?". */
function tellingWords(question: string, { store, settings }: KnowledgeIndex): Matcher {
  const concepts = readQuery(question, store, settings.keywords);
  const kept = concepts.filter(
    ({ term, weight, forms }) => weight <= LIGHT_WEIGHT || !store.isLight(term) || forms.has(term),
  );
  return new Matcher(kept.length > 0 ? kept : concepts, store);
}

/** How many of the question's words the chunk has and lacks, and the share that no document has. */
function weighWords({ concepts, shares }: Matcher, strengths: Match) {
  let [found, missing, unknown, topical] = [0, 0, 0, 0];
  for (const [at, { weight, forms }] of concepts.entries()) {
    const strength = strengths[at] ?? 0;
    found += weight * strength;
    missing += weight * (1 - strength);
    if (forms.size === 0 && weight > LIGHT_WEIGHT) unknown += shares[at] ?? 0;
    if (strength > 0 && weight > LIGHT_WEIGHT) topical = 1;
  }
  return { found: Math.log(found + 0.5), missing: Math.log1p(missing), unknown, topical };
}

const FEW_SECTIONS = 10;
const MANY_SECTIONS = 250;

/**
 * In a large index some chunk shares a few words with anything. That is the likely story when a question about
 * "my card" lands on a passage that addresses nobody.
 */
function chanceOf(question: string, index: KnowledgeIndex, best: Scored) {
  const { keywords, analysis } = index.store;
  const size = Math.log(keywords.groupCount / FEW_SECTIONS) / Math.log(MANY_SECTIONS / FEW_SECTIONS);
  const crowded = Math.min(1, Math.max(0, size));
  const { personal } = lexiconFor(analysis.language);
  const isMismatch = personal?.asks.test(question) && !personal.answers.test(hitOf(index, best).text);
  return { crowded, impersonal: isMismatch ? crowded : 0 };
}
