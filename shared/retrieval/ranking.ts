/** A row of an index, usually a chunk, with its score. */
export interface Scored {
  row: number;
  score: number;
}

/** 1 for each row that a search may return. */
export type Mask = Uint8Array;

/** Ties go to the earlier row, so that results never depend on the order of arrival. */
export function byScore(a: Scored, b: Scored): number {
  return b.score - a.score || a.row - b.row;
}

/** The `count` rows that score highest above `floor`, best first. */
export function best(scores: Float32Array, count: number, floor: number, allowed?: Mask): Scored[] {
  // A binary heap with the worst of the kept rows on top. Once it is full, that row's score is the one to beat.
  const heap: number[] = [];
  for (let row = 0; row < scores.length && count > 0; row++) {
    if ((scores[row] as number) <= floor || (allowed && !allowed[row])) continue;
    if (heap.length === count) sink(heap, 0, row, scores);
    else if (heap.push(row) === count) makeHeap(heap, scores);
    else continue;
    floor = scores[heap[0] as number] as number;
  }
  if (heap.length < count) makeHeap(heap, scores);
  const worstFirst: Scored[] = [];
  while (heap.length > 0) {
    const row = heap[0] as number;
    worstFirst.push({ row, score: scores[row] as number });
    const last = heap.pop() as number;
    if (heap.length > 0) sink(heap, 0, last, scores);
  }
  return worstFirst.reverse();
}

function makeHeap(heap: number[], scores: Float32Array): void {
  for (let at = (heap.length >> 1) - 1; at >= 0; at--) sink(heap, at, heap[at] as number, scores);
}

/** Puts a row at a place of the heap, or as far below it as there are worse rows. */
function sink(heap: number[], at: number, row: number, scores: Float32Array): void {
  for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length) child += worse(heap[child + 1] as number, heap[child] as number, scores);
    if (!worse(heap[child] as number, row, scores)) break;
    heap[at] = heap[child] as number;
    at = child;
  }
  heap[at] = row;
}

/** 1 if the first row ranks below the second, else 0. It has no branch, since the processor could only guess at one. */
function worse(a: number, b: number, scores: Float32Array): number {
  const first = scores[a] as number;
  const second = scores[b] as number;
  return +(first < second) | (+(first === second) & +(a > b));
}
