import { seededRandom, shuffle } from '../random/seeded';

/** Of length 1, counting any features that were left out because they are unknown. */
export interface SparseVector {
  ids: Int32Array;
  values: Float32Array;
}

export interface LinearModel {
  classCount: number;
  /** Feature `f` has the weights from `offsets[f]` up to `offsets[f + 1]`. */
  offsets: Int32Array;
  classes: Uint16Array;
  weights: Float32Array;
}

export interface TrainingSet {
  vectors: SparseVector[];
  labels: number[];
  featureCount: number;
  classCount: number;
}

/** 1 / 2C: how much margin an example gives up for each unit of weight it puts on a rival. */
const SOFTNESS = 0.5;
const EPOCHS = 7;
/** Scoring every class is the costly step, so the other epochs revisit only an example's known rivals. */
const SEARCHING_EPOCHS = [0, 1, 3];
const NEW_RIVALS = 12;
/** Caps the table of weights used in training at 256 MB. */
const MAX_CELLS = 2 ** 26;
const NEGLIGIBLE = 0.0005;

/** An example's share of the dual solution. Its own class gets `pull`, and each rival loses its `push`. */
interface Dual {
  pull: number;
  rivals: number[];
  pushes: number[];
}

/** An example without the features that few others have: they only ever act on the example itself. */
interface SharedPart {
  /** Where each feature's weights start in the table. */
  rows: Int32Array;
  values: Float32Array;
  squaredLength: number;
}

/**
 * A multi-class linear SVM (Weston-Watkins, squared hinge) by dual coordinate descent. Each example
 * must beat every other class by 1, and also a class "none" that always scores 0. So a text with
 * nothing known scores 0, and one class alone can be learned.
 */
export function trainSvm(set: TrainingSet, onProgress?: (share: number) => void): LinearModel {
  const { labels, classCount } = set;
  const { parts, cells } = sharedParts(set);
  const table = new Float32Array(cells);
  const duals = labels.map((): Dual => ({ pull: 0, rivals: [], pushes: [] }));
  const scores = new Float64Array(classCount);
  const order = [...labels.keys()];
  const random = seededRandom();
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const at of shuffle(order, random)) {
      const [part, label, dual] = [parts[at] as SharedPart, labels[at] as number, duals[at] as Dual];
      if (SEARCHING_EPOCHS.includes(epoch)) {
        scoreAll(table, part, scores);
        addRivals(dual, label, scores, at);
      } else {
        for (const one of [label, ...dual.rivals]) scores[one] = scoreOne(table, part, one);
      }
      improve(table, part, label, dual, scores);
    }
    onProgress?.((epoch + 1) / EPOCHS);
  }
  return assemble(set, duals);
}

export function scoresOf(
  { classCount, offsets, classes, weights }: LinearModel,
  vector: SparseVector,
): Float64Array {
  const scores = new Float64Array(classCount);
  for (let at = 0; at < vector.ids.length; at++) {
    const id = vector.ids[at] as number;
    const value = vector.values[at] as number;
    const end = offsets[id + 1] as number;
    for (let index = offsets[id] as number; index < end; index++) {
      (scores[classes[index] as number] as number) += value * (weights[index] as number);
    }
  }
  return scores;
}

export function countUses(vectors: readonly Pick<SparseVector, 'ids'>[], featureCount: number): Int32Array {
  const uses = new Int32Array(featureCount);
  for (const { ids } of vectors)
    for (let at = 0; at < ids.length; at++) (uses[ids[at] as number] as number)++;
  return uses;
}

function sharedParts({ vectors, featureCount, classCount }: TrainingSet): {
  parts: SharedPart[];
  cells: number;
} {
  const uses = countUses(vectors, featureCount);
  const tooRare = Math.max(1, uses.toSorted().at(-1 - Math.floor(MAX_CELLS / classCount)) ?? 1);
  let cells = 0;
  const rowOf = uses.map((count) => {
    if (count <= tooRare) return -1;
    cells += classCount;
    return cells - classCount;
  });
  const parts = vectors.map(({ ids, values }) => {
    const part = { rows: new Int32Array(ids.length), values: new Float32Array(ids.length) };
    let [size, squaredLength] = [0, 0];
    for (let at = 0; at < ids.length; at++) {
      const [row, value] = [rowOf[ids[at] as number] as number, values[at] as number];
      if (row < 0) continue;
      part.rows[size] = row;
      part.values[size++] = value;
      squaredLength += value * value;
    }
    return { rows: part.rows.subarray(0, size), values: part.values.subarray(0, size), squaredLength };
  });
  return { parts, cells };
}

function scoreAll(table: Float32Array, { rows, values }: SharedPart, scores: Float64Array): void {
  const count = scores.length;
  scores.fill(0);
  // Training spends most of its time here, so each pass over the classes takes eight features.
  for (let at = 0; at < rows.length; at += 8) {
    const a = rows[at] ?? 0;
    const b = rows[at + 1] ?? 0;
    const c = rows[at + 2] ?? 0;
    const d = rows[at + 3] ?? 0;
    const e = rows[at + 4] ?? 0;
    const f = rows[at + 5] ?? 0;
    const g = rows[at + 6] ?? 0;
    const h = rows[at + 7] ?? 0;
    const va = values[at] ?? 0;
    const vb = values[at + 1] ?? 0;
    const vc = values[at + 2] ?? 0;
    const vd = values[at + 3] ?? 0;
    const ve = values[at + 4] ?? 0;
    const vf = values[at + 5] ?? 0;
    const vg = values[at + 6] ?? 0;
    const vh = values[at + 7] ?? 0;
    for (let one = 0; one < count; one++) {
      (scores[one] as number) +=
        va * (table[(a + one) | 0] as number) +
        vb * (table[(b + one) | 0] as number) +
        (vc * (table[(c + one) | 0] as number) + vd * (table[(d + one) | 0] as number)) +
        (ve * (table[(e + one) | 0] as number) + vf * (table[(f + one) | 0] as number)) +
        (vg * (table[(g + one) | 0] as number) + vh * (table[(h + one) | 0] as number));
    }
  }
}

