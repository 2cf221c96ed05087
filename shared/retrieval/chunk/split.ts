import { type Span, trimSpan } from '../../text/span';

/**
 * Cuts a span at the first separator, and whatever is still too long at the next, and so on. Text with none is cut
 * into pieces small enough for `pack` to repeat some as the `overlap`.
 */
export function splitBySeparators(
  text: string,
  span: Span,
  separators: string[],
  size: number,
  overlap = 0,
): Span[] {
  if (span.end - span.start <= size) return [span];
  const [separator, ...finer] = separators;
  if (separator === undefined)
    return cutAnywhere(text, span, overlap > 0 ? Math.max(2, Math.floor(overlap / 3)) : size);
  const pieces: Span[] = [];
  let start = span.start;
  for (const { length } of text.slice(span.start, span.end).split(separator)) {
    const end = Math.min(span.end, start + length + separator.length);
    if (end > start) pieces.push({ start, end });
    start = end;
  }
  return pieces.flatMap((piece) => splitBySeparators(text, piece, finer, size, overlap));
}

function cutAnywhere(text: string, span: Span, size: number): Span[] {
  const pieces: Span[] = [];
  for (let start = span.start; start < span.end; ) {
    let end = Math.min(span.end, start + size);
    const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
    if (splitsPair && end < span.end) end--;
    pieces.push({ start, end });
    start = end;
  }
  return pieces;
}

/** Joins neighbouring pieces up to `size`. Each result repeats the whole pieces before it that fit in `overlap`. */
export function pack(text: string, pieces: Span[], size: number, overlap: number): Span[] {
  const packed: Span[] = [];
  let open: Span[] = [];
  const close = () => packed.push(trimSpan(text, { start: open[0]?.start ?? 0, end: open.at(-1)?.end ?? 0 }));
  for (const piece of pieces) {
    if (!text.slice(piece.start, piece.end).trim()) continue;
    if (piece.end - (open[0]?.start ?? piece.start) > size) {
      close();
      open = open.filter(({ start }) => piece.start - start <= overlap && piece.end - start <= size);
    }
    open.push(piece);
  }
  if (open.length > 0) close();
  return packed;
}
