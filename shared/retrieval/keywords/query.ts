import { distance } from 'fastest-levenshtein';
import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { BoundedMap, cachedBy } from '../../cache';
import { foldCase } from '../../text/fold';
import { words } from '../../text/words';
import type { IndexStore } from '../store';
import { PAIR_MARK } from './analyser';
import { builtOn, partsOf } from './compounds';
import { lexiconFor } from './lexicon';

/** One word of a question, with the terms that may stand for it in a document. */
export interface Concept {
  term: string;
  /** 1, or less for a word that says little about any topic. */
  weight: number;
  /** How well each term stands for it, up to 1. Only terms that the index has. */
  forms: Map<string, number>;
}

export const LIGHT_WEIGHT = 0.4;
/** Pairs of characters overlap, and one that no document has probably spans two words. */
const PAIR_WEIGHT = { known: 0.5, unknown: 0.15 };
/** How well another term stands for the one that was typed. */
const STRENGTH = { everydaySynonym: 0.6, ownSynonym: 0.9, implied: 0.85, correction: 0.7 };
/** In a search, stand-ins count this much less when the documents have the word itself. */
const SPARE = 0.5;
const MOST_CONCEPTS = 200;
/** Enough for the turns that are under way at one time. */
const MOST_IN_HAND = 32;

type Settings = IndexSettings['keywords'];

const readerOf = cachedBy((store: IndexStore) =>
  cachedBy((settings: Settings) => ({
    ownSynonyms: readSynonyms(settings.synonyms, store),
    inHand: new BoundedMap<string, Concept[]>(MOST_IN_HAND),
  })),
);

/** Every stage of an answer asks for the question's concepts, so they are worked out once and must not be changed. */
export function readQuery(text: string, store: IndexStore, settings: Settings): readonly Concept[] {
  const { inHand } = readerOf(store)(settings);
  const concepts = inHand.get(text) ?? conceptsOf(text, store, settings);
  inHand.set(text, concepts);
  return concepts;
}

function conceptsOf(text: string, store: IndexStore, settings: Settings): Concept[] {
  const light = lightTerms(store);
  const concepts = new Map<string, Concept>();
  const isWord = (term: string) => everydayTerms(store).has(term) || store.isLight(term);
  // "Adress" must reach the synonyms of "address", even if no document has that word.
  const respelt = (term: string) =>
    (settings.typos &&
      term.length >= SHORTEST_CORRECTED &&
      !isWord(term) &&
      store.keywords.spreadOf(term) === 0 &&
      everydayBySingles(store).get(singles(term))) ||
    term;
  const typed = [...new Set(store.termsOf(text).map(respelt))].slice(0, MOST_CONCEPTS);
  for (const term of typed.flatMap((whole) => partsOf(whole, store, isWord))) {
    const forms = new Map(store.keywords.spreadOf(term) > 0 ? [[term, 1]] : []);
    for (const [form, strength] of store.isLight(term) ? [] : builtOn(term, store)) forms.set(form, strength);
    concepts.set(term, { term, weight: light.has(term) ? LIGHT_WEIGHT : weightOf(term, forms), forms });
  }
  const spoken = ` ${words(foldCase(text))
    .map((word) => word.text)
    .join(' ')} `;
  addSynonyms(concepts, spoken, store, everydaySynonyms(store), STRENGTH.everydaySynonym);
  addSynonyms(concepts, spoken, store, readerOf(store)(settings).ownSynonyms, STRENGTH.ownSynonym);
  for (const { term, forms } of concepts.values()) {
    const meant =
      settings.typos && forms.size === 0 && !light.has(term) ? nearestTerm(term, store) : undefined;
    if (meant) forms.set(meant, STRENGTH.correction);
  }
  return [...concepts.values()];
}

function weightOf(term: string, forms: Concept['forms']): number {
  if (!term.startsWith(PAIR_MARK)) return 1;
  return forms.size > 0 ? PAIR_WEIGHT.known : PAIR_WEIGHT.unknown;
}

/** Each term's weight in a search. */
export function termWeights(concepts: readonly Concept[], store: IndexStore): Map<string, number> {
  const { keywords } = store;
  const weights = new Map<string, number>();
  for (const { term, weight, forms } of concepts) {
    for (const [form, strength] of forms) {
      // A rare synonym must not count for more than the common word that was asked about.
      const cap = Math.min(1, keywords.idf(term) / keywords.idf(form));
      const spare = form !== term && forms.has(term) ? SPARE : 1;
      weights.set(form, Math.max(weights.get(form) ?? 0, weight * strength * cap * spare));
    }
  }
  return weights;
}

interface Synonym {
  phrase: string;
  terms: string[];
  /** A phrase may be split, as in "send them back". One that is mostly stop words must be there like this. */
  literal?: string;
}

