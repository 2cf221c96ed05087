import { expectedOf } from '../keywords/lexicon';
import { Matcher, weigh } from '../keywords/matcher';
import { readQuery } from '../keywords/query';
import { wordingKey } from '../pairs/wording-key';
import type { Passage } from '../result';
import { subjectOf } from '../stages/follow-up';
import type { KnowledgeIndex } from '../store';
import type { AnswerRequest } from './draft';
import { type Statement, statementsOf } from './statements';

/** A statement of a passage. Its offsets point into the document. */
export interface Quote extends Statement {
  passage: Passage;
  /** Log odds against the other statements. */
  score: number;
  /** The share of the question that it holds with its headings, and the share of the earlier messages. */
  coverage: number;
  subject: number;
  /** The share of the question that it holds alone. */
  own: number;
  /** The question names something that neither it nor its headings have. */
  lacksTopic: boolean;
}

/** Fitted on the development rows that docs/benchmarks/retrieval.md describes. */
const WEIGHTS = {
  /** The score of the statement's chunk, relative to that of the best chunk. */
  relevance: 4.7,
  /** It is in the best chunk. */
  first: 3,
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
  /** It is a table's row, and has every name in the question. Its other words are seldom the question's. */
  namedRow: 8,
  /** It comes first under the very question that was asked. */
  asked: 10,
  /** In a follow-up, the share of the earlier messages that it holds with its headings, and that its paragraph does. */
  subject: 4,
  nearSubject: 3,
};
/** A further sentence is quoted only if its score is within this of the best one's. */
const DOUBT = { onTopic: 7, other: 3 };
const TIE = 1;
/** Under this share of the question, the best sentence leaves room for one that has none of its words. */
const PARTLY = 0.6;
const PARALLEL = 0.5;
const OFF_SUBJECT = 0.1;
/** A neighbour of a hit counts as this much as relevant. */
const NEIGHBOUR = 0.7;
const LONG_SENTENCE = 40;
/** A long sentence with this share of its words already quoted adds nothing. */
const REPEATED = 0.65;

/** The sentence or row that best answers a question, then those that are nearly as good and belong with it. */
export function pickQuotes(request: AnswerRequest, passages: Passage[]): Quote[] {
  const ranked = passages
    .flatMap((passage) => {
      const index = request.indexes.find(({ name }) => name === passage.index);
      return index ? rate(request, passage, index) : [];
    })
    // A page often repeats its title as a line, which answers nothing.
    .filter(({ text, passage }) => text !== passage.title || text === passage.text.trim())
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  if (!best) return [];
  const explained = rowWithNote(best, ranked);
  if (explained) return explained.slice(0, request.indexes[0].settings.answer.sentences);
  const chosen: Quote[] = [];
  for (const quote of ranked) {
    if (chosen.length === request.indexes[0].settings.answer.sentences) break;
    if (belongsWith(quote, best) && !chosen.some(({ text }) => repeats(quote.text, text))) chosen.push(quote);
  }
  return chosen;
}

/** "And in August?" finds "High season is July and August", which only says where to look in the row that is meant. */
function rowWithNote(best: Quote, ranked: Quote[]): Quote[] | undefined {
  const near = ranked.filter(({ passage, section }) => passage === best.passage && section === best.section);
  const row = near.find(({ isRow, own, subject }) => isRow && own + subject > 0);
  if (!row) return undefined;
  const columns = row.text.split('; ').flatMap((cell) => /^[^:]+(?=: )/.exec(cell.toLowerCase()) ?? []);
  const note = near.find(
    ({ isRow, own, subject, text }) =>
      !isRow && own + subject > 0 && columns.some((name) => text.toLowerCase().startsWith(name)),
  );
  return note && (best === note || (best === row && row.lacksTopic)) ? [row, note] : undefined;
}

/** Rows, items and lines of one paragraph each speak of another thing, so a second one must fit the question as well. */
function belongsWith(quote: Quote, best: Quote): boolean {
  if (quote.passage !== best.passage || quote.paragraph !== best.paragraph) return false;
  const { passage } = best;
  const between = passage.text.slice(
    Math.min(quote.end, best.end) - passage.start,
    Math.max(quote.start, best.start) - passage.start,
  );
  if (between.includes('\n'))
    return (
      quote.coverage >= best.coverage && quote.subject >= best.subject && quote.score >= best.score - TIE
    );
  if (quote.subject < best.subject - OFF_SUBJECT) return false;
  // "The C# course costs $30" beside "The C course costs $10" says the same of something else.
  if (quote.own < best.own && shareSaid(quote.text, best.text) >= PARALLEL) return false;
  const isOnTopic = quote.own > 0 || best.coverage < PARTLY;
  return quote.score >= best.score - (isOnTopic ? DOUBT.onTopic : DOUBT.other);
}

