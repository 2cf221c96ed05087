import type { Citation, CitedSource } from '../../bot/reply';
import type { Span } from '../../text/span';
import { pageAt } from '../document';
import type { Passage } from '../result';
import type { KnowledgeIndex } from '../store';
import { isTableRow } from './statements';

/** A span within a passage, in the document's offsets, as the source of a citation. */
export function sourceOf(
  passage: Passage,
  { start, end }: Span,
  indexes: readonly KnowledgeIndex[],
): CitedSource {
  const { index, document, title, url, text } = passage;
  const documents = passage.page ? indexes.find(({ name }) => name === index)?.store.documents : undefined;
  const page = pageAt(documents?.find(({ id }) => id === document) ?? {}, start);
  const quoted = text.slice(start - passage.start, end - passage.start);
  return {
    document,
    passage: quoted,
    ...(index && { index, start, end }),
    ...(title && { title }),
    ...(page && { page }),
    ...(url && { url }),
  };
}

export interface CitedText {
  answer: string;
  citations: Citation[];
}

/** Joins quotes into an answer. Those that follow each other in their document share a citation. */
export function joinQuotes(
  quotes: (Span & { passage: Passage })[],
  indexes: readonly KnowledgeIndex[],
  { keepsLayout = false } = {},
): CitedText {
  const runs: typeof quotes = [];
  for (const { passage, start, end } of quotes) {
    const last = runs.at(-1);
    const gap =
      last?.passage === passage && passage.text.slice(last.end - passage.start, start - passage.start);
    if (last && gap !== false && start >= last.end && /^\s*(?:[-*+•]|\d+[.)])?\s*$/.test(gap)) last.end = end;
    else runs.push({ passage, start, end });
  }
  const readsRows = indexes[0]?.settings.answer.readable_rows;
  let answer = '';
  const citations = runs.map((run) => {
    const source = sourceOf(run.passage, run, indexes);
    const written = source.passage ?? '';
    const shown = keepsLayout ? written.replace(/^#{1,6} /gm, '') : plain(written);
    const text = readsRows && !keepsLayout ? shown.replace(/.+/g, readableRow) : shown;
    if (answer) answer += /[.!?。]["'”’)]*$/.test(answer) ? ' ' : '\n';
    answer += text;
    return { start: answer.length - text.length, end: answer.length, text, sources: [source] };
  });
  return { answer, citations };
}

/** "Service: Neutering; Cat: £95; Dog: £220" reads "Neutering — Cat: £95 · Dog: £220". A figure or a code keeps its column's name. */
function readableRow(line: string): string {
  if (!isTableRow(line)) return line;
  const [first = '', ...cells] = line.split(/; (?=[^:;]{1,80}: )/);
  if (cells.length === 0) return line;
  return `${first.replace(/^[^:]+: (?=\p{L}{4})/u, '')} — ${cells.join(' · ')}`;
}

/** An answer is plain text, so a document's emphasis marks go. */
function plain(text: string): string {
  return text.replace(/\*\*(?=\S)([^*\n]+)\*\*/g, '$1').replace(/\n\s*\n/g, '\n');
}
