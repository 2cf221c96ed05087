import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { Bot } from '@repartee/shared/bot/bot';
import type { Problem } from '@repartee/shared/bot/problem';
import { needsEnrichment } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import { MODEL_VERSION } from '@repartee/shared/nlu/model';
import { INDEX_VERSION } from '@repartee/shared/retrieval/build';
import { STALE_CORRECTION } from '@repartee/shared/retrieval/corrections';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { READERS_VERSION } from '../knowledge/documents/extract';
import type { JobOptions } from '../knowledge/read-file';

/** Something trained or built. Its `version` names the encoding and the shape of the data. */
export interface ArtifactId {
  name: string;
  version: string;
}

export interface Artifact {
  bytes: Buffer;
  /** Making it again would call a model, which costs money or much time, and may give another result. */
  needsModel: boolean;
  /** An error means that it works, but without the embeddings that it should have. */
  problems: Problem[];
}

const PROGRESS_MS = 200;

export const modelId = (locale: string): ArtifactId => ({
  name: `language/${locale}`,
  version: `v8/${MODEL_VERSION}`,
});

export const indexId = (name: string): ArtifactId => ({
  name: `index/${name}`,
  version: `v8/${INDEX_VERSION}.${READERS_VERSION}`,
});

/** Every locale whose model some visitor could be served. */
export function servedLocales(bot: Bot): string[] {
  const locales = [bot.settings.language, ...bot.yaml.nlu.keys()];
  return [...new Set(locales.map((locale) => servingLocale(bot, locale)))];
}

export async function makeModel(
  runtime: BotRuntime,
  locale: string,
  options: JobOptions & { cacheDir: string },
): Promise<Artifact> {
  const { languageOf } = await import('../language/language');
  const { model, problem } = await languageOf(runtime).trainApart(locale, options);
  const place = { file: 'bot.yaml', line: 1 };
  return {
    bytes: serialize(model),
    needsModel: Boolean(runtime.draft.settings.nlu.embedding),
    problems: problem ? [{ severity: 'error', code: 'embedding_failed', ...place, message: problem }] : [],
  };
}

/** The index of a bot's folder, once all work on it is done. */
export async function makeIndex(
  runtime: BotRuntime,
  name: string,
  { signal, onProgress }: JobOptions = {},
): Promise<Artifact> {
  const { knowledgeOf } = await import('../knowledge/knowledge');
  const indexer = await knowledgeOf(runtime).indexer(name);
  indexer.refresh();
  // A model that was away may be back, and a build that was called off left an older index answering.
  for (const [file, job] of indexer.jobs) if (job.modelFailure) indexer.retry(file);
  indexer.build.failure = undefined;
  const finished = indexer.finished();
  while (!(await Promise.race([finished, delay(PROGRESS_MS, false, { signal })]))) {
    const { files } = indexer.status();
    const read = files.filter(({ state }) => !['queued', 'reading', 'embedding'].includes(state)).length;
    onProgress?.((read / (files.length || 1) + (indexer.build.share ?? 0)) / 2);
  }
  const { failure, record } = indexer.build;
  if (failure || !record) throw new ReparteeError('cancelled', `Building the index "${name}" was cancelled.`);

  const problems = indexer.status().files.flatMap(({ name: file, problem, stale }): Problem[] => {
    const place = { file: `knowledge/${name}/documents/${file}`, line: 1 };
    if (!problem)
      return stale?.length
        ? [{ severity: 'warning', code: 'stale_correction', ...place, message: STALE_CORRECTION }]
        : [];
    return indexer.jobs.get(file)?.modelFailure
      ? [{ severity: 'error', code: 'embedding_failed', ...place, message: problem.message }]
      : [
          {
            severity: 'warning',
            code: 'not_indexed',
            ...place,
            message: `This document is left out of the index. ${problem.message}`,
          },
        ];
  });
  const bytes = await readFile(join(indexer.cache.dir, record.key));
  return { bytes, needsModel: needsEnrichment(indexer.settings), problems };
}
