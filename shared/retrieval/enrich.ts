import { type IndexSettings, usesEmbeddingModel } from '../bot/schema/knowledge-index';
import { stoppedError } from '../models/port';
import { chunkDocument, labelledText } from './chunk/chunk';
import type { KnowledgeDocument } from './document';
import { pairsOfDocument } from './pairs/find';
import type { RetrievalPorts } from './ports';
import { extractTags } from './stages/tags';
import { embed } from './vectors/embed';

/** What models made of one document, chunk by chunk. Plain data, to be cached by content and `enrichmentKey`. */
export interface Enrichment {
  vectors?: Float32Array[];
  tags?: string[][];
  /** The embeddings of its pairs' wordings, by their text. */
  questions?: Map<string, Float32Array>;
}

/** What has been made so far of each chunk, by its text. */
export type FinishedChunks = Map<string, { vector?: Float32Array; tags?: string[] }>;

const BATCH = 64;

/**
 * The part of indexing that needs models: one result for each document. Batches run across documents.
 * `finished` is filled as they go, so that a caller can keep it after a failure and pay for nothing twice.
 */
export async function enrich(
  documents: KnowledgeDocument[],
  settings: IndexSettings,
  ports: RetrievalPorts,
  onProgress?: (share: number) => void,
  finished: FinishedChunks = new Map(),
): Promise<Enrichment[]> {
  const texts = documents.map((document) =>
    chunkDocument(document, settings.chunk).map((chunk) => labelledText({ ...chunk, title: document.title })),
  );
  const distinct = [...new Set(texts.flat())].filter((text) => !finished.has(text));
  for (let from = 0; from < distinct.length; from += BATCH) {
    if (ports.signal?.aborted) throw stoppedError();
    const batch = distinct.slice(from, from + BATCH);
    const embedded = usesEmbeddingModel(settings)
      ? await embed(batch, 'document', settings.vectors, ports)
      : [];
    for (const [at, text] of batch.entries()) {
      const tags = settings.tags.extract ? await extractTags(text, settings.tags, ports) : undefined;
      finished.set(text, { vector: embedded[at], tags });
      if (settings.tags.extract || at === batch.length - 1) onProgress?.((from + at + 1) / distinct.length);
    }
  }
  const questions = usesEmbeddingModel(settings) ? await embedQuestions(documents, settings, ports) : [];
  return texts.map((own, at) => ({
    ...(questions[at]?.size && { questions: questions[at] }),
    vectors: own.flatMap((text) => finished.get(text)?.vector ?? []),
    tags: own.map((text) => finished.get(text)?.tags ?? []),
  }));
}

/** They are compared with visitors' questions, so they are embedded as questions are. */
async function embedQuestions(
  documents: KnowledgeDocument[],
  settings: IndexSettings,
  ports: RetrievalPorts,
): Promise<Map<string, Float32Array>[]> {
  const wordings = documents.map((document) =>
    pairsOfDocument(document).flatMap(({ questions }) => questions),
  );
  const all = wordings.flat();
  const vectors: Float32Array[] = [];
  for (let from = 0; from < all.length; from += BATCH) {
    vectors.push(...(await embed(all.slice(from, from + BATCH), 'query', settings.vectors, ports)));
  }
  let next = 0;
  return wordings.map((own) => new Map(own.map((text) => [text, vectors[next++] ?? new Float32Array()])));
}
