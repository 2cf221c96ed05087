import type { IndexStore } from '../store';
import { inverseFrequency } from './bm25';
import type { Concept } from './query';

/** How well each concept of a question is matched, from 0 to 1. */
export type Match = number[];

/** A concept that a term stands for, and how well. */
interface Use {
  concept: number;
  strength: number;
}

const SIEVE_SIZE = 2048;

/** Measures how much of one question a run of numbered terms holds. */
export class Matcher {
  /** Each concept's part of the question, summing to 1. Rare words weigh most, and words that the index lacks most of all. */
  readonly shares: number[] = [];
  private readonly uses = new Map<number, Use[]>();
  /** Marks the last bits of the question's terms. Most terms are none of them, and this says so faster than a map. */
  private readonly sieve = new Uint8Array(SIEVE_SIZE);

  constructor(
    readonly concepts: readonly Concept[],
    { keywords }: IndexStore,
  ) {
    const weights = concepts.map(({ term, weight, forms }) => {
      const holders =
        keywords.spreadOf(term) || Math.max(0, ...[...forms.keys()].map((form) => keywords.spreadOf(form)));
      return weight * inverseFrequency(holders, keywords.groupCount);
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    for (const [concept, { forms }] of concepts.entries()) {
      this.shares.push((weights[concept] as number) / total);
      for (const [form, strength] of forms) {
        const id = keywords.idOf(form);
        if (id === undefined) continue;
        if (!this.uses.get(id)?.push({ concept, strength })) this.uses.set(id, [{ concept, strength }]);
        this.sieve[id & (SIEVE_SIZE - 1)] = 1;
      }
    }
  }

  usesOf(term: number): Use[] | undefined {
    return this.sieve[term & (SIEVE_SIZE - 1)] ? this.uses.get(term) : undefined;
  }

  match(terms: Uint32Array): Match {
    const match: Match = [];
    while (match.length < this.shares.length) match.push(0);
    for (let at = 0; at < terms.length; at++) {
      const uses = this.usesOf(terms[at] as number);
      if (!uses) continue;
      for (const { concept, strength } of uses) match[concept] = Math.max(match[concept] as number, strength);
    }
    return match;
  }

  /** The share of the question that the matches hold between them. */
  coverage(...matches: Match[]): number {
    let sum = 0;
    for (let concept = 0; concept < this.shares.length; concept++) {
      let strongest = 0;
      for (let at = 0; at < matches.length; at++)
        strongest = Math.max(strongest, (matches[at] as Match)[concept] as number);
      sum += strongest * (this.shares[concept] as number);
    }
    return sum;
  }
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
