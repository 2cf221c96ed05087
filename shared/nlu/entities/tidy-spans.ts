import { overlap } from '../example';
import { type Habits, isCapitalised } from './habits';
import { type Piece, piecesWithin } from './pieces';
import type { TypedSpan } from './tagger-features';

type Tagged = TypedSpan & { chance: number };

export interface TaggedText {
  text: string;
  pieces: readonly Piece[];
  /** What rules have found, or the examples mark. */
  known: readonly TypedSpan[];
  isEveryday(piece: Piece): boolean;
  habits: ReadonlyMap<string, Habits>;
}

const IN_A_NAME = /^[-‐'’]$/;

/** Cuts off the punctuation and the everyday words that no marked value has at its ends. */
function trimmed(span: Tagged, { text, pieces, known, isEveryday, habits }: TaggedText): Tagged | undefined {
  const { areEveryday, endWithMark } = habits.get(span.type) ?? {};
  const isNamed = (piece: Piece) =>
    /^\p{Lu}\P{Lu}/u.test(piece.text) &&
    /[\p{L}\p{N},]\s*$/u.test(text.slice(Math.max(0, piece.start - 5), piece.start));
  const isJoined = ({ start, end }: Piece) =>
    /\p{L}-$/u.test(text.slice(Math.max(0, start - 2), start)) ||
    /^(-\p{L}|['’]\p{Lu})/u.test(text.slice(end, end + 2));
  const isKnown = (piece: Piece) => known.some((one) => one.type === span.type && overlap(one, piece));
  const belongs = (piece: Piece) =>
    piece.isWord
      ? areEveryday || !isEveryday(piece) || isNamed(piece) || isJoined(piece) || isKnown(piece)
      : endWithMark || !/[-.,;:!?'’…。]/.test(piece.text);
  const kept = piecesWithin(pieces, span).filter(belongs);
  const [first, last] = [kept[0], kept.at(-1)];
  return first && last && { ...span, start: first.start, end: last.end };
}

/** The far end of a name that goes on from a piece, through hyphens, apostrophes and capitalised words. */
function endOfName(
  from: number,
  step: 1 | -1,
  type: string,
  { text, pieces, known, isEveryday }: TaggedText,
): number {
  const isFree = (piece: Piece | undefined): piece is Piece =>
    piece?.isWord === true &&
    isCapitalised(piece.text) &&
    !known.some((one) => one.type !== type && overlap(one, piece));
  for (let at = from; ; ) {
    const [here, next, beyond] = [pieces[at], pieces[at + step], pieces[at + 2 * step]];
    const gap = (other: Piece) =>
      step > 0 ? text.slice(here?.end, other.start) : text.slice(other.end, here?.start);
    if (beyond?.isWord && gap(beyond) === '-') at += 2 * step;
    else if (isFree(beyond) && IN_A_NAME.test(gap(beyond))) at += 2 * step;
    else if (
      step > 0 &&
      isFree(next) &&
      gap(next) === ' ' &&
      (!isEveryday(next) || beyond?.start === next.end)
    )
      at++;
    else return at;
  }
}

function widened(span: Tagged, tagged: TaggedText): Tagged {
  const { pieces, habits } = tagged;
  const { areCapitalised, adjoin } = habits.get(span.type) ?? {};
  if (!areCapitalised || adjoin) return span;
  const first = pieces.findIndex(({ start }) => start === span.start);
  const last = pieces.findIndex(({ end }) => end === span.end);
  const start = pieces[endOfName(first, -1, span.type, tagged)]?.start ?? span.start;
  return { ...span, start, end: pieces[endOfName(last, 1, span.type, tagged)]?.end ?? span.end };
}

/** Makes what the tagger found look like the values that the examples mark. */
export function tidySpans(spans: readonly Tagged[], tagged: TaggedText): Tagged[] {
  const { text, habits, known } = tagged;
  const whole: Tagged[] = [];
  for (const span of spans.flatMap((one) => trimmed(one, tagged) ?? []).map((one) => widened(one, tagged))) {
    const open = whole.at(-1);
    const adjoins = open?.type === span.type && /^[ '’-]?$/.test(text.slice(open.end, span.start));
    if (adjoins && !habits.get(span.type)?.adjoin)
      Object.assign(open, { end: Math.max(open.end, span.end), chance: Math.max(open.chance, span.chance) });
    else if (!open || open.end <= span.start) whole.push(span);
  }
  // Someone who gave one value its capital would have given another one too.
  const hasCapital = ({ start, end }: TypedSpan) => /\p{Lu}/u.test(text.slice(Math.max(start, 1), end));
  const isOutshone = (span: Tagged) =>
    habits.get(span.type)?.areCapitalised &&
    /^\p{Ll}+$/u.test(text.slice(span.start, span.end)) &&
    !known.some((one) => overlap(one, span)) &&
    [...whole, ...known].some((other) => other.type === span.type && hasCapital(other));
  return whole.filter((span) => !isOutshone(span));
}
