import { type Layout, ownerOf, type Point } from '@repartee/shared/bot/graph/layout';
import { START_ID } from '../drawing/cards';
import type { DrawnEdge } from '../drawing/edges';
import {
  type Box,
  boundsOf,
  boxesOf,
  boxOf,
  CARD_WIDTH,
  GAP,
  HEADER_HEIGHT,
  overlaps,
  type Sized,
} from './geometry';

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

/** The place to the right of a card, level with the line that is `y` down it. */
export function beside({ x, y }: Point, lineY = HEADER_HEIGHT / 2): Point {
  return { x: x + CARD_WIDTH + GAP.x, y: y + lineY - HEADER_HEIGHT / 2 };
}

/** Positions for the cards that have none: each beside the line that leads to it, or else under the first card. */
export function placeNearby(cards: readonly Sized[], edges: readonly DrawnEdge[], layout: Layout): Layout {
  const placed = new Map(layout);
  const taken = boxesOf(cards, layout);
  const added = new Map<string, Point>();
  for (const card of cards.filter(({ id }) => !layout.has(id))) {
    const ways = edges.filter(({ from, to }) => to === card.id && placed.has(from));
    const edge = ways.find(({ kind }) => kind === 'list') ?? ways[0];
    const source = edge && placed.get(edge.from);
    const { x, y } = boundsOf(taken);
    const above = y - card.height - GAP.y;
    const wanted = source
      ? beside(source, edge.fromY)
      : { x, y: card === cards[0] && taken.length > 0 ? above : y };
    const spot = slideDown(boxOf(card, wanted), taken);
    placed.set(card.id, spot);
    added.set(card.id, spot);
    taken.push(boxOf(card, spot));
  }
  return added;
}

/** Up to this many cards with no position are simply put beside others. */
export const FEW = 2;
const SPREAD = 2.05;

const isList = (id: string) => id === START_ID || ownerOf(id) !== id;

/** A layout from 0.1.0, which drew no lists, with room for a column of them after each of its own. */
export function withRoomForLists(saved: Layout, ids: readonly string[]): Layout {
  if ([...saved.keys()].some(isList) || ids.filter(isList).length <= FEW) return saved;
  return new Map([...saved].map(([id, { x, y }]) => [id, { x: Math.round(x * SPREAD), y }]));
}

const STRIP = 20;
/** The least room between two cards that an edge can still pass through. */
const LEAST_GAP = 30;

/** The layout with each card moved down as far as those above it, which may have grown, now reach. */
export function settled(cards: readonly Sized[], layout: Layout): Layout {
  const bottoms = new Map<number, number>();
  const boxes = cards.flatMap((card) => boxesOf([card], layout).map((box) => ({ id: card.id, ...box })));
  const positions = new Map<string, Point>();
  for (const { id, x, y, height } of boxes.sort((a, b) => a.y - b.y)) {
    const strips = Array.from({ length: CARD_WIDTH / STRIP + 2 }, (_, at) => Math.floor(x / STRIP) + at);
    const top = Math.max(y, ...strips.map((strip) => (bottoms.get(strip) ?? -Infinity) + LEAST_GAP));
    for (const strip of strips) bottoms.set(strip, top + height);
    positions.set(id, { x, y: top });
  }
  return positions;
}
