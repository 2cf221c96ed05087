import { matchesOf } from './matches';
import type { Span } from './span';

export interface Word extends Span {
  /** The word as the text spells it. */
  text: string;
}

const WORD = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}\u00ad]|(?<=\p{L})['’](?=\p{L})|(?<=\d)[.,](?=\d))*/gu;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** Intl.Segmenter takes time quadratic in the length of its input, so long runs go in pieces. */
const LONGEST_RUN = 500;

let segmenter: Intl.Segmenter | undefined;

/** Whether the text has letters of a script that puts no spaces between words. */
export function isUnspaced(text: string): boolean {
  return UNSPACED.test(text);
}

/** The words of a text with their places. `don't` and `3.50` are one word each; `XR-200` is two. */
export function words(text: string): Word[] {
  const found: Word[] = [];
  for (const { 0: run, index } of matchesOf(WORD, text)) {
    if (isUnspaced(run)) segment(run, index, found);
    else found.push({ text: run, start: index, end: index + run.length });
  }
  return found;
}

function segment(run: string, offset: number, found: Word[]): void {
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  for (let from = 0; from < run.length; ) {
    const piece = run.slice(from, from + LONGEST_RUN);
    const parts = [...segmenter.segment(piece)];
    // The last word of a piece may have been cut, so it starts the next one.
    const cut = from + piece.length < run.length && parts.length > 1 ? parts.pop() : undefined;
    for (const { segment: text, index, isWordLike } of parts) {
      const start = offset + from + index;
      if (isWordLike) found.push({ text, start, end: start + text.length });
    }
    from += cut?.index ?? piece.length;
  }
}
