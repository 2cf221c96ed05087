import { seededRandom, shuffle } from '../../random/seeded';

/**
 * A linear-chain conditional random field over BIO tags. Tag 0 is outside any entity; type `t` begins
 * with tag `2t + 1` and goes on with `2t + 2`.
 */
export interface Crf {
  tagCount: number;
  /** Feature `f` has the weights from `offsets[f]` up to `offsets[f + 1]`, for the tags it was seen with. */
  offsets: Int32Array;
  tags: Int32Array;
  weights: Float32Array;
  /** From row to column; the last row is the start of the text. */
  transitions: Float32Array;
}

export interface Sentence {
  /** For each position, its features. */
  features: Int32Array[];
  /** The tags that the sentence may use, 0 among them. */
  allowed: Int32Array;
}

export interface TaggedSentence extends Sentence {
  gold: number[];
  /** The features that each position has left when its word is made out to be new. */
  unseen: Int32Array[];
}

const LEARNING_RATE = 0.15;
const SHRINKAGE = 0.002;
/** How often an entity's words are hidden, so that its context has to be learned too. */
const HIDDEN_SHARE = 0.35;

const NONE = new Int32Array();

export function trainCrf(sentences: TaggedSentence[], featureCount: number, tagCount: number): Crf {
  const crf = emptyCrf(sentences, featureCount, tagCount);
  const step = { weights: adagrad(crf.weights), transitions: adagrad(crf.transitions) };
  const random = seededRandom();
  const epochs = Math.round(Math.min(40, Math.max(6, 40_000 / sentences.length)));
  const order = [...sentences];
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const sentence of shuffle(order, random)) {
      let hidden = false;
      const features = sentence.features.map((all, at) => {
        const tag = sentence.gold[at] ?? 0;
        if (tag % 2 || !tag) hidden = random() < (tag ? HIDDEN_SHARE : HIDDEN_SHARE / 5);
        return hidden ? (sentence.unseen[at] ?? all) : all;
      });
      learn(crf, { ...sentence, features }, step);
    }
  }
  return crf;
}

function emptyCrf(sentences: TaggedSentence[], featureCount: number, tagCount: number): Crf {
  const pairs = new Set<number>();
  for (const { features, unseen, gold } of sentences) {
    for (const [at, tag] of gold.entries()) {
      for (const feature of features[at] ?? NONE) pairs.add(feature * tagCount + tag);
      for (const feature of unseen[at] ?? NONE) pairs.add(feature * tagCount + tag);
    }
  }
  for (let feature = 0; feature < featureCount; feature++) pairs.add(feature * tagCount);
  const sorted = Float64Array.from(pairs).sort();
  const offsets = new Int32Array(featureCount + 1);
  for (const [at, pair] of sorted.entries()) offsets[Math.floor(pair / tagCount) + 1] = at + 1;
  return {
    tagCount,
    offsets,
    tags: Int32Array.from(sorted, (pair) => pair % tagCount),
    weights: new Float32Array(sorted.length),
    transitions: new Float32Array((tagCount + 1) * tagCount),
  };
}

type Step = (index: number, gradient: number) => void;

function adagrad(weights: Float32Array): Step {
  const squares = new Float32Array(weights.length).fill(0.01);
  return (index, gradient) => {
    const weight = weights[index] as number;
    const total = gradient - SHRINKAGE * weight;
    const square = (squares[index] as number) + total * total;
    squares[index] = square;
    weights[index] = weight + (LEARNING_RATE * total) / Math.sqrt(square);
  };
}

function learn(crf: Crf, sentence: TaggedSentence, step: Record<'weights' | 'transitions', Step>): void {
  const { allowed, features, gold } = sentence;
  const size = allowed.length;
  const lattice = latticeOf(crf, sentence);
  const { forward, backward, scales, emissions, moves, slots } = lattice;
  const moveErrors = new Float64Array(moves.length);
  const errors = new Float64Array(size);
  let previous = size;
  for (const [at, tag] of gold.entries()) {
    const right = slots[tag] as number;
    const row = at * size;
    for (let to = 0; to < size; to++) errors[to] = Number(to === right) - chanceOf(lattice, row + to);
    const wasRight = previous;
    previous = right;
    if ((errors[right] as number) < 0.002) continue;

    for (const feature of features[at] ?? NONE) {
      for (
        let index = crf.offsets[feature] as number;
        index < (crf.offsets[feature + 1] as number);
        index++
      ) {
        const error = errors[slots[crf.tags[index] as number] as number] ?? 0;
        if (Math.abs(error) > 0.001) step.weights(index, error);
      }
    }
    (moveErrors[wasRight * size + right] as number) += 1;
    for (let from = at ? 0 : size; from < (at ? size : size + 1); from++) {
      const before = (at ? (forward[row - size + from] as number) : 1) / (scales[at] as number);
      for (let to = 0; to < size; to++) {
        const onward = (emissions[row + to] as number) * (backward[row + to] as number);
        (moveErrors[from * size + to] as number) -= before * (moves[from * size + to] as number) * onward;
      }
    }
  }
  for (let move = 0; move < moveErrors.length; move++) {
    const error = moveErrors[move] as number;
    if (Math.abs(error) < 0.001) continue;
    const from = allowed[Math.floor(move / size)] ?? crf.tagCount;
    step.transitions(from * crf.tagCount + (allowed[move % size] as number), error);
  }
}

