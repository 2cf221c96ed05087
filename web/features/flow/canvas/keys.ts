import { type Card, cardId, cardsOf } from '@repartee/shared/bot/graph/cards';
import { linksOf } from '@repartee/shared/bot/graph/links';
import type { KeyboardEvent } from 'react';
import { getBot } from '../../../kit/bot/store';
import { duplicateSelection } from '../commands/clipboard';
import { type Direction, nudge, removeMarked, shiftSelectedRow } from '../commands/keyboard';
import { drawnBot } from '../drawn-bot';
import { layoutOf } from '../layout/positions';
import { focusCanvas, getSelection, groupedCards, select, selectCards } from '../selection';
import { fitAll, zoomBy } from './camera';

const directions: Record<string, Direction> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
export const ZOOM_STEP = 1.25;

/** The nearest card that way, favouring those straight ahead. */
function cardTowards(from: Card, [dx, dy]: Direction): Card | undefined {
  const bot = drawnBot(getBot());
  const layout = layoutOf(bot);
  const origin = layout.get(from.id) ?? { x: 0, y: 0 };
  const ahead = [...layout].flatMap(([id, { x, y }]) => {
    const along = (x - origin.x) * dx + (y - origin.y) * dy;
    const across = Math.abs((x - origin.x) * dy + (y - origin.y) * dx);
    return along > 0 ? [{ id, cost: along + 2 * across }] : [];
  });
  return cardsOf(bot).get(ahead.sort((a, b) => a.cost - b.cost)[0]?.id ?? '');
}

/** Up and down go through a card's rows. Right follows a row's connection. Past those, they go by position. */
function step(direction: Direction): void {
  const bot = drawnBot(getBot());
  const { card, row } = getSelection();
  const [dx, dy] = direction;
  if (!card) {
    select(cardsOf(bot).get(cardId('context', bot.start))?.place, { replace: true });
    return;
  }
  const stops = card.kind === 'script' ? [card] : [card, ...card.rows];
  const inCard = dy === 0 ? undefined : stops[Math.max(stops.indexOf(row ?? card), 0) + dy];
  const link =
    dx > 0
      ? linksOf(bot).find(({ from, to, row: id }) => from === card.id && to !== from && id === row?.id)
      : undefined;
  const next = inCard ?? cardsOf(bot).get(link?.to ?? '') ?? cardTowards(card, direction);
  if (next) select(next.place, { replace: true });
}

function editSelection(): void {
  const { card, row } = getSelection();
  if (card && groupedCards().length <= 1) select((row ?? card).place, { replace: true, focusForm: true });
}

function commandFor({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
  if (ctrlKey || metaKey) {
    const selectAll = () => selectCards([...cardsOf(drawnBot(getBot())).values()]);
    return { a: selectAll, d: duplicateSelection }[key.toLowerCase()];
  }
  const direction = directions[key];
  if (direction && altKey) {
    const [, dy] = direction;
    return dy === 0 ? undefined : () => shiftSelectedRow(dy);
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
  const command = isOwn ? commandFor(event) : undefined;
  if (!command) return;
  event.preventDefault();
  focusCanvas();
  command();
}