function scoreOne(table: Float32Array, { rows, values }: SharedPart, one: number): number {
  let score = 0;
  for (let at = 0; at < rows.length; at++)
    score += (values[at] as number) * (table[(rows[at] as number) + one] as number);
  return score;
}

function shift(table: Float32Array, { rows, values }: SharedPart, one: number, amount: number): void {
  if (amount === 0) return;
  for (let at = 0; at < rows.length; at++)
    (table[(rows[at] as number) + one] as number) += amount * (values[at] as number);
}

function addRivals({ rivals, pushes }: Dual, label: number, scores: Float64Array, turn: number): void {
  const bar = (scores[label] as number) - 1;
  const best: number[] = [];
  for (let step = 0; step < scores.length; step++) {
    // Starting at a different class each time spreads the ties of the first epoch.
    const one = (step + turn) % scores.length;
    const score = scores[one] as number;
    const least = best.length < NEW_RIVALS ? bar : (scores[best[NEW_RIVALS - 1] as number] as number);
    if (score <= least || one === label || rivals.includes(one)) continue;
    let place = Math.min(best.length, NEW_RIVALS - 1);
    for (; place > 0 && (scores[best[place - 1] as number] as number) < score; place--)
      best[place] = best[place - 1] as number;
    best[place] = one;
  }
  for (const one of best) {
    rivals.push(one);
    pushes.push(0);
  }
}

/** Solves exactly for one example, with all others held still. */
function improve(
  table: Float32Array,
  part: SharedPart,
  label: number,
  dual: Dual,
  scores: Float64Array,
): void {
  // What each would score without this example; a rival's includes the margin.
  const own = (scores[label] as number) - dual.pull * part.squaredLength;
  const bars = dual.rivals.map(
    (one, at) => (scores[one] as number) + (dual.pushes[at] as number) * part.squaredLength + 1,
  );
  const pushOn = (bar: number, level: number): number => Math.max(0, bar - level) / (1 + SOFTNESS);

  // The own score is where the pushes that it calls for add up to its rise. Newton's method ends in a few steps.
  let level = own;
  for (let before = Number.NaN; level !== before; ) {
    before = level;
    let [sum, slope] = level < 1 ? [own + 1 / SOFTNESS, 1 + 1 / SOFTNESS] : [own, 1];
    for (const bar of bars) {
      if (bar <= level) continue;
      sum += bar / (1 + SOFTNESS);
      slope += 1 / (1 + SOFTNESS);
    }
    level = Math.max(level, sum / slope);
  }

  let kept = 0;
  for (const [at, bar] of bars.entries()) {
    const [one, push] = [dual.rivals[at] as number, pushOn(bar, level)];
    shift(table, part, one, (dual.pushes[at] as number) - push);
    if (push === 0) continue;
    dual.rivals[kept] = one;
    dual.pushes[kept++] = push;
  }
  dual.rivals.length = dual.pushes.length = kept;
  shift(table, part, label, level - own - dual.pull);
  dual.pull = level - own;
}

function assemble({ vectors, labels, featureCount, classCount }: TrainingSet, duals: Dual[]): LinearModel {
  const terms = Array.from({ length: classCount }, (): [SparseVector, number][] => []);
  for (const [at, { pull, rivals, pushes }] of duals.entries()) {
    const vector = vectors[at] as SparseVector;
    if (pull) terms[labels[at] as number]?.push([vector, pull]);
    for (const [index, one] of rivals.entries()) terms[one]?.push([vector, -(pushes[index] as number)]);
  }
  const offsets = new Int32Array(featureCount + 1);
  const sums = new Float32Array(featureCount);
  const byClass = terms.map((ofClass) => {
    const vector = sumOf(ofClass, sums);
    for (const id of vector.ids) (offsets[id + 1] as number)++;
    return vector;
  });
  for (let id = 0; id < featureCount; id++) (offsets[id + 1] as number) += offsets[id] as number;

  const size = offsets[featureCount] as number;
  const model = { classCount, offsets, classes: new Uint16Array(size), weights: new Float32Array(size) };
  const next = offsets.slice();
  for (const [one, { ids, values }] of byClass.entries()) {
    for (let at = 0; at < ids.length; at++) {
      const index = (next[ids[at] as number] as number)++;
      model.classes[index] = one;
      model.weights[index] = values[at] as number;
    }
  }
  return model;
}

/** `sums` is working space, all zeros before and after. */
function sumOf(terms: [SparseVector, number][], sums: Float32Array): SparseVector {
  for (const [{ ids, values }, amount] of terms) {
    for (let at = 0; at < ids.length; at++)
      (sums[ids[at] as number] as number) += amount * (values[at] as number);
  }
  const found: number[] = [];
  const weights: number[] = [];
  for (const [{ ids }] of terms) {
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] as number;
      const sum = sums[id] as number;
      sums[id] = 0;
      if (Math.abs(sum) <= NEGLIGIBLE) continue;
      found.push(id);
      weights.push(sum);
    }
  }
  return { ids: new Int32Array(found), values: new Float32Array(weights) };
}
