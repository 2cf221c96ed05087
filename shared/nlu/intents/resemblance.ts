import { cachedBy } from '../../cache';
import type { Token } from './tokens';

/** A text's words, each with how much it says about the topic. */
export type StemWeights = Map<string, number>;

/** How much a message looks like an intent's examples. */
export interface Resemblance {
  /** The share of the message that some example has too. */
  coverage: number;
  /** The cosine with the closest example. */
  closeness: number;
  /** How much of the message no example has, against an example's usual size. */
  surplus: number;
}

const COMMON = 0.25;
const BY_CHARACTER = /^[\p{sc=Han}\p{sc=Hangul}]/u;

export function stemWeightsOf(sentence: readonly Token[], rarityOf: (stem: string) => number): StemWeights {
  const weights: StemWeights = new Map();
  for (const { stem, isCommon } of sentence) {
    const weight = isCommon ? COMMON : 1;
    // Here a character carries meaning, and words are cut or suffixed in several ways.
    if (BY_CHARACTER.test(stem)) {
      for (const letter of stem) weights.set(letter, (weight * rarityOf(stem)) / Math.sqrt(stem.length));
    } else if (/^\d/.test(stem)) weights.set('0', rarityOf(stem) / 2);
    else weights.set(stem, weight * rarityOf(stem));
  }
  return weights;
}

/** An intent's examples by their stems, so that a message meets only those that share one with it. */
const indexOf = cachedBy((examples: readonly StemWeights[]) => {
  const uses = new Map<string, { example: number; weight: number }[]>();
  for (const [example, weights] of examples.entries()) {
    for (const [stem, weight] of weights) {
      if (!uses.has(stem)) uses.set(stem, []);
      uses.get(stem)?.push({ example, weight });
    }
  }
  const usual = examples.reduce((sum, example) => sum + totalOf(example), 0) / (examples.length || 1);
  return { uses, usual, lengths: examples.map(lengthOf) };
});

export function resemblance(message: StemWeights, examples: readonly StemWeights[]): Resemblance {
  const { uses, usual, lengths } = indexOf(examples);
  const shared = lengths.map(() => 0);
  let [explained, closeness] = [0, 0];
  for (const [stem, weight] of message) {
    const found = uses.get(stem);
    if (!found) continue;
    explained += weight;
    for (const use of found) {
      const sum = (shared[use.example] as number) + weight * use.weight;
      shared[use.example] = sum;
      closeness = Math.max(closeness, sum / (lengths[use.example] as number));
    }
  }
  const whole = totalOf(message);
  return {
    coverage: explained / (whole || 1),
    closeness: closeness / (lengthOf(message) || 1),
    surplus: Math.log1p(Math.min(5, (whole - explained) / (usual || 1))),
  };
}

function totalOf(weights: StemWeights): number {
  let total = 0;
  for (const weight of weights.values()) total += weight;
  return total;
}

function lengthOf(weights: StemWeights): number {
  return Math.hypot(...weights.values());
}
