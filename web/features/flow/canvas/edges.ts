import type { Bot } from '@repartee/shared/bot/bot';
import { type Link, linksOf } from '@repartee/shared/bot/graph/links';
import { cachedBy } from '@repartee/shared/cache';

export function edgeIdOf({ from, row, kind, to }: Link): string {
  return `${from} ${row} ${kind} ${to}`;
}

/** The name in a card's id. */
export function nameIn(id: string): string {
  return id.slice(id.indexOf('/') + 1);
}

/** The links that each edge stands for: several buttons of one row may lead to the same card. */
export const linksByEdge = cachedBy((bot: Bot): ReadonlyMap<string, [Link, ...Link[]]> => {
  const edges = new Map<string, [Link, ...Link[]]>();
  for (const link of linksOf(bot)) {
    const id = edgeIdOf(link);
    edges.set(id, [...(edges.get(id) ?? []), link] as [Link, ...Link[]]);
  }
  return edges;
});
