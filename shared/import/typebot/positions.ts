import { LAYOUT_FILE, type Point, placeCards } from '../../bot/graph/layout';
import type { NewBot } from '../new-bot';

export interface Placed {
  id: string;
  at: Point | undefined;
  /** About how many steps the card shows. */
  steps: number;
}

/** Cards here are about as wide as Typebot's groups, and need more room between them for their edges. */
const STRETCH = 1.15;
const SIZE = { width: 310, head: 90, step: 64 };

/** Keeps the owner's arrangement, and moves a card down where it would lie on another. */
export function writePositions(bot: NewBot, cards: Placed[]): void {
  const boxes = cards
    .flatMap(({ id, at, steps }) =>
      at ? { id, x: at.x * STRETCH, y: at.y, height: SIZE.head + steps * SIZE.step } : [],
    )
    .sort((a, b) => a.y - b.y);
  for (const [index, box] of boxes.entries()) {
    const column = boxes.slice(0, index).filter(({ x }) => Math.abs(x - box.x) < SIZE.width);
    box.y = Math.max(box.y, ...column.map(({ y, height }) => y + height));
  }
  const layout = placeCards(
    new Map(),
    boxes.map(({ id, x, y }) => [id, { x, y }] as const),
  ).get(LAYOUT_FILE);
  if (layout) bot.write(LAYOUT_FILE, layout);
}
