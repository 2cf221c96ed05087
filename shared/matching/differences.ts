import { fold } from '../text/fold';

export interface Piece {
  text: string;
  start: number;
  differs: boolean;
}

const piecesOf = (text: string): RegExpMatchArray[] => [
  ...text.matchAll(/[\p{L}\p{N}\p{M}]+|[^\p{L}\p{N}\p{M}]+/gu),
];
const bare = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');

/** A text in pieces, with the words marked that the other lacks. Case, punctuation and order are no difference. */
export function markDifferences(text: string, other: string): Piece[] {
  const known = new Set(piecesOf(other).map(([word]) => bare(word)));
  const isComparable = other !== '' && bare(text) !== bare(other);
  return piecesOf(text).map(({ 0: piece, index = 0 }) => ({
    text: piece,
    start: index,
    differs: isComparable && bare(piece) !== '' && !known.has(bare(piece)),
  }));
}
