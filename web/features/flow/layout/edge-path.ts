import type { Point } from '@repartee/shared/bot/graph/layout';
import { CARD_WIDTH, HEADER_HEIGHT } from './geometry';

const ARROW = 8;
const PORT = 5;
/** A longer line could not be followed by eye, and its dashes take long to paint. */
const MAX_LENGTH = 1500;
const STUB = 28;

export interface EdgePath {
  /** It runs from left to right. */
  isForward: boolean;
  /** Only its two ends are drawn, and its label starts where the first stops. */
  isCut: boolean;
  start: Point;
  line: string;
  arrow: string;
  label: Point;
}

/**
 * From a row to a card's header, given the cards' corners. It leaves and arrives on the sides that face each
 * other, and between cards in one column it swings out to the right.
 */
export function edgePath(from: Point, rowY: number, to: Point): EdgePath {
  const isCut = Math.hypot(to.x - from.x, to.y - from.y - rowY) > MAX_LENGTH;
  const isForward = isCut || to.x >= from.x + CARD_WIDTH + 2 * ARROW;
  const isBack = !isCut && to.x + CARD_WIDTH + 2 * ARROW <= from.x;
  const [leaves, arrives] = [isBack ? -1 : 1, isForward ? -1 : 1];
  const start = { x: isBack ? from.x : from.x + CARD_WIDTH + PORT, y: from.y + rowY };
  const tip = { x: isForward ? to.x : to.x + CARD_WIDTH, y: to.y + HEADER_HEIGHT / 2 };
  const end = { x: tip.x + arrives * ARROW, y: tip.y };

  const ends = {
    isForward,
    isCut,
    start,
    arrow: `M${tip.x},${tip.y} L${end.x},${end.y - 4.5} L${end.x},${end.y + 4.5} Z`,
  };
  if (isCut) {
    const line = `M${start.x},${start.y} h${STUB / 2} M${end.x},${end.y} h${-STUB}`;
    return { ...ends, line, label: { x: start.x + STUB / 2 + 4, y: start.y } };
  }

  const swing = Math.max(start.x, end.x) + Math.min(32 + Math.abs(end.y - start.y) / 12, 90);
  const reach = Math.abs(end.x - start.x) / 2;
  const [pullStart, pullEnd] =
    isForward || isBack ? [start.x + leaves * reach, end.x + arrives * reach] : [swing, swing];
  return {
    ...ends,
    line: `M${start.x},${start.y} C${pullStart},${start.y} ${pullEnd},${end.y} ${end.x},${end.y}`,
    label: { x: (start.x + 3 * pullStart + 3 * pullEnd + end.x) / 8, y: (start.y + end.y) / 2 },
  };
}
