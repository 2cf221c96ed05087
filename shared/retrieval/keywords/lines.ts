import { sentences } from '../../text/sentences';
import type { Span } from '../../text/span';
import { labelledText } from '../chunk/chunk';
import { NumberList, SparseBuilder } from '../sparse';
import type { Analyser } from './analyser';
import { type TermCounts, TermNumbering } from './count-terms';

/**
 * Every chunk as numbered terms, so that a question need not read its text again. A chunk's first line is its title
 * and headings, and each of its sentences is another.
 */
export interface Lines {
  /** Chunk `c` has the lines from `ofChunk[c]` up to `ofChunk[c + 1]`. */
  ofChunk: Uint32Array;
  /** Line `l` has the `terms` from `firstTerm[l]` up to `firstTerm[l + 1]`. */
  firstTerm: Uint32Array;
  terms: Uint32Array;
  /** Each sentence's place in its document. */
  start: Uint32Array;
  end: Uint32Array;
}

export interface ChunkToRead {
  title?: string;
  headings: string[];
  text: string;
  start: number;
}

/** Reads each chunk once, for its lines and for the counts of its terms. */
export function readChunks(chunks: Iterable<ChunkToRead>, analyser: Analyser): TermCounts & { lines: Lines } {
  const numbering = new TermNumbering(analyser);
  const counts = new SparseBuilder();
  const [ofChunk, firstTerm, terms] = [new NumberList(), new NumberList(), new NumberList()];
  const [starts, ends] = [new NumberList(), new NumberList()];
  const addLine = (ids: number[], start: number, end: number) => {
    firstTerm.push(terms.length);
    for (const id of ids) terms.push(id);
    starts.push(start);
    ends.push(end);
  };
  for (const { title, headings, text, start: offset } of chunks) {
    ofChunk.push(firstTerm.length);
    for (const id of numbering.idsOf(labelledText({ title, headings, text: '' }))) counts.add(id, 1);
    addLine(numbering.idsOf([title, ...headings].join('\n')), 0, 0);
    for (const { start, end } of sentences(text)) {
      const ids = numbering.idsOf(text.slice(start, end));
      for (const id of ids) counts.add(id, 1);
      addLine(ids, offset + start, offset + end);
    }
    counts.endRow();
  }
  ofChunk.push(firstTerm.length);
  firstTerm.push(terms.length);
  return {
    ids: numbering.ids,
    counts: counts.finish(numbering.ids.size),
    lines: {
      ofChunk: ofChunk.finish(),
      firstTerm: firstTerm.finish(),
      terms: terms.finish(),
      start: starts.finish(),
      end: ends.finish(),
    },
  };
}

/** The terms of a chunk's title and headings. */
export function termsOfLabel({ ofChunk, firstTerm, terms }: Lines, chunk: number): Uint32Array {
  const line = ofChunk[chunk] as number;
  return terms.subarray(firstTerm[line], firstTerm[line + 1]);
}

/** The terms of the titles, headings and texts of neighbouring chunks. */
export function termsOfChunks(
  { ofChunk, firstTerm, terms }: Lines,
  first: number,
  last = first,
): Uint32Array {
  return terms.subarray(firstTerm[ofChunk[first] as number], firstTerm[ofChunk[last + 1] as number]);
}

/** The terms of the sentence that lies exactly at a span, if one of the chunks from `first` to `last` has it. */
export function termsOfSentence(
  lines: Lines,
  first: number,
  last: number,
  { start, end }: Span,
): Uint32Array | undefined {
  for (let line = lines.ofChunk[first] as number; line < (lines.ofChunk[last + 1] as number); line++) {
    if (lines.start[line] === start && lines.end[line] === end)
      return lines.terms.subarray(lines.firstTerm[line], lines.firstTerm[line + 1]);
  }
  return undefined;
}