/** Short sentences and table rows may differ in the one word that matters, so they must be equal. */
function repeats(text: string, earlier: string): boolean {
  if (text.split(/\s+/).length < LONG_SENTENCE / 2 || text.includes('; ')) return text === earlier;
  return shareSaid(text, earlier) >= REPEATED;
}

function shareSaid(text: string, earlier: string): number {
  const own = text.toLowerCase().split(/\s+/);
  const said = new Set(earlier.toLowerCase().split(/\s+/));
  return own.filter((word) => said.has(word)).length / own.length;
}

function rate({ question, earlier, hits }: AnswerRequest, passage: Passage, index: KnowledgeIndex): Quote[] {
  const { store, settings } = index;
  const subject = new Matcher(subjectOf(question, earlier, index), store);
  const leaning = earlier[0]?.weight ?? 0;
  const subjectIn = (...texts: string[]) =>
    leaning && leaning * subject.coverage(subject.match(store.termsOf(texts.join('\n'))));
  const key = wordingKey(question);
  const names = store.termsOf(question.match(/(?<= )\p{Lu}\S+/gu)?.join(' ') ?? '');
  const matcher = new Matcher(readQuery(question, store, settings.keywords), store);
  const expected = expectedOf(question, store.analysis.language);
  const bestScore = Math.max(...hits.map(({ score }) => score)) || 1;
  const ownHits = hits.filter(
    ({ index, document }) => index === passage.index && document === passage.document,
  );
  const read = statementsOf(passage.text).map((statement) => {
    const terms = store.termsOf(statement.text);
    const isNamed = names.length > 0 && names.every((name) => terms.includes(name));
    return { statement, isNamed, length: terms.length, match: matcher.match(terms) };
  });
  const holders = matcher.shares.map(
    (_, concept) => read.filter(({ match }) => match.strengths[concept]).length,
  );

  return read.map(({ statement, isNamed, length, match }, at) => {
    const [start, end] = [passage.start + statement.start, passage.start + statement.end];
    const hit = ownHits.find((each) => each.start < end && each.end > start);
    const lead = matcher.match(store.termsOf(statement.lead));
    const above = [passage.title, ...(hit?.headings ?? [])].join('\n');
    const labels = matcher.match(store.termsOf(above));
    const isAlone = statement.isRow || statement.item !== undefined;
    const before =
      isAlone || !leaning
        ? []
        : read.slice(0, at).filter((other) => other.statement.paragraph === statement.paragraph);
    const withLead = matcher.coverage(match, lead, labels);
    const addedBy = (other: (typeof read)[number] | undefined) =>
      other?.statement.paragraph === statement.paragraph && !statement.isRow
        ? matcher.coverage(match, lead, labels, other.match) - withLead
        : 0;
    const signs = {
      relevance: (hit?.score ?? passage.score * NEIGHBOUR) / bestScore,
      first: Number(ownHits[0] === hits[0] && !!hits[0] && hits[0].start < end && hits[0].end > start),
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
      opens: statement.opens && leaning < 1 ? matcher.coverage(lead) : 0,
      asked: Number(statement.opens && wordingKey(statement.lead) === key),
      subject: subjectIn(above, statement.lead, statement.text),
      nearSubject: subjectIn(
        above,
        statement.lead,
        ...before.map((other) => other.statement.text),
        statement.text,
      ),
      fragment: Number(statement.isFragment),
      namedRow: Number(statement.isRow && isNamed),
      length: Math.log1p(Math.min(LONG_SENTENCE, length)),
    };
    const score = weigh(signs, WEIGHTS);
    return {
      ...statement,
      start,
      end,
      passage,
      score,
      own: signs.own,
      lacksTopic: matcher.concepts.some(
        ({ term, weight }, concept) =>
          weight === 1 &&
          !store.isLight(term) &&
          [match, lead, labels].every(({ strengths }) => !strengths[concept]),
      ),
      coverage: withLead,
      subject: signs.nearSubject,
    };
  });
}
