import { best, byScore, type Mask, type Scored } from '../ranking';
import { type Dense, dot, rowAt, strideOf } from './dense';
import { allocate, asIntegers, type Kernels } from './kernels';
import { LARGEST_BYTE, packSigns, roundInto, type Sketch, sketchOf, wordsOf } from './sketch';

/** The binary pass keeps this many candidates for each one asked for. */
const OVERSAMPLING = 4;
const ANY_SCORE = Number.NEGATIVE_INFINITY;
/** A query's numbers are multiplied by this to make them whole. */
const QUERY_SCALE = 2 ** 14;
/** In steps. It covers the rounding of 32-bit floats in a ceiling and in a score. */
const MARGIN = 0.25;
const COPIED_AT_ONCE = 2 ** 20;

type Area = 'bytes' | 'steps' | 'signs' | 'scores' | 'query' | 'wholeQuery' | 'querySigns' | 'row' | 'score';

/** Finds the rows nearest to a vector by cosine. Rows and queries must have length 1. */
export class VectorIndex {
  private readonly kernels: Kernels;
  private readonly heap: Record<Area, Float32Array>;
  private readonly wholeQuery: Int16Array;
  private readonly error: number;
  private readonly mean: Float32Array;
  /** The end of the sketch's bytes that the kernels cannot reach yet. */
  private uncopied: Int8Array | undefined;

  constructor(
    readonly vectors: Dense,
    { bytes, steps, signs, error, mean }: Sketch = sketchOf(vectors),
  ) {
    const stride = strideOf(vectors);
    const { kernels, arrays } = allocate<Area>({
      bytes: bytes.length / 4,
      steps: steps.length,
      signs: signs.length,
      scores: vectors.height,
      query: stride,
      wholeQuery: stride / 2,
      querySigns: wordsOf(vectors),
      row: stride,
      score: 1,
    });
    this.uncopied = bytes;
    arrays.steps.set(steps);
    asIntegers(arrays.signs).set(signs);
    this.wholeQuery = new Int16Array(arrays.wholeQuery.buffer, arrays.wholeQuery.byteOffset, stride);
    this.kernels = kernels;
    this.heap = arrays;
    this.error = error;
    this.mean = mean;
  }

  /** Gets a little further with what the first search would otherwise do all at once. False when nothing is left. */
  prepare(): boolean {
    const { uncopied, heap } = this;
    if (!uncopied) return false;
    const start = heap.bytes.byteOffset + heap.bytes.byteLength - uncopied.length;
    new Int8Array(heap.bytes.buffer, start).set(uncopied.subarray(0, COPIED_AT_ONCE));
    this.uncopied = uncopied.length > COPIED_AT_ONCE ? uncopied.subarray(COPIED_AT_ONCE) : undefined;
    return this.uncopied !== undefined;
  }

  /** Gives what scoring every row would, though it scores only those whose ceiling could put them among the top. */
  exact(query: Float32Array, top: number, allowed?: Mask): Scored[] {
    const ceilings = this.ceilingsFor(query);
    const found = this.rescored(query, best(ceilings, top, ANY_SCORE, allowed));
    if (found.length < top) return found.sort(byScore);
    let least = Number.POSITIVE_INFINITY;
    for (const { row, score } of found) {
      least = Math.min(least, score);
      ceilings[row] = ANY_SCORE;
    }
    for (let row = 0; row < ceilings.length; row++) {
      if ((ceilings[row] as number) < least || (allowed && !allowed[row])) continue;
      const score = this.scoreOf(row);
      if (score >= least) found.push({ row, score });
    }
    return found.sort(byScore).slice(0, top);
  }

  /** Compares one bit a dimension, then scores the closest rows exactly. */
  binary(query: Float32Array, top: number, allowed?: Mask): Scored[] {
    const { signs, querySigns, scores } = this.heap;
    packSigns(query, this.mean, asIntegers(querySigns.fill(0)), 0);
    const bytes = querySigns.byteLength;
    this.kernels.agreements(signs.byteOffset, scores.length, bytes, querySigns.byteOffset, scores.byteOffset);
    return this.rescored(query, best(scores, top * OVERSAMPLING, ANY_SCORE, allowed))
      .sort(byScore)
      .slice(0, top);
  }

  /** The mean cosine of all rows with the query. */
  meanSimilarity(query: Float32Array): number {
    return dot(this.mean, query);
  }

  /** For each row, a score that its own cannot pass: that of its bytes, and the most that rounding may have cost. */
  private ceilingsFor(query: Float32Array): Float32Array {
    while (this.uncopied) this.prepare();
    const { bytes, steps, scores } = this.heap;
    const queryError = roundInto(this.wholeQuery, query, QUERY_SCALE);
    const longestRow = LARGEST_BYTE * Math.sqrt(this.vectors.width);
    const slack = Math.ceil((this.error + MARGIN) * QUERY_SCALE + queryError * longestRow);
    this.kernels.byteDots(
      bytes.byteOffset,
      scores.length,
      this.wholeQuery.length,
      this.wholeQuery.byteOffset,
      slack,
      steps.byteOffset,
      scores.byteOffset,
      1 / QUERY_SCALE,
    );
    return scores;
  }

  private rescored(query: Float32Array, rows: Scored[]): Scored[] {
    this.heap.query.set(query);
    for (const scored of rows) scored.score = this.scoreOf(scored.row);
    return rows;
  }

  private scoreOf(at: number): number {
    const { row, query, score } = this.heap;
    row.set(rowAt(this.vectors, at));
    this.kernels.dots(row.byteOffset, 1, row.length, query.byteOffset, score.byteOffset);
    return score[0] as number;
  }
}
