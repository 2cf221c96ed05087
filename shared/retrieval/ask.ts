import type { IndexSettings } from '../bot/schema/knowledge-index';
import type { Attempt } from '../models/attempt-tree';
import { DEFAULT_MODEL } from '../models/port';
import { estimateTokens } from '../models/tokens';
import { joinQuotes } from './answer/cite';
import { type AnswerRequest, type AskOptions, type Draft, notFound, supportOf } from './answer/draft';
import { pickQuotes } from './answer/extract';
import { postProcess, refiners } from './answer/polish';
import { writeAnswer } from './answer/write';
import type { RetrievalPorts } from './ports';
import type { Answer, Passage } from './result';
import { type Indexes, search } from './search';
import { gatherContext } from './stages/context';
import { DEFAULT_THRESHOLD } from './stages/relevance';
import { StageLog } from './stages/run';

export type { AskOptions };

type Answerer = (request: AnswerRequest, passages: Passage[], attempts: Attempt[]) => Draft | Promise<Draft>;

const answerers: Record<Answer['method'], Answerer> = { extractive: quoteAnswer, model: writeAnswer };

/** The whole pipeline, from a question to a cited answer. */
export async function ask(indexes: Indexes, asked: string, options: AskOptions = {}): Promise<Answer> {
  const { settings, store } = indexes[0];
  const { question, hits, stages } = await search(indexes, asked, options);
  const request = { ...options, indexes, question, hits, locale: options.locale ?? store.analysis.language };
  const log = new StageLog(options.ports?.signal);
  const attempts: Attempt[] = [];
  const { before, after } = settings.context;
  const { refine, script } = settings.answer;

  const passages = await log.stage(
    { stage: 'context', method: `${before} before, ${after} after` },
    {
      run: () => gatherContext(hits, indexes, settings.context),
      report: (found) => ({ note: `about ${estimateTokens(found.map(({ text }) => text).join(''))} tokens` }),
    },
  );
  const method = question.trim() && usesModel(settings, options.ports) ? 'model' : 'extractive';
  const first = await log.stage(
    { stage: 'answer', method },
    {
      run: () => answerers[method](request, passages, attempts),
      otherwise: () => quoteAnswer(request, passages),
      report: ({ status }) => ({ note: status }),
    },
  );
  const refined =
    refine === 'none' || first.method !== 'model'
      ? first
      : await log.stage(
          { stage: 'refine', method: refine },
          { run: () => refiners[refine](first, request, attempts), otherwise: () => first },
        );
  const draft = script
    ? await log.stage(
        { stage: 'script', method: 'script' },
        { run: () => postProcess(script, refined, request) },
      )
    : refined;
  const support =
    draft.status === 'found_in_context'
      ? await log.stage({ stage: 'support', method: 'trigrams' }, { run: () => supportOf(draft, request) })
      : [];
  return { ...draft, question, hits, support, attempts, stages: [...stages, ...log.stages] };
}

/** A model that is named but missing should be heard of, so it is tried. */
export function usesModel({ answer: { method, model } }: IndexSettings, ports?: RetrievalPorts): boolean {
  if (method !== 'auto') return method === 'model';
  return model !== undefined || ports?.models?.describe(DEFAULT_MODEL) !== undefined;
}

function quoteAnswer(request: AnswerRequest, passages: Passage[]): Draft {
  const { indexes, question } = request;
  // An index with a threshold of its own has applied it already.
  const isSure = ({ index, score }: Passage) =>
    score >= DEFAULT_THRESHOLD ||
    indexes.some(({ name, settings }) => name === index && settings.rerank.threshold !== undefined);
  const quotes = request.hits.some(isSure)
    ? pickQuotes(question, { passages, hits: request.hits }, indexes, indexes[0].settings.answer.sentences)
    : [];
  return {
    ...(quotes.length > 0
      ? { status: 'found_in_context', ...joinQuotes(quotes, indexes) }
      : notFound(request)),
    confidence: Math.max(0, ...request.hits.map(({ score }) => score)),
    method: 'extractive',
    display: true,
    passages,
  };
}
