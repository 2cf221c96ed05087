import type { IndexStore } from '../store';

/** A word is all over the documents when this many sections have it, and nearly this share of them. */
const COMMON = { least: 3, share: 0.15, slack: 2 };

/** Whether a term narrows down what is asked about. At a vet's, "cat" does not. */
export function isTelling(term: string, { keywords, isLight }: IndexStore): boolean {
  return (
    !isLight(term) &&
    keywords.spreadOf(term) < Math.max(COMMON.least, keywords.groupCount * COMMON.share - COMMON.slack)
  );
}
