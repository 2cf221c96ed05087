import { fold } from '../text/fold';

/** A text with a name for the place where it stands. */
interface Placed {
  text: string;
  at: string | undefined;
}

const LEAST_LIKENESS = 0.5;
/** The same place is enough by itself, but loses to a text that has moved and is still much alike. */
const SAME_PLACE = LEAST_LIKENESS;
const MOST_COMPARISONS = 250_000;

function trigramsOf(text: string): Set<string> {
  const padded = `  ${fold(text)} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, at) => padded.slice(at, at + 3)));
}

function likeness(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const trigram of a) if (b.has(trigram)) shared++;
  return (2 * shared) / (a.size + b.size);
}

/** For each new text that is a rewording of one that has gone, that earlier text. */
export function pairUp<Gone extends Placed, New extends Placed>(
  gone: readonly Gone[],
  added: readonly New[],
): Map<New, Gone> {
  const pairs = new Map<New, Gone>();
  if (gone.length === 0) return pairs;
  const comparesWords = gone.length * added.length <= MOST_COMPARISONS;
  const earlier = gone.map((one) => ({ one, trigrams: trigramsOf(one.text) }));
  const candidates = added.flatMap((now) => {
    const own = trigramsOf(now.text);
    return earlier.flatMap(({ one, trigrams }) => {
      const score = (comparesWords ? likeness(own, trigrams) : 0) + (one.at === now.at ? SAME_PLACE : 0);
      return score >= LEAST_LIKENESS ? { now, one, score } : [];
    });
  });
  const taken = new Set<Gone>();
  for (const { now, one } of candidates.sort((a, b) => b.score - a.score)) {
    if (pairs.has(now) || taken.has(one)) continue;
    pairs.set(now, one);
    taken.add(one);
  }
  return pairs;
}
