import type { Correction, IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import { applyCorrections, STALE_CORRECTION } from '@repartee/shared/retrieval/corrections';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import type { Enrichment } from '@repartee/shared/retrieval/enrich';
import { oneLine } from '@repartee/shared/text/wording';
import { toParts } from '../../base/files/parts';
import type { TaskContext } from '../../base/tasks/task';
import { Cache, keyOf } from './cache';
import { type Extraction, extract, READERS_VERSION } from './documents/extract';
import { bytesOf } from './documents/limits';
import type { Source } from './documents/reading';
import { ocrLanguagesFor } from './documents/scans/add-on';

const QUOTED_LENGTH = 60;

export type FileToRead = Omit<Source, 'onProgress'>;

interface FileToCache extends Omit<FileToRead, 'bytes'> {
  /** Its bytes, or its path. */
  content: Uint8Array | string;
  cacheDir: string;
  corrections?: Correction[];
}

/** What is known of a file's text without loading it. */
export interface TextSummary extends Omit<Extraction, 'documents'> {
  /** Where its `Extraction` is in the cache. */
  key: string;
  uncorrectedKey?: string;
  documents: number;
  pages?: number;
  /** How many questions with answers it holds. */
  pairs?: number;
  /** Which of its corrections no longer apply, counted from 0. */
  stale?: number[];
}

/** The keys are those that `documentKey` gives. */
export type Enrichments = Map<string, Enrichment>;

export interface BuildPart {
  name: string;
  text: string;
  enrichments?: string;
  tags?: string[];
  url?: string;
}

export interface BuildPlan {
  parts: BuildPart[];
  settings: IndexSettings;
  language: string;
}

export function documentKey({ title, text }: KnowledgeDocument): string {
  return keyOf(title, text);
}

export function cacheMissing(): ReparteeError {
  return new ReparteeError('cache_missing', 'The cache was cleared during indexing. Try again.');
}

export function extractFile(file: FileToRead, { progress }: TaskContext): Promise<Extraction> {
  return extract({ ...file, onProgress: (done) => progress({ done, total: 1 }) });
}

/** The text as read and the corrected text are cached apart, so that a correction reads no file again. */
export async function readIntoCache(
  { cacheDir, corrections = [], content, ...about }: FileToCache,
  context: TaskContext,
): Promise<TextSummary> {
  const file = { ...about, bytes: typeof content === 'string' ? await bytesOf(content) : content };
  const cache = new Cache(cacheDir);
  const key = keyOf(
    READERS_VERSION,
    ocrLanguagesFor(file.name),
    file.name,
    file.encoding,
    file.url,
    file.bytes,
  );
  const cached = await cache.load<Extraction>(key);
  const extraction = cached ?? (await extractFile(file, context));
  if (!cached) await cache.save(key, extraction);
  const { documents, ...rest } = extraction;
  const { pairsOfDocument } = await import('@repartee/shared/retrieval/pairs/find');
  const pairs = documents.reduce((sum, document) => sum + pairsOfDocument(document).length, 0) || undefined;
  const summary = { ...rest, key, documents: documents.length, pages: documents[0]?.pages?.length, pairs };
  if (corrections.length === 0) return summary;

  const { stale, ...corrected } = applyCorrections(documents, corrections);
  const correctedKey = keyOf(key, corrections);
  await cache.save(correctedKey, { ...rest, ...corrected });
  const warnings = [...rest.warnings, ...stale.map((at) => staleWarning(corrections[at]?.find ?? ''))];
  return { ...summary, key: correctedKey, uncorrectedKey: key, stale, warnings };
}

function staleWarning(text: string): string {
  const quote = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  return `${STALE_CORRECTION} It was for "${oneLine(quote)}".`;
}

/** Builds an index from cached parts, and saves it under `key` if one is given. */
export async function buildFromCache(
  { cacheDir, key, parts, settings, language }: BuildPlan & { cacheDir: string; key?: string },
  { progress, transfer }: TaskContext,
): Promise<{ stored: Uint8Array[]; chunksByPart: number[] }> {
  const { buildIndex } = await import('@repartee/shared/retrieval/build');
  const cache = new Cache(cacheDir);
  const documents: KnowledgeDocument[] = [];
  const enrichments: (Enrichment | undefined)[] = [];
  const partOfDocument: number[] = [];
  for (const [at, part] of parts.entries()) {
    const extraction = await cache.load<Extraction>(part.text);
    const enriched = part.enrichments ? await cache.load<Enrichments>(part.enrichments) : undefined;
    if (!extraction || (part.enrichments && !enriched)) throw cacheMissing();
    // A document whose every chunk is switched off has no text left.
    for (const document of extraction.documents.filter(({ text }) => text.trim())) {
      const tags = [...(document.tags ?? []), ...(part.tags ?? [])];
      documents.push({ ...document, tags, url: document.url ?? part.url });
      enrichments.push(enriched?.get(documentKey(document)));
      partOfDocument.push(at);
    }
  }
  const onProgress = (done: number) => progress({ done, total: 1 });
  const data = buildIndex(documents, settings, { enrichments, language, onProgress });
  const stored = toParts(data);
  if (key) await cache.saveParts(key, stored);

  const chunksByPart = parts.map(() => 0);
  for (const document of data.chunks.document) {
    const at = partOfDocument[document] ?? 0;
    chunksByPart[at] = (chunksByPart[at] ?? 0) + 1;
  }
  transfer?.([...new Set(stored.map(({ buffer }) => buffer as ArrayBuffer))]);
  return { stored, chunksByPart };
}
