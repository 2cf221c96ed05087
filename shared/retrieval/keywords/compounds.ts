import { BoundedMap, cachedBy } from '../../cache';
import type { IndexStore } from '../store';

/** Languages that write "water pressure" as one word. */
const COMPOUNDING = new Set(['de', 'nl', 'sv', 'da', 'no']);
/** How well a term stands for another form of itself, for a sort of it, and for a thing that it describes. */
const STRENGTH = { inflected: 0.9, last: 0.85, inner: 0.7 };
const SHORTEST_PART = 4;
/** Stemmers leave some endings on, and the "ge" of a participle. */
const AFFIXES = /^(?:ge)?-(?:e?[nrt]|e|ung|ier|ing)?$/;
/** "Zurückzusetzen" and "zurückgesetzt" are forms of "zurücksetzen". */
const INFIX = /^(ab|an|auf|aus|ein|mit|nach|um|vor|weg|zuruck)(?:zu|ge)(?=.{4})/;
const MOST_REMEMBERED = 5000;

const withoutInfix = (term: string) => term.replace(INFIX, '$1');
const vocabularyOf = cachedBy(({ keywords }: IndexStore) => keywords.data.terms.map(withoutInfix));
const remembered = cachedBy((_: IndexStore) => new BoundedMap<string, [string, number][]>(MOST_REMEMBERED));

function isCompounding(term: string, { analysis }: IndexStore): boolean {
  return COMPOUNDING.has(analysis.language) && term.length >= SHORTEST_PART && !/\d/.test(term);
}

function strengthOf(term: string, other: string): number {
  const [shorter, longer] = term.length < other.length ? [term, other] : [other, term];
  if (shorter.length < SHORTEST_PART || !longer.includes(shorter)) return 0;
  if (AFFIXES.test(longer.replace(shorter, '-'))) return STRENGTH.inflected;
  if (longer === term) return 0;
  if (longer.endsWith(term)) return STRENGTH.last;
  // A short run of letters is in the middle of many words by chance.
  return longer.startsWith(term) || term.length > SHORTEST_PART + 1 ? STRENGTH.inner : 0;
}

/** The index's terms that are built on this one, as "Funkreichweite" is on "Reichweite", each with how well it stands for it. */
export function builtOn(term: string, store: IndexStore): [string, number][] {
  if (!isCompounding(term, store)) return [];
  const known = remembered(store).get(term);
  if (known) return known;
  const found: [string, number][] = [];
  const [bare, vocabulary] = [withoutInfix(term), vocabularyOf(store)];
  for (const [at, other] of store.keywords.data.terms.entries()) {
    const strength = strengthOf(bare, vocabulary[at] ?? other);
    if (strength > 0 && other !== term) found.push([other, strength]);
  }
  remembered(store).set(term, found);
  return found;
}

/** A compound that the index lacks, as the terms of its two parts. `isWord` knows words that the index may lack too. */
export function partsOf(term: string, store: IndexStore, isWord: (term: string) => boolean): string[] {
  const isKnown = (part: string) => store.keywords.spreadOf(part) > 0 || isWord(part);
  const isFound = (part: string) => isKnown(part) || builtOn(part, store).length > 0;
  if (!isCompounding(term, store) || isFound(term)) return [term];
  let best = { parts: [term], score: 0 };
  for (let at = SHORTEST_PART; at < term.length - 2; at++) {
    const [start, last] = [term.slice(0, at), term.slice(at)];
    // An "s" may link the parts.
    const stems = [start, start.replace(/s$/, '')].flatMap((text) => store.termsOf(text));
    const parts = [stems.find(isFound) ?? start, last];
    const isSure = parts.every(isFound) && parts.some(isKnown);
    const lone = parts.find((part) => part.length > SHORTEST_PART && isKnown(part));
    const score = isSure ? term.length + parts.filter(isKnown).length : last.length > 3 && lone?.length;
    if (score && score > best.score) best = { parts, score };
  }
  return best.parts;
}