/** Forward-backward over the allowed tags, each known by its slot. Rows are positions. */
interface Lattice {
  slots: Int32Array;
  emissions: Float64Array;
  moves: Float64Array;
  forward: Float64Array;
  backward: Float64Array;
  scales: Float64Array;
}

function chanceOf({ forward, backward }: Lattice, cell: number): number {
  return (forward[cell] as number) * (backward[cell] as number);
}

function latticeOf(crf: Crf, { features, allowed }: Sentence): Lattice {
  const size = allowed.length;
  const slots = new Int32Array(crf.tagCount).fill(size);
  for (const [slot, tag] of allowed.entries()) slots[tag] = slot;
  const emissions = emissionsOf(crf, features, slots, size);
  const moves = movesOf(crf, allowed);
  const forward = new Float64Array(emissions.length);
  const backward = new Float64Array(emissions.length).fill(1);
  const scales = new Float64Array(features.length);

  for (let at = 0, row = 0; at < features.length; at++, row += size) {
    let total = 0;
    for (let to = 0; to < size; to++) {
      let sum = at ? 0 : (moves[size * size + to] as number);
      for (let from = 0; at && from < size; from++) {
        sum += (forward[row - size + from] as number) * (moves[from * size + to] as number);
      }
      forward[row + to] = sum * (emissions[row + to] as number);
      total += forward[row + to] as number;
    }
    scales[at] = total;
    for (let to = 0; to < size; to++) (forward[row + to] as number) /= total;
  }
  for (let at = features.length - 1, row = at * size; at > 0; at--, row -= size) {
    for (let from = 0; from < size; from++) {
      let sum = 0;
      for (let to = 0; to < size; to++) {
        sum +=
          (moves[from * size + to] as number) *
          (emissions[row + to] as number) *
          (backward[row + to] as number);
      }
      backward[row - size + from] = sum / (scales[at] as number);
    }
  }
  return { slots, emissions, moves, forward, backward, scales };
}

function emissionsOf(crf: Crf, features: Int32Array[], slots: Int32Array, size: number): Float64Array {
  const { offsets, tags, weights } = crf;
  const emissions = new Float64Array(features.length * size);
  // The last cell gathers the tags that are not allowed.
  const scores = new Float64Array(size + 1);
  for (const [at, present] of features.entries()) {
    scores.fill(0);
    for (const feature of present) {
      for (let index = offsets[feature] as number; index < (offsets[feature + 1] as number); index++) {
        (scores[slots[tags[index] as number] as number] as number) += weights[index] as number;
      }
    }
    for (let slot = 0; slot < size; slot++) emissions[at * size + slot] = Math.exp(scores[slot] as number);
  }
  return emissions;
}

function movesOf({ transitions, tagCount }: Crf, allowed: Int32Array): Float64Array {
  const size = allowed.length;
  const moves = new Float64Array((size + 1) * size);
  for (let slot = 0; slot <= size; slot++) {
    const from = allowed[slot] ?? tagCount;
    for (let next = 0; next < size; next++) {
      const to = allowed[next] as number;
      const possible = to === 0 || to % 2 === 1 || from === to || from === to - 1;
      if (possible) moves[slot * size + next] = Math.exp(transitions[from * tagCount + to] as number);
    }
  }
  return moves;
}

/** The likeliest tags, each with its chance. */
export function bestTags(crf: Crf, sentence: Sentence): { tag: number; chance: number }[] {
  const lattice = latticeOf(crf, sentence);
  const { emissions, moves } = lattice;
  const size = sentence.allowed.length;
  const cameFrom = new Int32Array(emissions.length);
  let best = new Float64Array(size + 1);
  best[size] = 1;
  for (let row = 0; row < emissions.length; row += size) {
    const next = new Float64Array(size + 1);
    for (let to = 0; to < size; to++) {
      for (let from = 0; from <= size; from++) {
        const score =
          (best[from] as number) * (moves[from * size + to] as number) * (emissions[row + to] as number);
        if (score <= (next[to] as number)) continue;
        next[to] = score;
        cameFrom[row + to] = from;
      }
    }
    const top = Math.max(...next);
    best = next.map((score) => score / top);
  }
  const path = [];
  for (let row = emissions.length - size, slot = best.indexOf(1); row >= 0; row -= size) {
    path.push({ tag: sentence.allowed[slot] ?? 0, chance: chanceOf(lattice, row + slot) });
    slot = cameFrom[row + slot] ?? 0;
  }
  return path.reverse();
}
