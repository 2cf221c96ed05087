import { type IndexSettings, usesEmbeddingModel } from '../bot/schema/knowledge-index';
import { baseLanguage } from '../text/language';
import { type Chunk, chunkDocument } from './chunk/chunk';
import type { KnowledgeDocument } from './document';
import type { Enrichment } from './enrich';
import { buildEntries, type Entries } from './entries';
import { type Analysis, createAnalyser, termReader } from './keywords/analyser';
import { buildKeywords, type KeywordData } from './keywords/bm25';
import { type Compounds, indexCompounds } from './keywords/compounds';
import { detectLanguage } from './keywords/detect-language';
import { type ChunkToRead, type Lines, readChunks } from './keywords/lines';
import { buildPairs, type PairData } from './pairs/build';
import { holdersOf, type Sparse } from './sparse';
import { normaliseTag } from './stages/tags';
import { type Dense, rowAt, zeros } from './vectors/dense';
import { dimensionsChanged } from './vectors/embed';
import { LATENT_DIMENSIONS, type LatentModel, learnLatent } from './vectors/latent';
import { type Sketch, sketchOf } from './vectors/sketch';

/** Changes whenever the same documents and settings would give other data, so that caches and releases are built again. */
export const INDEX_VERSION = 5;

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
  lines: Lines;
  /** Only in a language that has them. */
  compounds?: Compounds;
  /** Questions must be embedded as the chunks were, even when the settings have moved on. */
  vectorSettings: IndexSettings['vectors'];
  vectors?: Dense;
  sketch?: Sketch;
  latent?: LatentModel;
  entries: Entries;
  /** A row for each term, with the places in `entries.sections` of those whose labels have it. */
  labelled: Sparse;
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

  function* toRead(): Iterable<ChunkToRead> {
    for (const [at, { document, headings, text, start }] of chunks.entries()) {
      if (at % PROGRESS_STEP === 0) onProgress(at / chunks.length / 2);
      yield { title: documents[document]?.title, headings, text, start };
    }
  }
  const analyser = createAnalyser(analysis);
  const counted = readChunks(toRead(), analyser);
  const keywords = buildKeywords(counted, groups);
  const termsOf = termReader(analyser);
  const idsOf = (text: string) => termsOf(text).flatMap((term) => keywords.ids.get(term) ?? []);
  const entries = buildEntries(documents, chunks);
  const column = (name: keyof IndexData['chunks']) => Uint32Array.from(chunks, (chunk) => chunk[name]);
  const data: IndexData = {
    documents,
    chunks: { document: column('document'), start: column('start'), end: column('end') },
    headings,
    tags: tagsOf(chunks, documents, enrichments),
    analysis,
    keywords,
    lines: counted.lines,
    compounds: indexCompounds(keywords.terms, analysis.language),
    vectorSettings: settings.vectors,
    entries,
    labelled: holdersOf(entries.sections.map(({ label }) => idsOf(label))),
  };
  if (entries.pairs.length > 0) data.pairs = buildPairs(entries.pairs, documents, analyser, enrichments);
  if (usesEmbeddingModel(settings)) data.vectors = gatherVectors(chunks, enrichments);
  if (settings.vectors.method === 'latent' && keywords.terms.length > 0) {
    const dimensions = settings.vectors.dimensions ?? LATENT_DIMENSIONS;
    const learned = learnLatent(counted.counts, keywords, dimensions, (share) => onProgress((1 + share) / 2));
    data.latent = learned.model;
    data.vectors = learned.vectors;
  }
  data.sketch = data.vectors && sketchOf(data.vectors);
  onProgress(1);
  return data;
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
