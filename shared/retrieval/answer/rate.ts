import { expectedOf } from '../keywords/lexicon';
import { termsOfChunks, termsOfLabel, termsOfSentence } from '../keywords/lines';
import { type Match, Matcher, weigh } from '../keywords/matcher';
import { readQuery } from '../keywords/query';
import { wordingKey } from '../pairs/wording-key';
import type { Hit, Passage } from '../result';
import { subjectOf } from '../stages/follow-up';
import type { KnowledgeIndex } from '../store';
import type { AnswerRequest } from './draft';
import { type Statement, statementsOf } from './statements';

/** A statement of a passage. Its offsets point into the document. */
export interface Quote
  extends Pick<Statement, 'start' | 'end' | 'text' | 'paragraph' | 'section' | 'isRow' | 'lead'> {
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
/** A neighbour of a hit counts as this much as relevant. */
const NEIGHBOUR = 0.7;
export const LONG_SENTENCE = 40;
/** Stands for a term that the index lacks. */
const UNKNOWN = 2 ** 30;

/** What a text holds of the question and, in a follow-up, of the earlier messages. */
interface Reading {
  match: Match;
  subject: Match;
  terms: Uint32Array;
}

interface ReadStatement extends Reading {
  statement: Statement;
}

interface Chunks {
  first: number;
  last: number;
}

const meanOf = (match: Match) => match.reduce((sum, strength) => sum + strength / match.length, 0);

/** Scores the statements of one index's passages as answers to one question. */
export class StatementRater {
  private readonly matcher: Matcher;
  private readonly subject: Matcher | undefined;
  private readonly leaning: number;
  private readonly expected: RegExp | undefined;
  private readonly key: string;
  private readonly bestScore: number;
  /** The concepts that name a topic. */
  private readonly topics: number[];
  /** The terms of the question's capitalised words. */
  private readonly names: Uint32Array;
  /** Titles and leads, which many statements share. */
  private readonly labels = new Map<string, Reading>();

  constructor(
    private readonly request: AnswerRequest,
    private readonly index: KnowledgeIndex,
  ) {
    const { question, earlier, hits } = request;
    const { store, settings } = index;
    const concepts = readQuery(question, store, settings.keywords);
    this.matcher = new Matcher(concepts, store);
    this.leaning = earlier[0]?.weight ?? 0;
    this.subject = this.leaning ? new Matcher(subjectOf(question, earlier, index), store) : undefined;
    this.expected = expectedOf(question, store.analysis.language);
    this.names = this.idsOf(question.match(/(?<= )\p{Lu}\S+/gu)?.join(' ') ?? '');
    this.key = wordingKey(question);
    this.bestScore = Math.max(...hits.map(({ score }) => score)) || 1;
    this.topics = concepts.flatMap(({ term, weight }, at) =>
      weight === 1 && !store.isLight(term) ? at : [],
    );
  }

  /** The passage's statements. It gives none, and reads none, if its terms show that none could score `toBeat`. */
  rate(passage: Passage, toBeat: number): Quote[] {
    const { matcher, leaning } = this;
    const { hits } = this.request;
    const ownHits = hits.filter(
      ({ index, document }) => index === passage.index && document === passage.document,
    );
    const chunks = this.chunksOf(passage, ownHits);
    if (chunks && this.ceilingOf(passage, ownHits, chunks) < toBeat) return [];
    const read = this.readStatements(passage, chunks);
    const holders = matcher.shares.map((_, concept) =>
      read.reduce((count, { match }) => (match[concept] ? count + 1 : count), 0),
    );
    const { lines } = this.index.store;
    const labelsOf = new Map(ownHits.map((hit) => [hit, this.read(termsOfLabel(lines, hit.chunk))]));

    return read.map((own, at) => {
      const { statement, match } = own;
      const { text, paragraph, opens, section, item, isRow, isFragment } = statement;
      const start = passage.start + statement.start;
      const end = passage.start + statement.end;
      const hit = ownHits.find((each) => each.start < end && each.end > start);
      const lead = this.readLabel(statement.lead);
      const labels = (hit && labelsOf.get(hit)) ?? this.readLabel(passage.title ?? '');
      const isBeside = (other: ReadStatement) => other.statement.paragraph === paragraph && !isRow;
      const before = leaning && item === undefined ? read.slice(0, at).filter(isBeside) : [];
      const withLead = matcher.coverage(match, lead.match, labels.match);
      const addedBy = (other?: ReadStatement) =>
        other && isBeside(other)
          ? matcher.coverage(match, lead.match, labels.match, other.match) - withLead
          : 0;
      const signs = {
        relevance: (hit?.score ?? passage.score * NEIGHBOUR) / this.bestScore,
        first: Number(hit !== undefined && hit === hits[0]),
        own: matcher.coverage(match),
        withLead,
        counted: meanOf(match),
        unique: matcher.coverage(match.map((strength, concept) => strength / (holders[concept] || 1))),
        previous: at > 0 ? addedBy(read[at - 1]) : 0,
        next: addedBy(read.at(at + 1)),
        expected: Number(this.expected?.test(text) ?? false),
        opens: opens && leaning < 1 ? matcher.coverage(lead.match) : 0,
        length: Math.log1p(Math.min(LONG_SENTENCE, own.terms.length)),
        fragment: Number(isFragment),
        namedRow: Number(isRow && this.hasEveryName(own)),
        asked: Number(opens && wordingKey(statement.lead) === this.key),
        subject: this.subjectIn([labels, lead, own]),
        nearSubject: this.subjectIn([labels, lead, own, ...before]),
      };
      return {
        start,
        end,
        text,
        paragraph,
        section,
        isRow,
        lead: statement.lead,
        passage,
        score: weigh(signs, WEIGHTS),
        own: signs.own,
        lacksTopic: this.topics.some((topic) => !match[topic] && !lead.match[topic] && !labels.match[topic]),
        coverage: withLead,
        subject: signs.nearSubject,
      };
    });
  }

  private chunksOf(passage: Passage, ownHits: Hit[]): Chunks | undefined {
    const { document, start, end } = this.index.store.chunks;
    const inside = ownHits.find((hit) => hit.start >= passage.start && hit.start <= passage.end)?.chunk;
    if (inside === undefined) return undefined;
    const chunks = { first: inside, last: inside };
    const isOwn = (chunk: number) => document[chunk] === document[inside];
    while ((start[chunks.first] as number) > passage.start && isOwn(chunks.first - 1)) chunks.first--;
    while ((end[chunks.last] as number) < passage.end && isOwn(chunks.last + 1)) chunks.last++;
    return chunks;
  }

  /** What a statement would score if it had every word of the passage and its headings. Its neighbours then add none. */
  private ceilingOf(passage: Passage, ownHits: Hit[], { first, last }: Chunks): number {
    const { matcher } = this;
    const all = this.read(termsOfChunks(this.index.store.lines, first, last));
    const [coverage, subject] = [matcher.coverage(all.match), this.subjectIn([all])];
    const signs = {
      relevance: Math.max(passage.score, ...ownHits.map(({ score }) => score)) / this.bestScore,
      first: Number(ownHits[0] === this.request.hits[0]),
      own: coverage,
      withLead: coverage,
      counted: meanOf(all.match),
      unique: coverage,
      previous: 0,
      next: 0,
      expected: Number(this.expected !== undefined),
      opens: coverage,
      length: 0,
      fragment: 0,
      namedRow: Number(this.hasEveryName(all) && passage.text.includes('; ')),
      asked: Number(matcher.concepts.every(({ term, forms }, at) => all.match[at] || !forms.has(term))),
      subject,
      nearSubject: subject,
    };
    return weigh(signs, WEIGHTS);
  }

  /** Most statements are sentences whose terms the index has. Rows, list items and wrapped lines are read afresh. */
  private readStatements(passage: Passage, chunks?: Chunks): ReadStatement[] {
    const { lines } = this.index.store;
    return statementsOf(passage.text).map((statement) => {
      const span = { start: passage.start + statement.start, end: passage.start + statement.end };
      const { match, subject, terms } = this.read(
        (chunks && termsOfSentence(lines, chunks.first, chunks.last, span)) ?? this.idsOf(statement.text),
      );
      return { statement, match, subject, terms };
    });
  }

  private readLabel(text: string): Reading {
    let reading = this.labels.get(text);
    if (!reading) {
      reading = this.read(this.idsOf(text));
      this.labels.set(text, reading);
    }
    return reading;
  }

  private read(terms: Uint32Array): Reading {
    return { match: this.matcher.match(terms), subject: this.subject?.match(terms) ?? [], terms };
  }

  private idsOf(text: string): Uint32Array {
    const { termsOf, keywords } = this.index.store;
    return new Uint32Array(termsOf(text).map((term) => keywords.idOf(term) ?? UNKNOWN));
  }

  private subjectIn(readings: Reading[]): number {
    return this.subject ? this.leaning * this.subject.coverage(...readings.map(({ subject }) => subject)) : 0;
  }

  private hasEveryName({ terms }: Reading): boolean {
    return this.names.length > 0 && this.names.every((name) => name !== UNKNOWN && terms.includes(name));
  }
}
