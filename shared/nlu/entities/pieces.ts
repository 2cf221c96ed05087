import { fold } from '../../text/fold';
import { matchesOf } from '../../text/matches';
import type { Span } from '../../text/span';

/** The smallest stretch of text that an entity can start or end on. */
export interface Piece extends Span {
  text: string;
  folded: string;
  isWord: boolean;
}

// Word boundaries in these scripts are a guess, and Korean joins particles to names, so each letter is a piece.
const BY_LETTER =
  '\\p{sc=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const PIECE = new RegExp(
  `((?=[\\p{L}\\p{N}])[${BY_LETTER}]\\p{M}*|(?:(?![${BY_LETTER}])[\\p{L}\\p{N}]\\p{M}*)+)|\\S(?:\\p{M}|\\p{Emoji_Modifier}|\\u200d\\S)*`,
  'gu',
);

export function piecesOf(text: string): Piece[] {
  return matchesOf(PIECE, text).map(({ 0: piece, 1: word, index }) => ({
    text: piece,
    folded: fold(piece),
    isWord: word !== undefined,
    start: index,
    end: index + piece.length,
  }));
}

/** Marks that people put in or leave out within a name, as in Saint-Étienne. */
export function isJoiner({ folded }: Piece): boolean {
  return folded.length === 1 && "-‐–_.'".includes(folded);
}

/** The form in which values are looked up. */
export function keyOf(pieces: readonly Piece[]): string {
  return pieces
    .filter((piece) => !isJoiner(piece))
    .map(({ folded }) => folded)
    .join(' ');
}

export function piecesWithin(pieces: readonly Piece[], { start, end }: Span): Piece[] {
  return pieces.filter((piece) => piece.start < end && piece.end > start);
}

/** Keeps the longest of spans that overlap, and all of those that cover just the same text. */
export function longestFirst<Found extends Span>(found: readonly Found[]): Found[] {
  if (found.length < 2) return [...found];
  const owners: Found[] = [];
  const kept = found
    .toSorted((a, b) => b.end - b.start - (a.end - a.start))
    .filter((span) => {
      for (let at = span.start; at < span.end; at++) {
        const owner = owners[at];
        if (owner && (owner.start !== span.start || owner.end !== span.end)) return false;
      }
      for (let at = span.start; at < span.end; at++) owners[at] = span;
      return true;
    });
  return kept.sort((a, b) => a.start - b.start);
}
