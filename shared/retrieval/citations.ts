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
}

/** A file goes by its name. A record's id or a web page's file name would say little, so they go by their titles. */
export function describeSource({ title, document, page }: CitedSource): string {
  const isFile = (formatNamedBy(document) ?? 'HTML') !== 'HTML';
  return `${(!isFile && title) || document}${page ? `, page ${page}` : ''}`;
}

/** Numbers sources by first use. Passages that read as the same source share a number, and each mark keeps its own passage. */
export function numberCitations(text: string, citations: readonly Citation[]): CitedText {
  const sources = new Map<string, NumberedSource>();
  const parts: CitedText['parts'] = [];
  let from = 0;
  for (const citation of citations.toSorted((a, b) => a.end - b.end)) {
    if (citation.end > from || parts.length === 0)
      parts.push({ text: text.slice(from, citation.end), marks: [] });
    from = citation.end;
    const marks = parts.at(-1)?.marks ?? [];
    for (const source of citation.sources) {
      const key = JSON.stringify([source.index, source.document, describeSource(source)]);
      const { number } = sources.get(key) ?? { number: sources.size + 1 };
      if (!sources.has(key)) sources.set(key, { number, source });
      if (!marks.some((mark) => mark.number === number)) marks.push({ number, source });
    }
  }
  if (from < text.length) parts.push({ text: text.slice(from), marks: [] });
  return { parts, sources: [...sources.values()] };
}

const LAST_WORD = /(?<=\s)[^\s/]{1,20}$/;

/** So that marks can stay on the line of the word before them. */
export function splitLastWord(text: string): [string, string] {
  const end = LAST_WORD.exec(text)?.index ?? text.length;
  return [text.slice(0, end), text.slice(end)];
}
