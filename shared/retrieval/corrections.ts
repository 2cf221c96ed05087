import type { Correction } from '../bot/schema/knowledge-index';
import type { Span } from '../text/span';
import { isUnspaced } from '../text/words';
import type { KnowledgeDocument } from './document';

export const STALE_CORRECTION = 'The source has changed under a correction, which no longer applies.';

interface Corrected {
  documents: KnowledgeDocument[];
  /** The places in the list of the corrections whose text the source no longer has. */
  stale: number[];
}

/** Applies a file's corrections in order, each to the text that those before it left. */
export function applyCorrections(originals: KnowledgeDocument[], corrections: Correction[]): Corrected {
  const documents = [...originals];
  const stale: number[] = [];
  for (const [place, correction] of corrections.entries()) {
    const { find, replace, record, occurrence = 1 } = correction;
    const isMeant = ({ id }: KnowledgeDocument) => record === undefined || id === record;
    const at = documents.findIndex((each) => isMeant(each) && placesOf(find, each.text).length >= occurrence);
    const document = documents[at];
    if (document) {
      const start = placesOf(find, document.text)[occurrence - 1] ?? 0;
      documents[at] = replaced(document, { start, end: start + find.length }, replace);
      continue;
    }
    stale.push(place);
    const other = documents.findIndex(isMeant);
    if (replace === '' && documents[other]) documents[other] = withoutLines(documents[other], find);
  }
  return { documents, stale };
}

/** The correction that gives a span new text. It names only the lines that change, so it outlives other edits. */
export function correctionOf(text: string, span: Span, wanted: string): Correction {
  const [before, after] = [text.slice(span.start, span.end).split('\n'), wanted.split('\n')];
  // Some text must be left to find.
  const canDrop = (at: 0 | -1) =>
    after.length > 1 && before.at(at) === after.at(at) && before.toSpliced(at, 1).some(Boolean);
  let from = span.start;
  for (; canDrop(0); after.shift()) from += (before.shift()?.length ?? 0) + 1;
  for (; canDrop(-1); after.pop()) before.pop();
  const find = before.join('\n');
  const [place, ...others] = placesOf(find, text);
  if (place === from && others.length === 0) return { find, replace: after.join('\n') };

  // A chunk may have been cut in the middle of a word, which is then taken in whole.
  let { start, end } = span;
  while (isInWord(text, start)) start--;
  while (isInWord(text, end)) end++;
  const whole = text.slice(start, end);
  const occurrence = placesOf(whole, text).indexOf(start) + 1;
  const replace = text.slice(start, span.start) + wanted + text.slice(span.end, end);
  return { find: whole, replace, ...(occurrence > 1 && { occurrence }) };
}

/** Only whole words and numbers count: a correction of "$9" must not land in a new price of "$95". */
function placesOf(quote: string, text: string): number[] {
  const places: number[] = [];
  for (let at = quote ? text.indexOf(quote) : -1; at >= 0; at = text.indexOf(quote, at + 1)) {
    if (!isInWord(text, at) && !isInWord(text, at + quote.length)) places.push(at);
  }
  return places;
}

function isInWord(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at, at + 2)];
  if (/\d$/.test(before) && /^[.,]\d/.test(after)) return true;
  return /[\p{L}\p{N}]$/u.test(before) && /^[\p{L}\p{N}]/u.test(after) && !isUnspaced(before + after);
}

function replaced(document: KnowledgeDocument, { start, end }: Span, wanted: string): KnowledgeDocument {
  const { text, pages, title } = document;
  const [head, tail] = [text.slice(0, start), text.slice(end)];
  // Text that is taken out leaves one break, the wider of the two around it.
  const breaks = [/\n*$/.exec(head.slice(-2))?.[0] ?? '', /^\n*/.exec(tail)?.[0] ?? ''];
  const surplus = wanted ? 0 : Math.min(...breaks.map(({ length }) => length));
  const next = head + wanted + tail.slice(surplus);
  const moved = (offset: number) =>
    offset <= start ? offset : Math.max(start + wanted.length, offset + next.length - text.length);
  const headingOf = (each: string) => /^#+ (.+)/.exec(each)?.[1];
  return {
    ...document,
    text: next,
    pages: pages?.map(moved),
    title: title && title === headingOf(text) ? headingOf(next) : title,
  };
}

/** What is left of a passage that was switched off stays off, as far as its lines can be told apart. */
function withoutLines(document: KnowledgeDocument, passage: string): KnowledgeDocument {
  const lines = passage.split('\n').filter((line) => !line.startsWith('#'));
  return lines.reduce((current, line) => {
    const [start, ...others] = placesOf(line, current.text);
    const end = (start ?? 0) + line.length;
    const isWholeLine = `\n${current.text}\n`.startsWith(`\n${line}\n`, start);
    return start !== undefined && others.length === 0 && isWholeLine
      ? replaced(current, { start, end }, '')
      : current;
  }, document);
}
