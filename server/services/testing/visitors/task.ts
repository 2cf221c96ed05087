import type { BotFiles } from '@repartee/shared/bot/files';
import { loadBot } from '@repartee/shared/bot/load';
import type { IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import { corpusOf } from '@repartee/shared/nlu/corpus';
import { type LanguageModel, trainModel } from '@repartee/shared/nlu/model';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';
import type { VisitorReport } from '@repartee/shared/testing/explore/report';
import { sendVisitors } from '@repartee/shared/testing/explore/visitors';
import type { TaskContext } from '../../../base/tasks/task';
import { Cache } from '../../knowledge/cache';
import { openIndexFile } from '../../knowledge/stored-index';
import { understandWith } from '../../language/understand-with';
import { boundedScript } from '../../models/tools/sandbox';

/** A built index, which the worker reads from the cache so that the server's thread need not copy it. */
export interface CachedIndex {
  cacheDir: string;
  key: string;
  settings: IndexSettings;
}

export interface VisitPlan {
  files: BotFiles;
  /** By locale. One that is missing is trained on words alone. */
  languageModels: Map<string, LanguageModel>;
  /** Null for an index that cannot be searched without a model. */
  indexes: Map<string, CachedIndex | null>;
}

async function openCached(name: string, cached: CachedIndex | null | undefined): Promise<KnowledgeIndex> {
  if (cached === undefined)
    throw new ReparteeError('index_not_found', `The bot has no knowledge index named "${name}".`);
  const store = cached && (await new Cache(cached.cacheDir).load(cached.key, openIndexFile));
  if (!cached || !store)
    throw new ReparteeError('not_available', `The index "${name}" cannot be searched here.`);
  return { name, settings: cached.settings, store };
}

export async function visitBot(
  { files, languageModels, indexes }: VisitPlan,
  { progress }: TaskContext,
): Promise<VisitorReport> {
  const bot = loadBot(files).draft;
  const opened = new Map<string, Promise<KnowledgeIndex>>();
  return sendVisitors({
    bot,
    // Where the task runs in its caller's thread, this is how it learns that it was stopped.
    pause: async () => progress({ done: 0, total: 1 }),
    ports: {
      now: () => new Date(),
      random: Math.random,
      async understand(text, options) {
        const served = servingLocale(bot, options.locale);
        const model = languageModels.get(served) ?? (await trainModel(corpusOf(bot, served)));
        languageModels.set(served, model);
        return understandWith(bot, model, text, options);
      },
      knowledge(name) {
        const index = opened.get(name) ?? openCached(name, indexes.get(name));
        opened.set(name, index);
        return index;
      },
      async sandbox(request) {
        const { runInQuickJs } = await import('../../models/tools/quickjs');
        return runInQuickJs(boundedScript(request), { progress });
      },
    },
  });
}
