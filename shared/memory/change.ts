import type { Categories } from '../bot/schema/memory';
import { ReparteeError } from '../errors';
import { ownValue } from '../json';
import { fold } from '../text/fold';
import { oneLine } from '../text/wording';
import { words } from '../text/words';
import type { Change, Item, Memory } from './memory';
import { SIMILAR_PERCENT, similarity, textKey } from './similarity';

const MAX_TEXT = 500;
const MAX_CONTEXTS = 10;
const MAX_MATCHES = 5;
const ID_WORDS = 4;

export type NearMatch = { id: string; text: string; percent: number };

export interface MemoryUpdate {
  status: 'added' | 'repeated' | 'rewritten' | 'forgotten' | 'similar' | 'full' | 'missing' | 'empty';
  message: string;
  matches: NearMatch[];
}

export interface ChangedItems {
  /** The same list as before when the change was turned back. */
  items: Item[];
  outcome: MemoryUpdate;
}

type Upsert = Extract<Change, { op: 'upsert' }>;

export function limitOf(categories: Categories, name: string): number {
  const category = ownValue(categories, name);
  if (category) return category.limit;
  const known = Object.keys(categories).join(', ') || 'none';
  throw new ReparteeError(
    'unknown_category',
    `There is no memory category "${name}". The bot has: ${known}.`,
  );
}

export function nearMatches(items: readonly Item[], text: string): NearMatch[] {
  return items
    .map((item) => ({ id: item.id, text: item.text, percent: similarity(item.text, text) }))
    .filter(({ percent }) => percent >= SIMILAR_PERCENT)
    .sort((a, b) => b.percent - a.percent)
    .slice(0, MAX_MATCHES);
}

export function freeId(wanted: string, siblings: readonly Item[]): string {
  const taken = new Set(siblings.map(({ id }) => id));
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${wanted}_${number}`;
  return id;
}

/** Applies a change by the rules, or says why not. */
export function applyChange(
  items: Item[],
  change: Change,
  categories: Categories,
  now: string,
): ChangedItems {
  return change.op === 'forget'
    ? forget(items, change)
    : upsert(items, change, limitOf(categories, change.category), now);
}

/** Applies changes that were accepted on a copy. None is turned back, even if the original has filled up since. */
export function withChanges(memory: Memory, changes: readonly Change[], now: string): Memory {
  const apply = (items: Item[], change: Change): Item[] =>
    (change.op === 'forget'
      ? forget(items, change)
      : upsert(items, { ...change, force: true }, Infinity, now)
    ).items;
  return { ...memory, items: changes.reduce(apply, memory.items) };
}

function applied(
  items: Item[],
  status: MemoryUpdate['status'],
  message: string,
  matches: NearMatch[] = [],
): ChangedItems {
  return { items, outcome: { status, message, matches } };
}

function forget(items: Item[], { category, id }: { category: string; id: string }): ChangedItems {
  const found = items.find((item) => item.category === category && item.id === id);
  if (!found) return applied(items, 'missing', `"${category}" has no item "${id}".`);
  const rest = items.filter((item) => item !== found);
  return applied(rest, 'forgotten', `Forgot "${found.text}".`);
}

function upsert(items: Item[], change: Upsert, limit: number, now: string): ChangedItems {
  const { category, id, force } = change;
  const text = oneLine(change.text);
  if (text === '') return applied(items, 'empty', 'There is no text to remember.');
  if (text.length > MAX_TEXT)
    throw new ReparteeError('memory_too_large', `An item of memory may hold ${MAX_TEXT} characters.`);

  const siblings = items.filter((item) => item.category === category);
  const isSame = (item: Item): boolean => textKey(item.text) === textKey(text);
  const known = siblings.find((item) => (id === undefined ? isSame(item) : item.id === id));
  const given = (change.contexts ?? []).map((context) => context.trim().slice(0, MAX_TEXT)).filter(Boolean);
  const contexts = [...new Set([...(known?.contexts ?? []), ...given])].slice(-MAX_CONTEXTS);
  if (known) {
    const isRepeat = isSame(known) && (id === undefined || known.text === text);
    const next = { ...known, contexts, updated: now, ...(isRepeat ? { count: known.count + 1 } : { text }) };
    const changed = items.map((item) => (item === known ? next : item));
    return isRepeat
      ? applied(changed, 'repeated', `"${known.text}" has now come up ${next.count} times.`)
      : applied(changed, 'rewritten', `"${known.text}" is now "${text}".`);
  }
  if (id !== undefined) return applied(items, 'missing', `"${category}" has no item "${id}".`);

  const matches = force ? [] : nearMatches(siblings, text);
  if (matches.length > 0) {
    const listed = matches.map((match) => `"${match.text}" (${match.percent}%)`).join(', ');
    return applied(items, 'similar', `Not added: "${text}" is like ${listed}.`, matches);
  }
  if (siblings.length >= limit)
    return applied(items, 'full', `Not added: "${category}" is full, with ${siblings.length} of ${limit}.`);
  const slug = words(fold(text))
    .slice(0, ID_WORDS)
    .map((word) => word.text);
  const item = { category, id: freeId(slug.join('_') || 'item', siblings), text, contexts, count: 1 };
  return applied([...items, { ...item, created: now, updated: now }], 'added', `Added "${text}".`);
}
