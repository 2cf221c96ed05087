import { setImmediate as breathe } from 'node:timers/promises';
import { pageAt } from '@repartee/shared/retrieval/document';
import { documentOf, type IndexStore, spanOf } from '@repartee/shared/retrieval/store';
import { fold } from '@repartee/shared/text/fold';
import type { Span } from '@repartee/shared/text/span';

const MOST_SHOWN = 50;
const CHUNKS_AT_ONCE = 2000;

export interface FoundChunk extends Span {
  document: string;
  page?: number;
  text: string;
}

/** The chunks that hold every word of a query, in the documents' order. It is for finding text, so nothing is ranked. */
export async function findChunks(
  store: IndexStore,
  query: string,
): Promise<{ chunks: FoundChunk[]; total: number }> {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const chunks: FoundChunk[] = [];
  let total = 0;
  for (let row = 0; row < store.size; row++) {
    if (row % CHUNKS_AT_ONCE === 0) await breathe();
    const [document, span] = [documentOf(store, row), spanOf(store, row)];
    const text = document.text.slice(span.start, span.end);
    const folded = fold(text);
    if (store.present?.[row] === 0 || !words.every((word) => folded.includes(word))) continue;
    if (++total <= MOST_SHOWN)
      chunks.push({ document: document.id, page: pageAt(document, span.start), text, ...span });
  }
  return { chunks, total };
}
