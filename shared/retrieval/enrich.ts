import { type IndexSettings, usesEmbeddingModel } from '../bot/schema/knowledge-index';
import { stoppedError } from '../models/port';
import { chunkDocument, labelledText } from './chunk/chunk';
import type { KnowledgeDocument } from './document';
import type { RetrievalPorts } from './ports';
import { extractTags } from './stages/tags';
import { embed } from './vectors/embed';

/** What models made of one document, chunk by chunk. Plain data, to be cached by content and `enrichmentKey`. */
export interface Enrichment {
  vectors?: Float32Array[];
  tags?: string[][];
}

const BATCH = 64;

/** The part of indexing that needs models: one result for each document. Batches run across documents. */
export async function enrich(
  documents: KnowledgeDocument[],
  settings: IndexSettings,
  ports: RetrievalPorts,
  onProgress?: (share: number) => void,
): Promise<Enrichment[]> {
  const texts = documents.map((document) =>
    chunkDocument(document, settings.chunk).map((chunk) => labelledText({ ...chunk, title: document.title })),
  );
  const distinct = [...new Set(texts.flat())];
  const vectors = new Map<string, Float32Array>();
  const tags = new Map<string, string[]>();
  for (let from = 0; from < distinct.length; from += BATCH) {
    if (ports.signal?.aborted) throw stoppedError();
    const batch = distinct.slice(from, from + BATCH);
    const embedded = usesEmbeddingModel(settings)
      ? await embed(batch, 'document', settings.vectors, ports)
      : [];
    for (const [at, text] of batch.entries()) {
      const vector = embedded[at];
      if (vector) vectors.set(text, vector);
      if (settings.tags.extract) tags.set(text, await extractTags(text, settings.tags, ports));
      if (settings.tags.extract || at === batch.length - 1) onProgress?.((from + at + 1) / distinct.length);
    }
  }
  return texts.map((own) => ({
    vectors: own.flatMap((text) => vectors.get(text) ?? []),
    tags: own.map((text) => tags.get(text) ?? []),
  }));
}
