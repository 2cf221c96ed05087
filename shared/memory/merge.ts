import type { Categories } from '../bot/schema/memory';
import { groupBy } from '../group-by';
import { ownValue } from '../json';
import { freeId } from './change';
import { KEPT_CONVERSATIONS, latestConversations, type Memory } from './memory';
import { textKey } from './similarity';

/** Adds imported memory, and drops no item. Importing the same again changes nothing. */
export function mergeMemory(
  held: Memory,
  given: Memory,
  categories: Categories,
): { memory: Memory; warnings: string[] } {
  const items = [...held.items];
  const keys = new Map(items.map((item, index) => [`${item.category}/${textKey(item.text)}`, index]));
  for (const item of given.items) {
    const key = `${item.category}/${textKey(item.text)}`;
    const index = keys.get(key) ?? items.length;
    const known = items[index];
    keys.set(key, index);
    const siblings = items.filter(({ category }) => category === item.category);
    items[index] = known
      ? {
          ...known,
          contexts: [...new Set([...known.contexts, ...item.contexts])],
          count: Math.max(known.count, item.count),
          created: (item.created < known.created ? item : known).created,
          updated: (item.updated > known.updated ? item : known).updated,
        }
      : { ...item, id: freeId(item.id, siblings) };
  }

  const byTurns = [...held.conversations, ...given.conversations].sort((a, b) => a.turns - b.turns);
  const conversations = [...new Map(byTurns.map((one) => [one.id, one])).values()];
  const warnings = [...groupBy(items, (item) => item.category)].flatMap(([name, { length }]) => {
    const limit = ownValue(categories, name)?.limit;
    if (limit === undefined) return [`"${name}" is not a category of this bot. Declare it to use its items.`];
    return length > limit
      ? [`"${name}" holds ${length} items, over its limit of ${limit}, and takes no more.`]
      : [];
  });
  if (conversations.length > KEPT_CONVERSATIONS)
    warnings.push(`Only the latest ${KEPT_CONVERSATIONS} of ${conversations.length} conversations are kept.`);
  return { memory: { items, conversations: latestConversations(conversations) }, warnings };
}
