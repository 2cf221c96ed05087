import type { Categories } from '../bot/schema/memory';
import { ownValue } from '../json';
import { fold } from '../text/fold';
import { stemmerFor } from '../text/stem';
import { stopWordsFor } from '../text/stop-words';
import { words } from '../text/words';
import type { Item } from './memory';

/** A word of a category's name or description counts for less than one of the item's own. */
const CATEGORY_WEIGHT = 0.4;

export function contentWords(text: string, locale: string): string[] {
  const stopWords = stopWordsFor(locale);
  const all = words(text).map((word) => word.text.toLowerCase());
  return [...new Set(all.filter((word) => !stopWords.has(fold(word))))];
}

/** The items that share words with a text, best first: rare words weigh most, then repeats, then recency. */
export function relevantItems(
  items: readonly Item[],
  about: string,
  categories: Categories,
  locale: string,
): Item[] {
  const stem = stemmerFor(locale);
  const termsOf = (text: string): Set<string> =>
    new Set(contentWords(text, locale).map((word) => stem(word)));
  const entries = items.map((item) => ({
    item,
    own: termsOf([item.text, ...item.contexts].join(' ')),
    shared: termsOf(`${item.category} ${ownValue(categories, item.category)?.description ?? ''}`),
    score: 0,
  }));
  for (const term of termsOf(about)) {
    const holders = entries.filter(({ own, shared }) => own.has(term) || shared.has(term));
    const rarity = Math.log(1 + entries.length / holders.length);
    for (const entry of holders) entry.score += entry.own.has(term) ? rarity : rarity * CATEGORY_WEIGHT;
  }
  return entries
    .filter(({ score }) => score > 0)
    .sort(
      (a, b) =>
        b.score - a.score || b.item.count - a.item.count || b.item.updated.localeCompare(a.item.updated),
    )
    .map(({ item }) => item);
}
