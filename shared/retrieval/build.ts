import { type IndexSettings, usesEmbeddingModel } from '../bot/schema/knowledge-index';
import { baseLanguage } from '../text/language';
import { type Chunk, chunkDocument, labelledText } from './chunk/chunk';
import type { KnowledgeDocument } from './document';
import type { Enrichment } from './enrich';
import { buildEntries, type Entries } from './entries';
import { type Analysis, createAnalyser } from './keywords/analyser';
import { buildKeywords, type KeywordData } from './keywords/bm25';
import { countTerms } from './keywords/count-terms';
import { detectLanguage } from './keywords/detect-language';
import { buildPairs, type PairData } from './pairs/build';
import { normaliseTag } from './stages/tags';
import { type Dense, rowAt, zeros } from './vectors/dense';
import { dimensionsChanged } from './vectors/embed';
import { LATENT_DIMENSIONS, type LatentModel, learnLatent } from './vectors/latent';

/** Changes whenever the same documents and settings would give other data, so that caches and releases are built again. */
export const INDEX_VERSION = 4;

/** A built index as plain data: it survives `postMessage` and `v8.serialize`. `openIndex` makes it searchable. */
export interface IndexData {
  documents: KnowledgeDocument[];
  /** Each chunk's document and place in it. */
  chunks: Record<'document' | 'start' | 'end', Uint32Array>;
  /** The headings above each section. `keywords.groups` gives each chunk's section. */
  headings: string[][];
  /** The chunks that have each tag. */
  tags: Map<string, Uint32Array>;
  analysis: Analysis;
  keywords: KeywordData;
  /** Questions must be embedded as the chunks were, even when the settings have moved on. */
  vectorSettings: IndexSettings['vectors'];
  vectors?: Dense;
  latent?: LatentModel;
  /** An index of version 1, which answers while the next is being built, has none. */
  entries?: Entries;
  pairs?: PairData;
}

export interface BuildOptions {
  /** What `enrich` gave for each document, in the same order. A document with none is found by keywords only. */
  enrichments?: (Enrichment | undefined)[];
  /** The bot's language, which stands when the documents do not show theirs. */
  language?: string;
  /** From 0 to 1. Throw from it to cancel. */
  onProgress?(share: number): void;
}

interface PlacedChunk extends Chunk {
  document: number;
  /** Its position among the document's chunks. */
  position: number;
}

/** A section is the chunks under one heading, up to this many characters. It lends them its words. */
const LONGEST_SECTION = 4000;
const PROGRESS_STEP = 1000;

export function buildIndex(
  documents: KnowledgeDocument[],
  settings: IndexSettings,
  { enrichments = [], language = 'en', onProgress = () => {} }: BuildOptions = {},
): IndexData {
  const chunks = documents.flatMap((source, document) =>
    chunkDocument(source, settings.chunk).map((chunk, position) => ({ ...chunk, document, position })),
  );
  const { groups, headings } = sectionsOf(chunks);
  const texts = chunks.map(({ text }) => text);
  const analysis = {
    language: baseLanguage(settings.language ?? detectLanguage(texts, language)),
    stem: settings.keywords.stem,
    stopWords: settings.keywords.stop_words,
  };

  function* labelledTexts(): Iterable<string> {
    for (const [at, { document, headings, text }] of chunks.entries()) {
      if (at % PROGRESS_STEP === 0) onProgress(at / chunks.length / 2);
      yield labelledText({ title: documents[document]?.title, headings, text });
    }
  }
  const analyser = createAnalyser(analysis);
  const counted = countTerms(labelledTexts(), analyser);
  const entries = buildEntries(documents, chunks);
  const column = (name: keyof IndexData['chunks']) => Uint32Array.from(chunks, (chunk) => chunk[name]);
  const data: IndexData = {
    documents,
    chunks: { document: column('document'), start: column('start'), end: column('end') },
    headings,
    tags: tagsOf(chunks, documents, enrichments),
    analysis,
    keywords: buildKeywords(counted, groups),
    vectorSettings: settings.vectors,
    entries,
  };
  if (entries.pairs.length > 0) data.pairs = buildPairs(entries.pairs, documents, analyser, enrichments);
  if (usesEmbeddingModel(settings)) data.vectors = gatherVectors(chunks, enrichments);
  if (settings.vectors.method === 'latent' && counted.terms.length > 0) {
    const dimensions = settings.vectors.dimensions ?? LATENT_DIMENSIONS;
    const learned = learnLatent(counted.counts, data.keywords, dimensions, (share) =>
      onProgress((1 + share) / 2),
    );
    data.latent = learned.model;
    data.vectors = learned.vectors;
  }
  onProgress(1);
  return data;
}

/** The buffers to hand to `postMessage`, so that the data moves between threads with no copy. */
export function transferablesOf({ chunks, keywords, vectors, latent }: IndexData): ArrayBuffer[] {
  const { starts, columns, values } = keywords.postings;
  const arrays = [...Object.values(chunks), starts, columns, values, vectors?.values, latent?.basis.values];
  return arrays.flatMap((array) => (array ? [array.buffer as ArrayBuffer] : []));
}

function sectionsOf(chunks: PlacedChunk[]): { groups: Uint32Array; headings: string[][] } {
  const headings: string[][] = [];
  let first: PlacedChunk | undefined;
  const groups = Uint32Array.from(chunks, (chunk) => {
    if (first?.headings !== chunk.headings || chunk.end - first.start > LONGEST_SECTION) {
      first = chunk;
      headings.push(chunk.headings);
    }
    return headings.length - 1;
  });
  return { groups, headings };
}

function tagsOf(
  chunks: PlacedChunk[],
  documents: KnowledgeDocument[],
  enrichments: (Enrichment | undefined)[],
): IndexData['tags'] {
  const holders = new Map<string, number[]>();
  for (const [row, { document, position }] of chunks.entries()) {
    const tags = [...(documents[document]?.tags ?? []), ...(enrichments[document]?.tags?.[position] ?? [])];
    for (const tag of new Set(tags.map(normaliseTag))) {
      if (!holders.get(tag)?.push(row)) holders.set(tag, [row]);
    }
  }
  return new Map([...holders].map(([tag, rows]) => [tag, Uint32Array.from(rows)]));
}

function gatherVectors(chunks: PlacedChunk[], enrichments: (Enrichment | undefined)[]): Dense | undefined {
  let matrix: Dense | undefined;
  for (const [row, { document, position }] of chunks.entries()) {
    const vector = enrichments[document]?.vectors?.[position];
    if (!vector) continue;
    matrix ??= zeros(chunks.length, vector.length);
    if (vector.length !== matrix.width) throw dimensionsChanged(matrix.width, vector.length);
    rowAt(matrix, row).set(vector);
  }
  return matrix;
}