interface Synonyms {
  groups: Synonym[][];
  /** The places of the groups that have each term, and each literal phrase. */
  withTerm: Map<string, number[]>;
  literals: { literal: string; at: number }[];
}

const lightTerms = cachedBy(
  (store: IndexStore) => new Set(store.termsOf(lexiconFor(store.analysis.language).light)),
);
const everydaySynonyms = cachedBy((store: IndexStore) =>
  readSynonyms(lexiconFor(store.analysis.language).synonyms, store),
);

const everydayTerms = cachedBy((store: IndexStore) => new Set(everydaySynonyms(store).withTerm.keys()));

const singles = (term: string): string => term.replace(/(.)\1/g, '$1');
const everydayBySingles = cachedBy(
  (store: IndexStore) => new Map([...everydayTerms(store)].map((term) => [singles(term), term])),
);

function readSynonyms(given: string[][], store: IndexStore): Synonyms {
  const groups = given.map((group) =>
    group.map((written) => {
      const [phrase, terms] = [foldCase(written), store.termsOf(written)];
      return { phrase, terms, literal: terms.length < phrase.split(' ').length ? ` ${phrase} ` : undefined };
    }),
  );
  const withTerm = new Map<string, number[]>();
  for (const [at, group] of groups.entries())
    for (const term of group.flatMap(({ terms }) => terms))
      withTerm.set(term, [...(withTerm.get(term) ?? []), at]);
  const literals = groups.flatMap((group, at) =>
    group.flatMap(({ literal }) => (literal ? { literal, at } : [])),
  );
  return { groups, withTerm, literals };
}

function addSynonyms(
  concepts: Map<string, Concept>,
  spoken: string,
  store: IndexStore,
  { groups, withTerm, literals }: Synonyms,
  strength: number,
): void {
  const light = lightTerms(store);
  const isSaid = (term: string) => concepts.has(term);
  const isAsked = ({ literal, terms }: Synonym) => (literal ? spoken.includes(literal) : terms.every(isSaid));
  const touched = new Set(literals.filter(({ literal }) => spoken.includes(literal)).map(({ at }) => at));
  for (const term of concepts.keys()) for (const at of withTerm.get(term) ?? []) touched.add(at);
  for (const at of [...touched].sort((a, b) => a - b)) {
    const group = groups[at] ?? [];
    const asked = group.filter(isAsked);
    if (asked.length === 0) continue;
    const forms = group
      .flatMap(({ phrase, terms }) => (phrase.includes(' ') && strength < STRENGTH.ownSynonym ? [] : terms))
      .flatMap((form) => [form, ...builtOn(form, store).map(([built]) => built)])
      .filter((form) => store.keywords.spreadOf(form) > 0 && !light.has(form));
    const terms = asked.flatMap((each) => each.terms);
    // "Where is" has no terms, yet asks for something. It matters most when little else is said.
    if (terms.length === 0 && asked[0] && forms.length > 0) {
      const term = asked[0].phrase;
      const implied = new Map(forms.map((form) => [form, STRENGTH.implied]));
      concepts.set(term, { term, weight: concepts.size > 1 ? LIGHT_WEIGHT : 1, forms: implied });
    }
    for (const concept of terms.flatMap((term) => concepts.get(term) ?? [])) {
      for (const form of forms) concept.forms.set(form, Math.max(strength, concept.forms.get(form) ?? 0));
    }
  }
}

const SHORTEST_CORRECTED = 5;
const termsByInitial = cachedBy((store: IndexStore) => {
  const groups = new Map<string, string[]>();
  for (const term of store.keywords.data.terms) {
    if (!/\d/.test(term) && !groups.get(term.charAt(0))?.push(term)) groups.set(term.charAt(0), [term]);
  }
  return groups;
});

/** The commonest term that is one slip of the keyboard away. Numbers and codes are never corrected. */
function nearestTerm(typed: string, store: IndexStore): string | undefined {
  if (typed.length < SHORTEST_CORRECTED || /\d/.test(typed)) return undefined;
  const near = (termsByInitial(store).get(typed.charAt(0)) ?? []).filter((term) => isSlip(typed, term));
  return near.sort((a, b) => store.keywords.spreadOf(b) - store.keywords.spreadOf(a))[0];
}

function isSlip(typed: string, term: string): boolean {
  const shorter = typed.length < term.length ? typed : term;
  const longer = typed.length < term.length ? term : typed;
  // A slip in an ending keeps the stemmer from removing it.
  if (shorter.length >= 6 && longer.length - shorter.length <= 4 && longer.startsWith(shorter)) return true;
  if (longer.length - shorter.length > 1) return false;
  const edits = distance(typed, term);
  if (edits === 2) return [...typed].sort().join('') === [...term].sort().join('');
  // Among short words, one changed letter too often makes another real word.
  return edits === 1 && longer.length >= 6;
}
