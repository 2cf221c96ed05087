import { asList } from '../../bot/schema/fields';
import type { Question } from '../../bot/schema/question-set';
import { messageOf } from '../../errors';
import { noModelError, stoppedError } from '../../models/port';
import { type AskOptions, ask } from '../ask';
import { locate } from '../locate';
import { type AnswerStatus, type Hit, warningsOf } from '../result';
import { type Indexes, search } from '../search';
import { type AnswerJudgement, type Criterion, criteria, judgeAnswer } from './judge';
import { mean, ndcg } from './metrics';

export interface EvaluateOptions extends Pick<AskOptions, 'ports' | 'bot' | 'locale'> {
  /** How many chunks of each search count: 10 unless given. */
  depth?: number;
  /** The name of the chat model that marks the answers. With none, they are not marked. */
  judge?: string;
  onRow?(row: EvaluatedQuestion, share: number): void;
}

export interface EvaluatedQuestion {
  question: Question;
  /** Null for a question that names no source. Its `rank` counts from 1, and is null for a miss. */
  retrieval: { rank: number | null; ndcg: number } | null;
  /** The documents of the hits, best first. */
  found: string[];
  status: AnswerStatus;
  answer: string;
  verdict?: AnswerJudgement;
  /** Stages that failed, a judge that did, or a source that the index does not have. */
  warnings: string[];
  ms: number;
}

/** A figure is null when no question could be measured for it. */
export interface EvaluationSummary {
  questions: number;
  depth: number;
  hitRate: number | null;
  /** The mean counts only the questions whose source was found. */
  meanRank: number | null;
  mrr: number | null;
  ndcg: number | null;
  /** The share of answerable questions that were answered, and of unanswerable ones that were declined. */
  answered: number | null;
  declined: number | null;
  marks: Record<Criterion, number | null>;
  meanMs: number | null;
}

export interface Evaluation {
  rows: EvaluatedQuestion[];
  summary: EvaluationSummary;
}

/** A chunk is the source when it holds this much of the passage, or the passage this much of it. */
const LEAST_OVERLAP = 0.5;

/** Runs a question set. To compare two settings, run it with each. */
export async function evaluate(
  indexes: Indexes,
  questions: Question[],
  options: EvaluateOptions = {},
): Promise<Evaluation> {
  const { depth = 10, judge, ports = {} } = options;
  if (judge !== undefined && !ports.models?.describe(judge)) throw noModelError(judge);
  const rows: EvaluatedQuestion[] = [];
  for (const question of questions) {
    if (ports.signal?.aborted) throw stoppedError();
    const row = await evaluateOne(indexes, question, { ...options, depth });
    rows.push(row);
    options.onRow?.(row, rows.length / questions.length);
    // With no model nothing here waits, and a long run would keep the server from answering.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { rows, summary: summarise(rows, depth) };
}

async function evaluateOne(
  indexes: Indexes,
  question: Question,
  { depth, judge, ports = {}, bot, locale }: EvaluateOptions & { depth: number },
): Promise<EvaluatedQuestion> {
  const { hits } = await search(indexes, question.question, { ports, top: depth });
  const started = performance.now();
  const answer = await ask(indexes, question.question, { ports, bot, locale });
  const ms = performance.now() - started;
  const { sources, warnings } = sourcesOf(question, indexes);
  const row: EvaluatedQuestion = {
    question,
    retrieval: sources.length > 0 ? rate(hits, sources, depth) : null,
    found: hits.filter(({ score }) => score > 0).map(({ document }) => document),
    status: answer.status,
    answer: answer.answer,
    warnings: [...warnings, ...warningsOf(answer)],
    ms,
  };
  try {
    if (judge !== undefined) row.verdict = await judgeAnswer(question, answer.answer, judge, ports);
  } catch (error) {
    if (ports.signal?.aborted) throw stoppedError();
    row.warnings.push(`The answer could not be judged: ${messageOf(error)}`);
  }
  return row;
}

type Source = (hit: Hit) => boolean;

/** One test for each thing that the search should find: the passage, or each named document. */
function sourcesOf(
  { document, passage, unanswerable }: Question,
  indexes: Indexes,
): { sources: Source[]; warnings: string[] } {
  if (unanswerable) return { sources: [], warnings: [] };
  const names = asList(document ?? []);
  const all = indexes.flatMap(({ store }) => store.documents);
  const named = names.length > 0 ? all.filter(({ id }) => names.includes(id)) : all;
  const warnings = names
    .filter((name) => !named.some(({ id }) => id === name))
    .map((name) => `The index has no document "${name}".`);
  const byName = names.map((name) => (hit: Hit) => hit.document === name);
  if (!passage) return { sources: byName, warnings };
  for (const { id, text } of named) {
    const span = locate(passage, text);
    if (!span) continue;
    const holds = ({ document, start, end }: Hit) =>
      document === id &&
      Math.min(end, span.end) - Math.max(start, span.start) >=
        LEAST_OVERLAP * Math.min(end - start, span.end - span.start);
    return { sources: [holds], warnings };
  }
  return { sources: byName, warnings: [...warnings, 'The source passage is not in the documents.'] };
}

function rate(hits: Hit[], sources: Source[], depth: number): EvaluatedQuestion['retrieval'] {
  const places = sources.map((isSource) => hits.findIndex((hit) => hit.score > 0 && isSource(hit)));
  const gains = hits.map((_, place) => Number(places.includes(place)));
  return {
    rank: gains.indexOf(1) + 1 || null,
    ndcg: ndcg(
      gains,
      sources.map(() => 1),
      depth,
    ),
  };
}

function summarise(rows: EvaluatedQuestion[], depth: number): EvaluationSummary {
  const rated = rows.flatMap(({ retrieval }) => retrieval ?? []);
  const isAnswered = ({ status }: EvaluatedQuestion) => Number(status === 'found_in_context');
  const marks = criteria.map((criterion) => [
    criterion,
    mean(rows.map(({ verdict }) => verdict?.[criterion])),
  ]);
  return {
    questions: rows.length,
    depth,
    hitRate: mean(rated.map(({ rank }) => Number(rank !== null))),
    meanRank: mean(rated.map(({ rank }) => rank)),
    mrr: mean(rated.map(({ rank }) => (rank ? 1 / rank : 0))),
    ndcg: mean(rated.map((rating) => rating.ndcg)),
    answered: mean(rows.filter(({ question }) => !question.unanswerable).map(isAnswered)),
    declined: mean(rows.filter(({ question }) => question.unanswerable).map((row) => 1 - isAnswered(row))),
    marks: Object.fromEntries(marks),
    meanMs: mean(rows.map(({ ms }) => ms)),
  };
}
