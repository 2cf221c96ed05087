import { setImmediate as breathe } from 'node:timers/promises';
import {
  enrichmentKey,
  type IndexSettings,
  needsEnrichment,
} from '@repartee/shared/bot/schema/knowledge-index';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { enrich, type FinishedChunks } from '@repartee/shared/retrieval/enrich';
import type { RetrievalPorts } from '@repartee/shared/retrieval/ports';
import pLimit from 'p-limit';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { findModel } from '../models/local/port';
import { type Cache, keyOf } from './cache';
import type { Extraction } from './documents/extract';
import { retrievalPorts } from './ports';
import type { JobOptions } from './read-file';
import { cacheMissing, documentKey, type Enrichments } from './tasks';

/** How models are to work on an index's files. */
export interface Enricher {
  /** Changes with the settings, and with the models that they name. */
  key: string;
  settings: IndexSettings;
  ports: RetrievalPorts;
}

const CHECKPOINT_MS = 10_000;
const DOCUMENTS_AT_ONCE = 128;
const inTurn = pLimit(8);

export function enricherFor(runtime: BotRuntime, settings: IndexSettings): Enricher | undefined {
  if (!needsEnrichment(settings)) return undefined;
  const { vectors, tags } = settings;
  const { models } = (runtime.bot ?? runtime.draft).settings;
  const identify = (name = DEFAULT_MODEL) => [models[name]?.provider, models[name]?.model];
  const embedder =
    vectors.method === 'onnx'
      ? localStamp(runtime, vectors.folder)
      : vectors.method === 'provider' && identify(vectors.model);
  const key = keyOf(enrichmentKey(settings), embedder, tags.extract && identify(tags.model));
  return { key, settings, ports: retrievalPorts(runtime) };
}

/** A missing model is left for each file's job to report. */
function localStamp(runtime: BotRuntime, folder = ''): string | undefined {
  try {
    return findModel(runtime, folder).stamp;
  } catch {
    return undefined;
  }
}

/** Where the finished work on a text is cached, and where it is kept while unfinished. */
export function enrichedKeys(
  textKey: string,
  { key }: Enricher,
): Record<'whole' | 'partial' | 'chunks', string> {
  const whole = `${key}-${textKey}`;
  return { whole, partial: `${whole}-partial`, chunks: `${whole}-chunks` };
}

/** Embeds and tags a file's documents, but for those done before: in an earlier version, or before a restart. */
export async function enrichToCache(
  textKey: string,
  enricher: Enricher,
  cache: Cache,
  { signal, onProgress, earlier }: JobOptions & { earlier?: string },
): Promise<string> {
  const { whole, partial, chunks } = enrichedKeys(textKey, enricher);
  if (cache.has(whole)) return whole;
  // The model port bounds each call in time.
  return inTurn(async () => {
    signal?.throwIfAborted();
    onProgress?.(0);
    const { documents } = (await cache.load<Extraction>(textKey)) ?? {};
    if (!documents) throw cacheMissing();
    const reusable = earlier?.startsWith(enricher.key) ? await cache.load<Enrichments>(earlier) : undefined;
    const done: Enrichments = (await cache.load(partial)) ?? new Map();
    const finished: FinishedChunks = (await cache.load(chunks)) ?? new Map();
    const keepFinished = async (error: unknown): Promise<never> => {
      if (!signal?.aborted) await Promise.all([cache.save(partial, done), cache.save(chunks, finished)]);
      throw error;
    };
    let savedAt = Date.now();
    for (let from = 0; from < documents.length; from += DOCUMENTS_AT_ONCE) {
      const group = documents.slice(from, from + DOCUMENTS_AT_ONCE);
      const missing = takeDone(group, done, reusable);
      const results = await enrich(
        [...missing.values()],
        enricher.settings,
        { ...enricher.ports, signal },
        (share) => {
          onProgress?.((from + share * group.length) / documents.length);
        },
        finished,
      ).catch(keepFinished);
      if (missing.size > 0) finished.clear();
      for (const [at, key] of [...missing.keys()].entries()) done.set(key, results[at] ?? {});
      if (Date.now() - savedAt > CHECKPOINT_MS) {
        await cache.save(partial, done);
        savedAt = Date.now();
      }
      await breathe();
    }
    await cache.save(whole, done);
    return whole;
  });
}

/** Takes what can be reused into `done`, and gives the documents that are still to do. */
function takeDone(
  documents: KnowledgeDocument[],
  done: Enrichments,
  reusable?: Enrichments,
): Map<string, KnowledgeDocument> {
  const missing = new Map<string, KnowledgeDocument>();
  for (const document of documents) {
    const key = documentKey(document);
    const known = done.get(key) ?? reusable?.get(key);
    if (known) done.set(key, known);
    else missing.set(key, document);
  }
  return missing;
}
