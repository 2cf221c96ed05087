import type { Span } from '../text/span';
import { headingsIn } from './chunk/outline';
import type { KnowledgeDocument } from './document';
import { pairsOfDocument } from './pairs/find';
import { wordingKey } from './pairs/wording-key';

/** What can be asked for by name: a pair by its question, a section by its heading, a record by its title. */
export interface Entry extends Span {
  /** As written. Where several share it, it comes after the heading above, as in "Tents › Delivery". */
  label: string;
  document: number;
  /** The chunk in which its answer starts. */
  chunk: number;
  answer: Span;
  /** A pair's question and other wordings. A section has none. */
  wordings: string[];
}

export interface Entries {
  pairs: Entry[];
  sections: Entry[];
  /** By the `wordingKey` of each label and wording. */
  named: Map<string, Entry[]>;
}

interface PlacedSpan extends Span {
  document: number;
}

type Unplaced = Omit<Entry, 'chunk'> & { above: string };

/** The places of one document's entries in a list, which is in the documents' order. */
export function placesIn(entries: Entry[], document: number): number[] {
  let [from, to] = [0, entries.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if ((entries[middle] as Entry).document < document) from = middle + 1;
    else to = middle;
  }
  const places: number[] = [];
  for (let at = from; entries[at]?.document === document; at++) places.push(at);
  return places;
}

export function entriesIn(entries: Entry[], document: number): Entry[] {
  return placesIn(entries, document).map((at) => entries[at] as Entry);
}

export function buildEntries(documents: KnowledgeDocument[], chunks: PlacedSpan[]): Entries {
  const firstChunks = new Map(chunks.map(({ document }, at) => [document, at] as const).reverse());
  const found = documents.flatMap((source, document) => entriesOf(source, document));
  const uses = new Map<string, number>();
  for (const key of found.map(({ label }) => wordingKey(label))) uses.set(key, (uses.get(key) ?? 0) + 1);

  const entries: Entries = { pairs: [], sections: [], named: new Map() };
  for (const { above, ...entry } of found) {
    let chunk = firstChunks.get(entry.document);
    if (chunk === undefined) continue;
    while (chunks[chunk + 1]?.document === entry.document && (chunks[chunk]?.end ?? 0) <= entry.answer.start)
      chunk++;
    const isShared = (uses.get(wordingKey(entry.label)) ?? 0) > 1 && above !== entry.label;
    const placed = { ...entry, chunk, label: isShared ? `${above} › ${entry.label}` : entry.label };
    (entry.wordings.length > 0 ? entries.pairs : entries.sections).push(placed);
    for (const key of new Set([placed.label, entry.label, ...entry.wordings].map(wordingKey))) {
      if (key && !entries.named.get(key)?.push(placed)) entries.named.set(key, [placed]);
    }
  }
  return entries;
}

function entriesOf(source: KnowledgeDocument, document: number): Unplaced[] {
  const { id, title, text } = source;
  const name = title ?? id;
  const pairs = pairsOfDocument(source).map(({ questions, topic, ...spans }) => ({
    ...spans,
    document,
    label: questions[0] ?? '',
    wordings: questions,
    above: topic ?? name,
  }));
  const headings = headingsIn(text);
  const sections = headings.map(({ start, end, reach = text.length, title: label, parent }) => ({
    start,
    end: reach,
    answer: { start: end, end: reach },
    label,
    above: parent?.title ?? name,
  }));
  const whole = { start: 0, end: text.length };
  if (title && headings.length === 0) sections.push({ ...whole, answer: whole, label: title, above: id });
  const isOwn = ({ start, answer }: (typeof sections)[number]) =>
    /[\p{L}\p{N}]/u.test(text.slice(answer.start, answer.end)) &&
    !pairs.some((pair) => pair.start <= start && start < pair.end);
  return [...pairs, ...sections.filter(isOwn).map((section) => ({ ...section, document, wordings: [] }))];
}
