import type { Citation, CitedSource } from '../../bot/reply';
import { sentences } from '../../text/sentences';
import type { NativeCitation } from '../port';

/** Code comes first in the pattern, so that `items[1]` within it is passed over. */
const CODE_OR_MARKERS = /```[\s\S]*?```|`[^`\n]*`|((?: ?\[\d{1,3}(?: ?, ?\d{1,3})*\])+)(?!\()/g;

export interface CitedText {
  text: string;
  citations: Citation[];
}

/** Turns markers such as `[1]` into spans over what they follow. One that names no source is dropped. */
export function citeByMarkers(marked: string, sources: readonly CitedSource[]): CitedText {
  if (sources.length === 0) return { text: marked, citations: [] };
  const marks: { at: number; sources: CitedSource[] }[] = [];
  let removed = 0;
  const text = marked.replace(CODE_OR_MARKERS, (whole, markers: string | undefined, offset: number) => {
    if (markers === undefined) return whole;
    const numbers = new Set(markers.match(/\d+/g)?.map(Number));
    marks.push({
      at: offset - removed,
      sources: [...numbers].flatMap((number) => sources[number - 1] ?? []),
    });
    removed += whole.length;
    return '';
  });

  const spans = sentences(text);
  const citations: Citation[] = [];
  for (const mark of marks) {
    const sentence = spans.findLast(({ start }) => start < mark.at);
    if (!sentence || mark.sources.length === 0) continue;
    const last = citations.at(-1);
    const end = /[\p{L}\p{N}]/u.test(text.slice(mark.at, sentence.end)) ? mark.at : sentence.end;
    const from = Math.max(sentence.start, last?.end ?? 0);
    const start = from === sentence.start ? from : end - text.slice(from, end).replace(/^[\s,;]+/, '').length;
    if (start < end) citations.push({ start, end, text: text.slice(start, end), sources: mark.sources });
    else if (last) last.sources = [...new Set([...last.sources, ...mark.sources])];
  }
  return { text, citations };
}

export function citeNatively(
  text: string,
  native: readonly NativeCitation[],
  sourceOf: (id: string) => CitedSource | undefined,
): CitedText {
  const citations = native.flatMap(({ start, end, documentIds }) => {
    const sources = documentIds.flatMap((id) => sourceOf(id) ?? []);
    return sources.length > 0 && start < end && end <= text.length
      ? [{ start, end, text: text.slice(start, end), sources }]
      : [];
  });
  return { text, citations };
}
