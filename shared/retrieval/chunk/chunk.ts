import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { sentences } from '../../text/sentences';
import { type Span, trimSpan } from '../../text/span';
import { type KnowledgeDocument, pageAt } from '../document';
import { outline } from './outline';
import { pack, splitBySeparators } from './split';

type ChunkSettings = IndexSettings['chunk'];
type Chunker = (text: string, part: Span, settings: ChunkSettings) => Span[];

export interface Chunk extends Span {
  text: string;
  /** The headings above it, outermost first. Chunks under one heading share this list. */
  headings: string[];
  page?: number;
}

const chunkers: Record<ChunkSettings['method'], Chunker> = {
  recursive: (text, part, settings) => fill(text, [part], settings),
  sentences: (text, { start, end }, settings) => {
    const found = sentences(text.slice(start, end));
    const placed = found.map((sentence) => ({ start: start + sentence.start, end: start + sentence.end }));
    return fill(text, placed, settings);
  },
  whole: (text, part) => [trimSpan(text, part)].filter(({ start, end }) => end > start),
};

function fill(text: string, spans: Span[], { separators, size, overlap }: ChunkSettings): Span[] {
  const repeated = Math.min(overlap, size / 2);
  const pieces = spans.flatMap((span) => splitBySeparators(text, span, separators, size, repeated));
  return pack(text, pieces, size, repeated);
}

export function chunkDocument(document: KnowledgeDocument, settings: ChunkSettings): Chunk[] {
  const { text } = document;
  const byHeading = settings.headings && settings.method !== 'whole';
  const parts = byHeading ? outline(text) : [{ start: 0, end: text.length, headings: [] }];
  const chunks = parts.flatMap((part) =>
    chunkers[settings.method](text, part, settings).map(({ start, end }) => ({
      start,
      end,
      text: text.slice(start, end),
      headings: part.headings,
      page: pageAt(document, start),
    })),
  );
  // A record with only a title can still be found by it.
  return chunks.length === 0 && document.title?.trim()
    ? [{ start: 0, end: 0, text: '', headings: [] }]
    : chunks;
}

/** A chunk under its title and headings: what is indexed, embedded and reranked. */
export function labelledText(chunk: { title?: string; headings: string[]; text: string }): string {
  const labels = new Set([chunk.title ?? '', ...chunk.headings]);
  return [...labels, chunk.text].filter(Boolean).join('\n');
}
