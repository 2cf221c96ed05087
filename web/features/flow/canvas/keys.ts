import type { KeyboardEvent } from 'react';
import { isTypingTarget } from '../../../browser/keys';
import { getBot } from '../../../kit/bot/store';
import { duplicateSelection } from '../commands/clipboard';
import { type Direction, nudge, removeMarked, shiftSelection } from '../commands/keyboard';
import { startTyping } from '../commands/texts';
import { type DrawnCard, drawnAt, drawnCardsOf } from '../drawing/cards';
import { edgeByLine } from '../drawing/edges';
import { drawnBot } from '../drawn-bot';
import { layoutOf } from '../layout/positions';
import { focusCanvas, getSelection, groupedDrawn, select, selectCards } from '../selection';
import { fitAll, zoomBy } from './camera';

const directions: Record<string, Direction> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
export const ZOOM_STEP = 1.25;

/** The nearest card that way, favouring those straight ahead. */
function cardTowards(from: DrawnCard, [dx, dy]: Direction): DrawnCard | undefined {
  const bot = drawnBot(getBot());
  const layout = layoutOf(bot);
  const origin = layout.get(from.id) ?? { x: 0, y: 0 };
  const ahead = [...layout].flatMap(([id, { x, y }]) => {
    const along = (x - origin.x) * dx + (y - origin.y) * dy;
    const across = Math.abs((x - origin.x) * dy + (y - origin.y) * dx);
    return along > 0 ? [{ id, cost: along + 2 * across }] : [];
  });
  return drawnCardsOf(bot).get(ahead.sort((a, b) => a.cost - b.cost)[0]?.id ?? '');
}

/** Up and down go through a card's lines. Right follows a line's edge. Past those, they go by position. */
function step(direction: Direction): void {
  const bot = drawnBot(getBot());
  const cards = drawnCardsOf(bot);
  const { drawn, line } = getSelection();
  const [dx, dy] = direction;
  if (!drawn) {
    select(cards.values().next().value?.place, { replace: true });
    return;
  }
  // Of the lines that stand for one place, only the first can be selected.
  const stops = [drawn, ...drawn.lines.filter((one) => drawnAt(bot, one.place)?.line === one)];
  const inCard = dy === 0 ? undefined : stops[Math.max(stops.indexOf(line ?? drawn), 0) + dy];
  const edge = dx > 0 && line ? edgeByLine(bot).get(line.id) : undefined;
  const next = inCard ?? cards.get(edge?.to ?? '') ?? cardTowards(drawn, direction);
  if (next) select(next.place, { replace: true });
}

function editSelection(): void {
  const { drawn, line } = getSelection();
  if (!drawn || groupedDrawn().length > 1) return;
  if (line?.editable) startTyping(drawn, line);
  else select((line ?? drawn).place, { replace: true, focusForm: true });
}

function commandFor({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
  if (ctrlKey || metaKey) {
    const selectAll = () => selectCards([...drawnCardsOf(drawnBot(getBot())).values()]);
    return { a: selectAll, d: duplicateSelection }[key.toLowerCase()];
  }
  const direction = directions[key];
  if (direction && altKey) {
    const [, dy] = direction;
    return dy === 0 ? undefined : () => shiftSelection(dy);
  }
  if (direction) return () => (shiftKey ? nudge(direction) : step(direction));
  return {
    Enter: editSelection,
    Escape: () => select(undefined),
    Delete: removeMarked,
    Backspace: removeMarked,
    '+': () => zoomBy(ZOOM_STEP),
    '=': () => zoomBy(ZOOM_STEP),
    '-': () => zoomBy(1 / ZOOM_STEP),
    '0': fitAll,
  }[key];
}

/** The canvas is one stop for Tab, and these keys work inside it. */
export function onCanvasKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const { target, currentTarget } = event;
  // React also passes up the keys of a card's popover, which is elsewhere in the page.
  const isOwn =
    target instanceof Element && currentTarget.contains(target) && !target.closest('[data-link-tools], a');
  const command = isOwn && !isTypingTarget(target) ? commandFor(event) : undefined;
  if (!command) return;
  event.preventDefault();
  focusCanvas();
  command();
}
