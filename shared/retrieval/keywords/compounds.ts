import { holdersOf, rowOf, type Sparse } from '../sparse';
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

/** Which terms hold each run of `SHORTEST_PART` letters. Any two terms of which one is built on the other share a run. */
export interface Compounds {
  runs: Map<string, number>;
  holders: Sparse;
}

const withoutInfix = (term: string) => term.replace(INFIX, '$1');

export function indexCompounds(terms: string[], language: string): Compounds | undefined {
  if (!COMPOUNDING.has(language)) return undefined;
  const runs = new Map<string, number>();
  const runsOf = (term: string) =>
    Array.from({ length: term.length - SHORTEST_PART + 1 }, (_, at) => {
      const run = term.slice(at, at + SHORTEST_PART);
      return runs.get(run) ?? runs.set(run, runs.size).size - 1;
    });
  return { runs, holders: holdersOf(terms.map(withoutInfix).map(runsOf)) };
}

function isCompounding(term: string, { compounds }: IndexStore): boolean {
  return compounds !== undefined && term.length >= SHORTEST_PART && !/\d/.test(term);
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
  if (!store.compounds || !isCompounding(term, store)) return [];
  const { runs, holders } = store.compounds;
  const bare = withoutInfix(term);
  // A longer term has this one's first run. So has a shorter one, unless it lacks the "ge".
  const near = (bare.startsWith('ge') ? [0, 2] : [0]).flatMap((at) => {
    const run = runs.get(bare.slice(at, at + SHORTEST_PART));
    return run === undefined ? [] : [...rowOf(holders, run).columns];
  });
  const found: [string, number][] = [];
  for (const id of new Set(near.sort((a, b) => a - b))) {
    const other = store.keywords.data.terms[id] as string;
    const strength = strengthOf(bare, withoutInfix(other));
    if (strength > 0 && other !== term) found.push([other, strength]);
  }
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
