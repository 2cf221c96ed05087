import { hash } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';

/** The name under which a piece is stored, and its size. */
export type Piece = [key: string, size: number];

const SHORTEST = 2 ** 13;
const LONGEST = 2 ** 17;
/** A cut falls where this many of the rolling hash's top bits are zero: every 32 KB, on average. */
const CUT_BITS = 15;
const PIECES_BETWEEN_RESTS = 16;

const GEARS = Int32Array.from({ length: 256 }, (_, byte) =>
  hash('sha256', String(byte), 'buffer').readInt32BE(),
);

/** Cuts where the content says and not at fixed places, so that an edit changes only the pieces that it touches. */
export async function cutIntoPieces(bytes: Uint8Array, keyPrefix: string): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = nextCut(bytes, start);
    pieces.push([keyPrefix + hash('sha256', bytes.subarray(start, end), 'base64url'), end - start]);
    start = end;
    if (pieces.length % PIECES_BETWEEN_RESTS === 0) await breathe();
  }
  return pieces;
}

/** Each step shifts the hash by a bit, so it depends on the last 32 bytes alone. */
function nextCut(bytes: Uint8Array, start: number): number {
  const limit = Math.min(start + LONGEST, bytes.length);
  for (let at = start + SHORTEST, rolling = 0; at < limit; at++) {
    rolling = ((rolling << 1) + (GEARS[bytes[at] ?? 0] ?? 0)) | 0;
    if (rolling >>> (32 - CUT_BITS) === 0) return at + 1;
  }
  return limit;
}
