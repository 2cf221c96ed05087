import type { IndexSettings } from '../bot/schema/knowledge-index';
import { knowledgeWordsFor } from '../nlu/languages/knowledge';
import type { Span } from '../text/span';
import type { IndexData } from './build';
import { type KnowledgeDocument, pageAt } from './document';
import { createAnalyser, termReader } from './keywords/analyser';
import { Bm25 } from './keywords/bm25';
import { lexiconFor } from './keywords/lexicon';
import type { Mask, Scored } from './ranking';
import type { Excerpt, Hit } from './result';
import { VectorIndex } from './vectors/vector-index';

/** A built index, ready to search. */
export interface IndexStore extends Omit<IndexData, 'keywords' | 'vectors' | 'sketch'> {
  /** How many chunks it has. */
  size: number;
  /** Each chunk's section. */
  sections: Uint32Array;
  keywords: Bm25;
  vectors?: VectorIndex;
  /** The chunks that may still be found, while an index with no deleted ones is being built. */
  present?: Mask;
  termsOf(text: string): string[];
  /** Whether a term says how one asks, or little else, and so names no topic. */
  isLight(term: string): boolean;
}

/** What a search runs on. Settings outside `buildKey` can be swapped freely over one store. */
export interface KnowledgeIndex {
  name: string;
  settings: IndexSettings;
  store: IndexStore;
}

export function openIndex({ sketch, ...data }: IndexData): IndexStore {
  const termsOf = termReader(createAnalyser(data.analysis));
  const { language } = data.analysis;
  const light = new Set(
    termsOf(`${lexiconFor(language).light} ${knowledgeWordsFor(language)?.asking ?? ''}`),
  );
  return {
    ...data,
    size: data.chunks.start.length,
    sections: data.keywords.groups,
    keywords: new Bm25(data.keywords),
    vectors: data.vectors && new VectorIndex(data.vectors, sketch),
    termsOf,
    isLight: (term) => light.has(term),
  };
}

export function documentOf(store: IndexStore, chunk: number): KnowledgeDocument {
  const document = store.documents[store.chunks.document[chunk] ?? -1];
  if (!document) throw new RangeError(`The index has no chunk ${chunk}.`);
  return document;
}

export function spanOf({ chunks }: IndexStore, first: number, last = first): Span {
  return { start: chunks.start[first] ?? 0, end: chunks.end[last] ?? 0 };
}

function headingsOf(store: IndexStore, chunk: number): string[] {
  return store.headings[store.sections[chunk] ?? -1] ?? [];
}

/** A span of the document that holds the chunk. */
export function excerptOf({ name, store }: KnowledgeIndex, { row, score }: Scored, span: Span): Excerpt {
  const document = documentOf(store, row);
  return {
    index: name,
    document: document.id,
    title: document.title,
    headings: headingsOf(store, row),
    page: pageAt(document, span.start),
    url: document.url,
    start: span.start,
    end: span.end,
    text: document.text.slice(span.start, span.end),
    score,
  };
}

export function hitOf(index: KnowledgeIndex, scored: Scored): Hit {
  return Object.assign(excerptOf(index, scored, spanOf(index.store, scored.row)), { chunk: scored.row });
}
