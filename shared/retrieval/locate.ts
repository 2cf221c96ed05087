import { fold } from '../text/fold';
import type { Span } from '../text/span';
import { words } from '../text/words';

/** Where a quote lies in a text, whatever its case, spacing and punctuation. */
export function locate(quote: string, text: string): Span | undefined {
  const wanted = words(quote).map((word) => fold(word.text));
  const present = words(text);
  const folded = present.map((word) => fold(word.text));
  const first = folded.findIndex((_, from) => wanted.every((word, at) => folded[from + at] === word));
  const [from, to] = [present[first], present[first + wanted.length - 1]];
  return wanted.length > 0 && from && to ? { start: from.start, end: to.end } : undefined;
}
