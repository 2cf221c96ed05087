import { addScaled, type Dense, rowAt, strideOf } from './dense';

/** Small copies of an index's vectors, with which a search picks the few rows that it scores in full. */
export interface Sketch {
  /** Each number as a byte, in steps of its row's own size. */
  bytes: Int8Array;
  steps: Float32Array;
  /** The longest distance, in steps, between a row and its bytes. */
  error: number;
  mean: Float32Array;
  /** One bit a number, as `packSigns` writes it. */
  signs: Uint32Array;
}

export const LARGEST_BYTE = 127;

/** The 32-bit words that hold one row's signs. */
export function wordsOf({ width }: Dense): number {
  return Math.ceil(width / 128) * 4;
}

export function sketchOf(vectors: Dense): Sketch {
  const { height, width } = vectors;
  const [stride, words] = [strideOf(vectors), wordsOf(vectors)];
  const mean = new Float32Array(width);
  for (let row = 0; row < height; row++) addScaled(mean, rowAt(vectors, row), 1 / height);
  const bytes = new Int8Array(height * stride);
  const steps = new Float32Array(height);
  const signs = new Uint32Array(height * words);
  let error = 0;
  for (let row = 0; row < height; row++) {
    const vector = rowAt(vectors, row);
    const step = Math.fround(largestOf(vector) / LARGEST_BYTE);
    steps[row] = step;
    if (step > 0) error = Math.max(error, roundInto(bytes.subarray(row * stride), vector, 1 / step));
    packSigns(vector, mean, signs, row * words);
  }
  return { bytes, steps, error, mean, signs };
}

/** Writes a scaled vector as whole numbers, and gives the length of what the rounding lost. */
export function roundInto(whole: Int8Array | Int16Array, vector: Float32Array, scale: number): number {
  let squares = 0;
  for (let at = 0; at < vector.length; at++) {
    const exact = (vector[at] as number) * scale;
    const rounded = Math.floor(exact + 0.5);
    whole[at] = rounded;
    squares += (exact - rounded) * (exact - rounded);
  }
  return Math.sqrt(squares);
}

/** Signs are taken about the mean, or a dimension that is always positive would tell nothing. */
export function packSigns(vector: Float32Array, mean: Float32Array, bits: Uint32Array, offset: number): void {
  for (let at = 0; at < vector.length; at++) {
    (bits[offset + (at >> 5)] as number) |= Number((vector[at] as number) > (mean[at] as number)) << at;
  }
}

function largestOf(vector: Float32Array): number {
  let largest = 0;
  for (let at = 0; at < vector.length; at++) largest = Math.max(largest, Math.abs(vector[at] as number));
  return largest;
}
