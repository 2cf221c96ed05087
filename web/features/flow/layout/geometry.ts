import type { Card } from '@repartee/shared/bot/graph/cards';
import type { Layout, Point } from '@repartee/shared/bot/graph/layout';

// Sizes follow from a card's content, so cards are laid out and joined up without being drawn and measured.
export const CARD_WIDTH = 240;
export const HEADER_HEIGHT = 40;
export const ROW_HEIGHT = 50;
export const FOOTER_HEIGHT = 34;
export const INTENTS_HEIGHT = 32;
const ERROR_HEIGHT = 84;
/** Between columns there is room for an edge's label. */
export const GAP = { x: 120, y: 32 };

export interface Box extends Point {
  width: number;
  height: number;
}

export function rowTop(card: Card, index: number): number {
  return HEADER_HEIGHT + (card.kind === 'story' ? INTENTS_HEIGHT : 0) + index * ROW_HEIGHT;
}

export function rowMiddle(card: Card, index: number): number {
  return rowTop(card, index) + ROW_HEIGHT / 2;
}

export function heightOf(card: Card): number {
  if (!card.readable) return HEADER_HEIGHT + ERROR_HEIGHT;
  return rowTop(card, card.rows.length) + (card.kind === 'script' ? 0 : FOOTER_HEIGHT);
}

export function boxOf(card: Card, { x, y }: Point): Box {
  return { x, y, width: CARD_WIDTH, height: heightOf(card) };
}

export function boxesOf(cards: Iterable<Card>, layout: Layout): Box[] {
  return [...cards].flatMap((card) => {
    const point = layout.get(card.id);
    return point ? [boxOf(card, point)] : [];
  });
}

export function boundsOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

const CLEARANCE = 16;

export function overlaps(a: Box, b: Box): boolean {
  const meet = (startA: number, sizeA: number, startB: number, sizeB: number) =>
    startA < startB + sizeB + CLEARANCE && startB < startA + sizeA + CLEARANCE;
  return meet(a.x, a.width, b.x, b.width) && meet(a.y, a.height, b.y, b.height);
}
