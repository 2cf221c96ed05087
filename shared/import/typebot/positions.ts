import type { Action } from '../../bot/actions/table';
import { LAYOUT_FILE, type Point, placeCards } from '../../bot/graph/layout';
import { flatten } from '../../bot/graph/summary';
import type { RawAction } from '../../bot/schema/fields';
import type { NewBot } from '../new-bot';

export interface Placed {
  id: string;
  at: Point | undefined;
  actions: RawAction[];
}

/** Cards here are about as wide as Typebot's groups, and need more room between them for their edges. */
const STRETCH = 1.15;
const SIZE = { width: 310, frame: 124, step: 30, option: 36, picture: 80, line: 18, lettersInLine: 30 };

/** A little more than the canvas needs for the step, so that no two cards meet. */
function heightOf({ kind, options }: Action): number {
  const words = 'text' in options ? options.text : 'ask' in options ? options.ask : undefined;
  const lines =
    typeof words === 'string'
      ? words.split('\n').map((line) => Math.ceil((line.length + 1) / SIZE.lettersInLine))
      : [];
  const buttons = 'options' in options && Array.isArray(options.options) ? options.options.length : 0;
  const inner = 'ask' in options && Array.isArray(options.ask) ? flatten(options.ask).map(heightOf) : [];
  const own = ['image', 'carousel', 'if'].includes(kind) ? SIZE.picture : SIZE.step;
  return own + Math.min(sum(lines), 8) * SIZE.line + buttons * SIZE.option + sum(inner);
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Keeps the owner's arrangement, and moves a card down where it would lie on another. */
export function writePositions(bot: NewBot, cards: Placed[]): void {
  const boxes = cards
    .flatMap(({ id, at, actions }) =>
      at ? { id, x: at.x * STRETCH, y: at.y, height: SIZE.frame + sum(flatten(actions).map(heightOf)) } : [],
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
