import type { IndexStore } from '../store';
import { inverseFrequency } from './bm25';
import type { Concept } from './query';

/** Terms at most this far apart are close together. */
const NEAR = 3;

/** Measures how much of one question a run of terms holds. */
export class Matcher {
  /** Each concept's part of the question, summing to 1. Rare words weigh most, and words that the index lacks most of all. */
  readonly shares: number[];
  private readonly uses = new Map<string, { concept: number; strength: number }[]>();

  constructor(
    readonly concepts: Concept[],
    { keywords }: IndexStore,
  ) {
    const weights = concepts.map(({ term, weight, forms }) => {
      const holders =
        keywords.spreadOf(term) || Math.max(0, ...[...forms.keys()].map((form) => keywords.spreadOf(form)));
      return weight * inverseFrequency(holders, keywords.groupCount);
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    this.shares = weights.map((weight) => weight / total);
    for (const [concept, { forms }] of concepts.entries()) {
      for (const [form, strength] of forms)
        this.uses.set(form, [...(this.uses.get(form) ?? []), { concept, strength }]);
    }
  }

  match(terms: readonly string[]): Match {
    const strengths = this.concepts.map(() => 0);
    const lastSeen = this.concepts.map(() => Number.NEGATIVE_INFINITY);
    const [pairs, phrases] = [new Set<number>(), new Set<number>()];
    for (let at = 0; at < terms.length; at++) {
      for (const { concept, strength } of this.uses.get(terms[at] as string) ?? NONE) {
        strengths[concept] = Math.max(strengths[concept] as number, strength);
        for (const neighbour of [concept - 1, concept + 1]) {
          const gap = at - (lastSeen[neighbour] ?? Number.NEGATIVE_INFINITY);
          if (gap > 0 && gap <= NEAR) pairs.add(Math.min(concept, neighbour));
        }
        if (lastSeen[concept - 1] === at - 1) phrases.add(concept - 1);
        lastSeen[concept] = at;
      }
    }
    return { strengths, pairs, phrases };
  }

  /** The share of the question that the matches hold between them. */
  coverage(...matches: Match[]): number {
    let sum = 0;
    for (let concept = 0; concept < this.shares.length; concept++) {
      let strongest = 0;
      for (const { strengths } of matches) strongest = Math.max(strongest, strengths[concept] as number);
      sum += strongest * (this.shares[concept] as number);
    }
    return sum;
  }

  /** The share of the question's neighbouring words that a match's `pairs` or `phrases` hold. */
  closeness(pairs: Set<number>): number {
    let sum = 0;
    for (const first of pairs) sum += ((this.shares[first] ?? 0) + (this.shares[first + 1] ?? 0)) / 2;
    return sum;
  }
}

export interface Match {
  /** How well each concept is matched, from 0 to 1. */
  strengths: number[];
  /** The concepts that are found near the next one. */
  pairs: Set<number>;
  /** Those that the next one directly follows, as in the name of a setting or an error message. */
  phrases: Set<number>;
}

const NONE: readonly never[] = [];

export function combine(matches: Match[]): Match {
  const [first = { strengths: [], pairs: new Set<number>(), phrases: new Set<number>() }, ...others] =
    matches;
  if (others.length === 0) return first;
  const all = {
    strengths: [...first.strengths],
    pairs: new Set(first.pairs),
    phrases: new Set(first.phrases),
  };
  for (const { strengths, pairs, phrases } of others) {
    for (let at = 0; at < strengths.length; at++)
      all.strengths[at] = Math.max(all.strengths[at] ?? 0, strengths[at] ?? 0);
    for (const pair of pairs) all.pairs.add(pair);
    for (const phrase of phrases) all.phrases.add(phrase);
  }
  return all;
}

/** A weighted sum of named measurements. */
export function weigh<Name extends string>(
  signs: Record<NoInfer<Name>, number>,
  weights: Record<Name, number>,
): number {
  let sum = 0;
  for (const name in weights) sum += signs[name] * weights[name];
  return sum;
}
