import type { Bot } from '../bot/bot';
import { cardsOf } from '../bot/graph/cards';
import { linksOf } from '../bot/graph/links';
import { cachedBy } from '../cache';
import { hashOf } from '../random/hash';
import { placeKey } from '../testing/tally';

/**
 * The key that each row's traffic is stored under, by its `placeKey`. A place is a position in a file, which
 * moves with every edit; the key is what the row shows, so a release's traffic finds its row in the draft.
 */
export const rowKeysOf = cachedBy((bot: Bot): ReadonlyMap<string, string> => {
  const keys = new Map<string, string>();
  for (const { id, rows } of cardsOf(bot).values()) {
    const seen = new Map<string, number>();
    for (const { kind, trigger, title, place } of rows) {
      // A title may list hundreds of keywords, and a key must fit a database's index.
      const name = [id, trigger ?? (kind === 'hook' ? place.path.at(-1) : kind), hashOf(title)].join('|');
      const earlier = seen.get(name) ?? 0;
      seen.set(name, earlier + 1);
      keys.set(placeKey(place), `${name}|${earlier}`);
    }
  }
  return keys;
});

/** The key of each link's edge, by the link's id. The links that one edge draws share it. */
export const edgeKeysOf = cachedBy((bot: Bot): ReadonlyMap<string, string> => {
  const keys = new Map<string, string>();
  for (const { id, from, row, kind, to } of linksOf(bot)) {
    const source = cardsOf(bot)
      .get(from)
      ?.rows.find((each) => each.id === row);
    if (source) keys.set(id, [rowKeysOf(bot).get(placeKey(source.place)), kind, to].join('|'));
  }
  return keys;
});
