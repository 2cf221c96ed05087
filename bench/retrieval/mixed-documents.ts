import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import { sentences } from '@repartee/shared/text/sentences';

/** Distinct documents of one chunk each, made of sentences from two abstracts. */
export function mixedDocuments(sources: KnowledgeDocument[], count: number, first = 0): KnowledgeDocument[] {
  const split = sources.map(({ text }) => sentences(text).map(({ start, end }) => text.slice(start, end)));
  return Array.from({ length: count }, (_, place) => {
    const at = first + place;
    const round = Math.floor(at / split.length);
    const from = (source: number, length: number) => {
      const own = split[source % split.length] ?? [];
      return Array.from({ length }, (_, step) => own[(round + step) % own.length]);
    };
    const text = [...from(at, 3), ...from(at * 7 + round * 131 + 1, 2)].join(' ');
    return { id: String(at), text: text.slice(0, 1000) };
  });
}
