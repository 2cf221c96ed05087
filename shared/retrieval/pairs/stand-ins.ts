import { distance } from 'fastest-levenshtein';
import { BoundedMap, cachedBy } from '../../cache';
import { knowledgeWordsFor } from '../../nlu/languages/knowledge';
import type { IndexStore } from '../store';

/** How well a word stands for another that means much the same, or at most for one that is spelled much the same. */
export const ALIKE = 0.8;
const MOST_REMEMBERED = 5000;

function byMember(groups: string[][]): Map<string, string[]> {
  const others = new Map<string, string[]>();
  for (const terms of groups)
    for (const term of terms) others.set(term, [...(others.get(term) ?? []), ...terms]);
  return others;
}

const lookupsOf = cachedBy(({ analysis, termsOf, pairs }: IndexStore) => ({
  alike: byMember((knowledgeWordsFor(analysis.language)?.alike.split(',') ?? []).map(termsOf)),
  abbreviated: byMember(pairs?.abbreviations ?? []),
  known: new BoundedMap<string, Map<string, number>>(MOST_REMEMBERED),
}));

/** The term, and the pairs' own terms that may stand for it, each with how well. */
export function standInsFor(term: string, store: IndexStore): ReadonlyMap<string, number> {
  const { alike, abbreviated, known } = lookupsOf(store);
  const earlier = known.get(term);
  if (earlier) return earlier;
  const isWord = (short: string) => alike.has(short) || store.isLight(short);
  const found = new Map([[term, 1]]);
  const add = (form: string, strength: number) => found.set(form, Math.max(strength, found.get(form) ?? 0));
  for (const other of store.pairs?.texts.terms ?? []) {
    if (alike.get(term)?.includes(other)) add(other, ALIKE);
    // "Takeaway" has nothing to do with "take".
    const strength =
      other !== term && store.isLight(other) && other.length < term.length
        ? 0
        : spellingLikeness(term, other, isWord);
    if (strength > 0) for (const form of [other, ...(abbreviated.get(other) ?? [])]) add(form, strength);
  }
  known.set(term, found);
  return found;
}

/** Whether a stand-in is the term itself, perhaps misspelt or in a compound, and so more than a synonym or a prefix. */
export function isSameWord(term: string, form: string): boolean {
  const isSlip = Math.min(term.length, form.length) >= 5 && distance(term, form) <= 2 && term[0] === form[0];
  return isSlip || spellingLikeness(term, form, () => true) === ALIKE;
}

/** One is short for the other, or is a part of it as in a compound, or they differ only in their endings. */
function spellingLikeness(a: string, b: string, isWord: (term: string) => boolean): number {
  if (a === b) return ALIKE;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  // "Doc" is short for "document", but "car" is not short for "card" or "carpet".
  if (shorter.length < 3 || (shorter.length === 3 && (longer.length < 6 || isWord(shorter)))) return 0;
  const isAlike =
    longer.startsWith(shorter.slice(0, 6)) ||
    (shorter.length >= 4 && longer.endsWith(shorter)) ||
    (shorter.length >= 5 && longer.includes(shorter));
  // The shorter the word, the likelier that this is chance.
  return isAlike && !/\d/.test(shorter) ? ALIKE * Math.min(1, (shorter.length - 1) / 4) : 0;
}
