import type { IndexSettings } from '../bot/schema/knowledge-index';
import type { Attempt } from '../models/attempt-tree';
import { DEFAULT_MODEL } from '../models/port';
import { estimateTokens } from '../models/tokens';
import { type AnswerRequest, type AskOptions, type Draft, supportOf } from './answer/draft';
import { postProcess, refiners } from './answer/polish';
import { pairAnswer, quoteAnswer } from './answer/quote';
import { writeAnswer } from './answer/write';
import type { RetrievalPorts } from './ports';
import type { Answer, Passage } from './result';
import { type Indexes, search } from './search';
import { gatherContext } from './stages/context';
import { StageLog } from './stages/run';

export type { AskOptions };

type Answerer = (request: AnswerRequest, passages: Passage[], attempts: Attempt[]) => Draft | Promise<Draft>;

const answerers: Record<Answer['method'], Answerer> = { extractive: quoteAnswer, model: writeAnswer };

/** The whole pipeline, from a question to a cited answer. */
export async function ask(indexes: Indexes, asked: string, options: AskOptions = {}): Promise<Answer> {
  const { settings, store } = indexes[0];
  const { stages, ...found } = await search(indexes, asked, options);
  const { question, hits } = found;
  const request = { ...options, ...found, indexes, locale: options.locale ?? store.analysis.language };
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
  const hasModel = question.trim() !== '' && usesModel(settings, options.ports);
  const pair = hasModel && quotesPairs(settings) ? pairAnswer(request, passages) : undefined;
  const method = hasModel && !pair ? 'model' : 'extractive';
  const first = await log.stage(
    { stage: 'answer', method },
    {
      run: () => pair ?? answerers[method](request, passages, attempts),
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
    draft.status === 'found_in_context' && !options.skipsSupport
      ? await log.stage({ stage: 'support', method: 'trigrams' }, { run: () => supportOf(draft, request) })
      : [];
  const suggestions = (draft.status === 'not_found_in_context' && draft.suggestions) || [];
  return { ...draft, ...found, suggestions, support, attempts, stages: [...stages, ...log.stages] };
}

/** A model that is named but missing should be heard of, so it is tried. */
export function usesModel({ answer: { method, model } }: IndexSettings, ports?: RetrievalPorts): boolean {
  if (method !== 'auto') return method === 'model';
  return model !== undefined || ports?.models?.describe(DEFAULT_MODEL) !== undefined;
}

/** An author who names a prompt or asks for the model wants its words, even for a pair. */
function quotesPairs({ answer }: IndexSettings): boolean {
  return answer.quote_pairs && answer.method === 'auto' && answer.prompt === undefined;
}
