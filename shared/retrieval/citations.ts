import type { Citation, CitedSource } from '../bot/reply';
import { formatNamedBy } from './document-files';

export interface NumberedSource {
  number: number;
  source: CitedSource;
}

export interface CitedText {
  /** The whole text in order, each part followed by the marks of the spans that end with it. */
  parts: { text: string; marks: NumberedSource[] }[];
  sources: NumberedSource[];
  /** The marks of the citations at these places in the list, each number once. */
  marksOf(places: readonly number[]): NumberedSource[];
}

/** A file goes by its name. A record's id or a web page's file name would say little, so they go by their titles. */
export function describeSource({ title, document, page }: CitedSource): string {
  const isFile = (formatNamedBy(document) ?? 'HTML') !== 'HTML';
  return `${(!isFile && title) || document}${page ? `, page ${page}` : ''}`;
}

/** Numbers sources by first use. Passages that read as the same source share a number, and each mark keeps its own passage. */
export function numberCitations(text: string, citations: readonly Citation[]): CitedText {
  const sources = new Map<string, NumberedSource>();
  const ordered = citations.toSorted((a, b) => a.end - b.end);
  const marksFor = (cited: readonly Citation[]): NumberedSource[] => {
    const marks: NumberedSource[] = [];
    for (const source of cited.flatMap((citation) => citation.sources)) {
      const key = JSON.stringify([source.index, source.document, describeSource(source)]);
      const { number } = sources.get(key) ?? { number: sources.size + 1 };
      if (!sources.has(key)) sources.set(key, { number, source });
      if (!marks.some((mark) => mark.number === number)) marks.push({ number, source });
    }
    return marks;
  };
  const ends = [...new Set(ordered.map(({ end }) => end))];
  const parts = ends.map((end, place) => ({
    text: text.slice(ends[place - 1], end),
    marks: marksFor(ordered.filter((citation) => citation.end === end)),
  }));
  const rest = text.slice(ends.at(-1));
  if (rest) parts.push({ text: rest, marks: [] });
  return {
    parts,
    sources: [...sources.values()],
    marksOf: (places) => marksFor(places.flatMap((place) => citations[place] ?? [])),
  };
}
