import type { SparseVector } from '../svm';

/**
 * Texts with no topic in common. Many embedding models put all texts close together; the mean of these
 * is what any text shares with any other, and is taken off every vector.
 */
export const BACKGROUND_TEXTS = [
  'how tall do giraffes grow',
  'the violin was out of tune',
  'who won the chess final',
  'explain how glaciers form',
  'my neighbour paints lighthouses',
  'is seven a prime',
  'tell me about the bronze age',
  'oh well',
  'i need a rhyme for orange',
  'when do tulips bloom',
  'can you juggle',
  'purple',
];

/** The share of a vector's squared length that the embedding takes. */
const SHARE = 0.5;

export function meanOf(vectors: readonly Float32Array[]): Float32Array {
  const units = vectors.map(unit);
  return (units[0] ?? new Float32Array()).map(
    (_value, at) => units.reduce((sum, vector) => sum + (vector[at] ?? 0), 0) / units.length,
  );
}

export function centred(vector: Float32Array, centre: Float32Array): Float32Array {
  return unit(unit(vector).map((value, at) => value - (centre[at] ?? 0)));
}

export function cosine(a: Float32Array, b: Float32Array): number {
  return a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);
}

/** The words' vector with the embedding's features after it, numbered from `firstId`. */
export function joinVectors(words: SparseVector, meaning: Float32Array, firstId: number): SparseVector {
  const size = words.ids.length;
  const joined = {
    ids: new Int32Array(size + meaning.length),
    values: new Float32Array(size + meaning.length),
  };
  joined.ids.set(words.ids);
  joined.values.set(words.values.map((value) => value * Math.sqrt(1 - SHARE)));
  for (let at = 0; at < meaning.length; at++) {
    joined.ids[size + at] = firstId + at;
    joined.values[size + at] = (meaning[at] as number) * Math.sqrt(SHARE);
  }
  return joined;
}

export function unit(vector: Float32Array): Float32Array {
  const length = Math.sqrt(cosine(vector, vector)) || 1;
  return vector.map((value) => value / length);
}
