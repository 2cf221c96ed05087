import type { Span } from '../../text/span';
import { type Entry, entriesIn } from '../entries';
import { type Concept, readQuery } from '../keywords/query';
import type { Mask } from '../ranking';
import { heightOf, rowOf } from '../sparse';
import { documentOf, type IndexStore, type KnowledgeIndex } from '../store';
import { statementsOf } from './statements';
import { openingOf } from './whole';

const MOST_WORDS = 3;

export interface AskedSection {
  index: KnowledgeIndex;
  entry: Entry;
  opening: Span;
  hasTable: boolean;
}

/**
 * The one section whose heading has all that a short message names, as "Booking" has for "how do I book?". A heading
 * that says more fits only above a table, where no single row answers a general question.
 */
export function sectionAskedFor(
  question: string,
  index: KnowledgeIndex,
  allowed?: Mask,
): AskedSection | undefined {
  const { store, settings } = index;
  const concepts = readQuery(question, store, settings.keywords).filter(({ term }) => !store.isLight(term));
  if (concepts.length === 0 || concepts.length > MOST_WORDS) return undefined;
  const [entry, rival] = sectionsWith(concepts, store).filter(({ chunk }) => !allowed || allowed[chunk]);
  if (!entry || rival || holdsPairs(entry, index)) return undefined;
  const { text } = documentOf(store, entry.chunk);
  const opening = openingOf(text, entry.answer);
  if (!opening) return undefined;
  const hasTable = statementsOf(text.slice(opening.start, opening.end)).some(({ isRow }) => isRow);
  const isNamed = (term: string) => store.isLight(term) || concepts.some(({ forms }) => forms.has(term));
  return hasTable || store.termsOf(entry.label).every(isNamed)
    ? { index, entry, opening, hasTable }
    : undefined;
}

/** The sections whose labels have some form of every concept. */
function sectionsWith(concepts: Concept[], { keywords, labelled, entries }: IndexStore): Entry[] {
  const [first = [], ...others] = concepts.map(({ forms }) => {
    const ids = [...forms.keys()].flatMap((form) => keywords.idOf(form) ?? []);
    return new Set(ids.flatMap((id) => (id < heightOf(labelled) ? [...rowOf(labelled, id).columns] : [])));
  });
  return [...first]
    .filter((at) => others.every((set) => set.has(at)))
    .map((at) => entries.sections[at] as Entry);
}

export function holdsPairs(section: Entry, { store }: KnowledgeIndex): boolean {
  return entriesIn(store.entries.pairs, section.document).some(
    ({ start }) => start >= section.start && start < section.end,
  );
}
