import type { Span } from '../../text/span';

/** The text from one heading to the next. */
export interface Part extends Span {
  headings: string[];
}

/** A Markdown heading. Its span is its own line. */
export interface Heading extends Span {
  title: string;
  level: number;
  parent?: Heading;
  /** Where the next heading of its rank or above starts, if there is one. */
  reach?: number;
}

const HEADING_OR_FENCE = /^(?:(#{1,6})[ \t]+(\S.*)|```.*)$/gm;

export function headingsIn(text: string): Heading[] {
  const headings: Heading[] = [];
  let inCode = false;
  for (const { 0: line, 1: marks, 2: title, index: start } of text.matchAll(HEADING_OR_FENCE)) {
    if (!marks) inCode = !inCode;
    if (!marks || !title || inCode) continue;
    let parent = headings.at(-1);
    for (; parent && parent.level >= marks.length; parent = parent.parent) parent.reach = start;
    headings.push({ start, end: start + line.length, title: title.trim(), level: marks.length, parent });
  }
  return headings;
}

function pathOf(heading: Heading | undefined): string[] {
  return heading ? [...pathOf(heading.parent), heading.title] : [];
}

/** Splits a text at its Markdown headings. One with nothing under it stays with the part that follows. */
export function outline(text: string): Part[] {
  const parts: Part[] = [];
  let above: Heading | undefined;
  const close = (end: number) => parts.push({ start: parts.at(-1)?.end ?? 0, end, headings: pathOf(above) });
  for (const heading of headingsIn(text)) {
    if (text.slice(above?.end ?? 0, heading.start).trim()) close(heading.start);
    above = heading;
  }
  close(text.length);
  return parts;
}
