import type { Corpus } from '@repartee/shared/nlu/corpus';
import { type LanguageModel, trainModel } from '@repartee/shared/nlu/model';
import { type Evaluation, evaluate, type QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import type { TaskContext } from '../../base/tasks/task';
import { type CachePlace, writeCached } from './cache';

export interface Training {
  corpus: Corpus;
  vectors?: ReadonlyMap<string, Float32Array>;
  cache: CachePlace;
}

export async function trainLanguage(
  { corpus, vectors, cache }: Training,
  { progress }: TaskContext,
): Promise<LanguageModel> {
  const model = await trainModel(corpus, { vectors, onProgress: (done) => progress({ done, total: 1 }) });
  await writeCached(cache, model);
  return model;
}

export function evaluateLanguage(evaluation: Evaluation, { progress }: TaskContext): Promise<QualityReport> {
  return evaluate(evaluation, (done) => progress({ done, total: 1 }));
}
