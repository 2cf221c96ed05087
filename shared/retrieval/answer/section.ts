import type { Span } from '../../text/span';
import type { Entry } from '../entries';
import { readQuery } from '../keywords/query';
import type { Mask } from '../ranking';
import { documentOf, type KnowledgeIndex } from '../store';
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
  const [entry, rival] = store.entries.sections.filter(({ label, chunk }) => {
    const terms = store.termsOf(label);
    return (
      (!allowed || allowed[chunk]) && concepts.every(({ forms }) => terms.some((term) => forms.has(term)))
    );
  });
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

export function holdsPairs(section: Entry, { store }: KnowledgeIndex): boolean {
  return store.entries.pairs.some(
    ({ document, start }) => document === section.document && start >= section.start && start < section.end,
  );
}
