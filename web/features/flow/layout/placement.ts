import type { Card } from '@repartee/shared/bot/graph/cards';
import { cardId, splitName } from '@repartee/shared/bot/graph/cards';
import type { Layout, Point } from '@repartee/shared/bot/graph/layout';
import type { Link } from '@repartee/shared/bot/graph/links';
import { type Box, boundsOf, boxesOf, boxOf, CARD_WIDTH, GAP, overlaps } from './geometry';

function slideDown(wanted: Box, taken: readonly Box[]): Point {
  const box = { ...wanted };
  for (const other of taken.toSorted((a, b) => a.y - b.y)) {
    if (overlaps(box, other)) box.y = other.y + other.height + GAP.y;
  }
  return { x: box.x, y: box.y };
}

/** The clear spot nearest to the one wanted: below it, or in a column to its right. */
export function freeSpot(wanted: Box, taken: readonly Box[]): Point {
  const distance = ({ x, y }: Point) => Math.hypot(x - wanted.x, y - wanted.y);
  const inTheWay = boundsOf(taken.filter((box) => overlaps(wanted, box)));
  const columns = inTheWay.width > 0 ? [wanted.x, inTheWay.x + inTheWay.width + GAP.x] : [wanted.x];
  const spots = columns.map((x) => slideDown({ ...wanted, x }, taken));
  return spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best));
}

/** Positions for the cards that have none: each to the right of the card that leads to it or holds it. */
export function placeNearby(
  cards: ReadonlyMap<string, Card>,
  links: readonly Link[],
  layout: Layout,
): Layout {
  const placed = new Map(layout);
  const taken = boxesOf(cards.values(), layout);
  const added = new Map<string, Point>();
  for (const card of cards.values()) {
    if (placed.has(card.id)) continue;
    const source = links.find(({ from, to }) => to === card.id && placed.has(from))?.from;
    const beside = placed.get(source ?? cardId('context', splitName(card.name).folder));
    const { x, y } = beside ? { x: beside.x + CARD_WIDTH + GAP.x, y: beside.y } : boundsOf(taken);
    const spot = freeSpot(boxOf(card, { x, y }), taken);
    placed.set(card.id, spot);
    added.set(card.id, spot);
    taken.push(boxOf(card, spot));
  }
  return added;
}

/** New positions for the cards that `grown` now reaches down into, and for those that they then do. */
export function makeRoom(grown: Card, cards: Iterable<Card>, layout: Layout): Layout {
  const origin = layout.get(grown.id);
  const moved = new Map<string, Point>();
  if (!origin) return moved;
  const pushing = [boxOf(grown, origin)];
  const below = [...cards]
    .flatMap((card) => boxesOf([card], layout).map((box) => ({ id: card.id, box })))
    .filter(({ box }) => box.y > origin.y)
    .sort((a, b) => a.box.y - b.box.y);
  for (const { id, box } of below) {
    const spot = slideDown(box, pushing);
    if (spot.y === box.y) continue;
    moved.set(id, spot);
    pushing.push({ ...box, ...spot });
  }
  return moved;
}
