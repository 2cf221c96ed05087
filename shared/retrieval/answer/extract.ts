import { expectedOf } from '../keywords/lexicon';
import { Matcher, weigh } from '../keywords/matcher';
import { readQuery } from '../keywords/query';
import type { Hit, Passage } from '../result';
import type { KnowledgeIndex } from '../store';
import { type Statement, statementsOf } from './statements';

/** A statement of a passage. Its offsets point into the document. */
export interface Quote extends Statement {
  passage: Passage;
  /** Log odds against the other statements. */
  score: number;
}

/** Fitted on the development rows that docs/benchmarks/retrieval.md describes. */
const WEIGHTS = {
  /** The score of the statement's chunk, relative to that of the best chunk. */
  relevance: 4.7,
  /** The share of the question that it holds: alone, with its headings, by plain count, and where no other does. */
  own: 1.5,
  withLead: 3.3,
  counted: 2.6,
  unique: 2,
  /** What the sentence before it, or after it, adds. */
  previous: 3.3,
  next: 1,
  /** It has the number, date or name that the question calls for. */
  expected: 1.8,
  /** It comes first under a heading or question that matches. */
  opens: 3,
  length: -0.4,
  fragment: -1,
};
/** A further sentence is quoted only if its score is within this of the best one's. */
const DOUBT = 3;
/** A neighbour of a hit counts as this much as relevant. */
const NEIGHBOUR = 0.7;
const LONG_SENTENCE = 40;
/** A long sentence with this share of its words already quoted adds nothing. */
const REPEATED = 0.65;
const MOST_LIST_ITEMS = 10;

/** The sentences that best answer a question, in reading order. */
export function pickQuotes(
  question: string,
  { passages, hits }: { passages: Passage[]; hits: Hit[] },
  indexes: readonly KnowledgeIndex[],
  most: number,
): Quote[] {
  const all = passages.flatMap((passage) => {
    const index = indexes.find(({ name }) => name === passage.index);
    return index ? rate(question, passage, hits, index) : [];
  });
  const ranked = all.toSorted((a, b) => b.score - a.score);
  const [best] = ranked;
  if (!best) return [];
  // "These limits apply:" answers nothing without its list.
  const list = all.filter(
    (quote) => quote.passage === best.passage && quote.isListItem && quote.lead.endsWith(best.text),
  );
  if (best.text.endsWith(':') && list.length > 0) return [best, ...list.slice(0, MOST_LIST_ITEMS)];
  const chosen: Quote[] = [];
  for (const quote of ranked) {
    if (chosen.length === most || quote.score < best.score - DOUBT) break;
    if (!chosen.some(({ text }) => repeats(quote.text, text))) chosen.push(quote);
  }
  // Sentences of one paragraph keep their order; otherwise the better one comes first.
  const placeOf = ({ passage, paragraph }: Quote) =>
    chosen.findIndex((quote) => quote.passage === passage && quote.paragraph === paragraph);
  return chosen.toSorted((a, b) => placeOf(a) - placeOf(b) || a.start - b.start);
}

/** Short sentences and table rows may differ in the one word that matters, so they must be equal. */
function repeats(text: string, earlier: string): boolean {
  const own = text.toLowerCase().split(/\s+/);
  if (own.length < LONG_SENTENCE / 2 || text.includes('; ')) return text === earlier;
  const said = new Set(earlier.toLowerCase().split(/\s+/));
  return own.filter((word) => said.has(word)).length >= REPEATED * own.length;
}

function rate(question: string, passage: Passage, hits: Hit[], { store, settings }: KnowledgeIndex): Quote[] {
  const matcher = new Matcher(readQuery(question, store, settings.keywords), store);
  const expected = expectedOf(question, store.analysis.language);
  const bestScore = Math.max(...hits.map(({ score }) => score)) || 1;
  const ownHits = hits.filter(
    ({ index, document }) => index === passage.index && document === passage.document,
  );
  const read = statementsOf(passage.text).map((statement) => {
    const terms = store.termsOf(statement.text);
    return { statement, length: terms.length, match: matcher.match(terms) };
  });
  const holders = matcher.shares.map(
    (_, concept) => read.filter(({ match }) => match.strengths[concept]).length,
  );

  return read.map(({ statement, length, match }, at) => {
    const [start, end] = [passage.start + statement.start, passage.start + statement.end];
    const hit = ownHits.find((each) => each.start < end && each.end > start);
    const lead = matcher.match(store.termsOf(statement.lead));
    const labels = matcher.match(store.termsOf([passage.title, ...(hit?.headings ?? [])].join('\n')));
    const withLead = matcher.coverage(match, lead, labels);
    const addedBy = (other: (typeof read)[number] | undefined) =>
      other?.statement.paragraph === statement.paragraph
        ? matcher.coverage(match, lead, labels, other.match) - withLead
        : 0;
    const signs = {
      relevance: (hit?.score ?? passage.score * NEIGHBOUR) / bestScore,
      own: matcher.coverage(match),
      withLead,
      counted: match.strengths.reduce((sum, strength) => sum + strength / match.strengths.length, 0),
      unique: matcher.coverage({
        ...match,
        strengths: match.strengths.map((strength, concept) => strength / (holders[concept] || 1)),
      }),
      previous: addedBy(read[at - 1]),
      next: addedBy(read[at + 1]),
      expected: Number(expected?.test(statement.text) ?? false),
      opens: statement.opens ? matcher.coverage(lead) : 0,
      fragment: Number(statement.isFragment),
      length: Math.log1p(Math.min(LONG_SENTENCE, length)),
    };
    return { ...statement, start, end, passage, score: weigh(signs, WEIGHTS) };
  });
}
