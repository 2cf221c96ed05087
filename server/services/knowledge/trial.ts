import { buildKey, type IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { runBuild } from './build-job';
import { enricherFor, enrichToCache } from './enrich-file';
import { knowledgeOf } from './knowledge';
import type { BuildPart } from './tasks';

/** An index's documents under other settings, to be measured. The index that answers is left as it is. */
export async function trialIndex(
  runtime: BotRuntime,
  name: string,
  settings: IndexSettings | undefined,
  signal?: AbortSignal,
): Promise<KnowledgeIndex> {
  const indexer = await knowledgeOf(runtime).indexer(name);
  const store = await indexer.finished();
  if (!settings || buildKey(settings) === buildKey(indexer.settings)) {
    return { name, store, settings: settings ?? indexer.settings };
  }
  return indexer.borrowCache(async () => {
    const plan = indexer.plan();
    const enricher = enricherFor(runtime, settings);
    const parts: BuildPart[] = [];
    for (const part of plan.parts) {
      parts.push({
        ...part,
        enrichments: enricher && (await enrichToCache(part.text, enricher, indexer.cache, { signal })),
      });
    }
    const { store } = await runBuild({ ...plan, parts, settings }, indexer.cache, { signal });
    return { name, settings, store };
  });
}
