import type { Layout, Point } from '@repartee/shared/bot/graph/layout';

// Sizes follow from a card's content, so cards are laid out and joined up without being drawn and measured.
export const CARD_WIDTH = 280;
export const HEADER_HEIGHT = 40;
export const BODY_PADDING = 6;
export const FOOTER_HEIGHT = 36;
export const ERROR_HEIGHT = 84;
/** Between columns there is room for edges to run side by side. */
export const GAP = { x: 88, y: 36 };

export interface Box extends Point {
  width: number;
  height: number;
}

/** All that layout needs to know of a card. */
export interface Sized {
  id: string;
  height: number;
}

export function boxOf({ height }: Sized, { x, y }: Point): Box {
  return { x, y, width: CARD_WIDTH, height };
}

export function boxesOf(cards: Iterable<Sized>, layout: Layout): Box[] {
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

/** Whether two boxes are nearer to each other than `clearance`. */
export function overlaps(a: Box, b: Box, clearance = 16): boolean {
  return (
    a.x < b.x + b.width + clearance &&
    b.x < a.x + a.width + clearance &&
    a.y < b.y + b.height + clearance &&
    b.y < a.y + a.height + clearance
  );
}
