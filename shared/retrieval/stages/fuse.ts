import type { IndexSettings } from '../../bot/schema/knowledge-index';

type FuseSettings = Pick<IndexSettings['fuse'], 'method' | 'k'>;

export interface WeightedList<Item> {
  /** Best first. */
  items: Item[];
  weight: number;
  /** The score that counts for nothing: in a list that was cut short, that of its last item. */
  floor?: number;
}

/** What each item of a list adds to its total, from 0 to 1. */
type Fuser = (list: WeightedList<{ score: number }>, settings: FuseSettings) => number[];

const fusers: Record<FuseSettings['method'], Fuser> = {
  weighted: ({ items, weight, floor = 0 }) => {
    const range = (items[0]?.score ?? 0) - floor;
    return items.map(({ score }) => (range > 0 ? (weight * Math.max(0, score - floor)) / range : weight));
  },
  reciprocal_rank: ({ items }, { k }) => items.map((_, place) => 1 / (k + place + 1)),
};

/** Merges ranked lists into one, best first. Items with the same key are one item. */
export function fuse<Item extends { score: number }>(
  lists: WeightedList<Item>[],
  keyOf: (item: Item) => unknown,
  settings: FuseSettings,
): Item[] {
  const totals = new Map<unknown, Item>();
  for (const list of lists) {
    const added = fusers[settings.method](list, settings);
    list.items.forEach((item, place) => {
      const total = totals.get(keyOf(item));
      if (total) total.score += added[place] ?? 0;
      else totals.set(keyOf(item), { ...item, score: added[place] ?? 0 });
    });
  }
  return [...totals.values()].sort((a, b) => b.score - a.score);
}
