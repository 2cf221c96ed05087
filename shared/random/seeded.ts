import { hashOf } from './hash';

/** Numbers from 0 up to 1 that are the same on every run, so that training is too. */
export function seededRandom(seed = 1): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function shuffle<Item>(items: Item[], random: () => number): Item[] {
  for (let at = items.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    [items[at], items[other]] = [items[other] as Item, items[at] as Item];
  }
  return items;
}

/**
 * The random numbers of one turn. The seed is hashed, because neighbouring seeds would start alike.
 * Stored turns and tests replay with this sequence, so neither the generator nor the hash may change.
 */
export function turnRandom(seed: number): () => number {
  return seededRandom(hashOf(String(seed)));
}
