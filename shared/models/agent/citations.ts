import type { Citation, CitedSource } from '../../bot/reply';
import { sentences } from '../../text/sentences';
import { takeMarks } from '../citation-marks';
import type { NativeCitation } from '../port';

export interface CitedText {
  text: string;
  citations: Citation[];
}

/** Turns markers such as `[1]` into spans over what they follow. */
export function citeByMarkers(marked: string, sources: readonly CitedSource[]): CitedText {
  const { text, marks } = takeMarks(
    marked,
    sources.map(({ passage = '' }) => passage),
  );
  const spans = sentences(text);
  const citations: Citation[] = [];
  for (const mark of marks) {
    const sentence = spans.findLast(({ start }) => start < mark.at);
    if (!sentence) continue;
    const cited = mark.passages.flatMap((place) => sources[place] ?? []);
    const last = citations.at(-1);
    const end = /[\p{L}\p{N}]/u.test(text.slice(mark.at, sentence.end)) ? mark.at : sentence.end;
    const from = Math.max(sentence.start, last?.end ?? 0);
    const start = from === sentence.start ? from : end - text.slice(from, end).replace(/^[\s,;]+/, '').length;
    if (start < end) citations.push({ start, end, text: text.slice(start, end), sources: cited });
    else if (last) last.sources = [...new Set([...last.sources, ...cited])];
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
