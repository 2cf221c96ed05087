import type { Bot } from '@repartee/shared/bot/bot';
import { cardId } from '@repartee/shared/bot/graph/cards';
import { LAYOUT_FILE, type Layout, ownerOf, type Point, readLayout } from '@repartee/shared/bot/graph/layout';
import { useEffect, useMemo, useState } from 'react';
import { getBotId } from '../../../kit/bot/store';
import { toastError } from '../../../kit/ui/toast';
import { type DrawnCard, drawnCardsOf, START_ID } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { boundsOf, boxesOf, GAP } from './geometry';
import { FEW, placeNearby, settled, withRoomForLists } from './placement';

/** Automatic positions by bot. They are kept so that cards stay put during edits, but saved only with a move. */
const automatic = new Map<string, Map<string, Point>>();

function remember(positions: Layout): void {
  automatic.set(getBotId(), new Map([...(automatic.get(getBotId()) ?? []), ...positions]));
}

function knownLayout(bot: Bot): Layout {
  const saved = withRoomForLists(readLayout(bot.files.get(LAYOUT_FILE)), [...drawnCardsOf(bot).keys()]);
  const own = automatic.get(getBotId());
  const layout = new Map<string, Point>();
  for (const id of drawnCardsOf(bot).keys()) {
    const point = saved.get(id) ?? own?.get(id);
    if (point) layout.set(id, point);
  }
  return layout;
}

/** A position for every card, with none on top of another. */
export function layoutOf(bot: Bot): Layout {
  const [cards, known] = [[...drawnCardsOf(bot).values()], knownLayout(bot)];
  if (known.size === cards.length) return settled(cards, known);
  remember(placeNearby(cards, [...edgesOf(bot).values()], settled(cards, known)));
  return settled(cards, knownLayout(bot));
}

export async function tidied(bot: Bot, cards: readonly DrawnCard[], corner: Point): Promise<Layout> {
  const { tidyInWorker } = await import('./tidy-in-worker');
  const roots = [START_ID, cardId('context', bot.start)];
  const layout = await tidyInWorker(cards, [...edgesOf(bot).values()], roots);
  return new Map([...layout].map(([id, { x, y }]) => [id, { x: corner.x + x, y: corner.y + y }]));
}

function isMostlyUnplaced(bot: Bot): boolean {
  const known = knownLayout(bot);
  const unplaced = [...drawnCardsOf(bot).keys()].filter((id) => !known.has(id) && !known.has(ownerOf(id)));
  return unplaced.length > Math.max(known.size, FEW);
}

/** Undefined while the cards are being laid out, as they are when most have no position. */
export function useLayout(bot: Bot): Layout | undefined {
  const [laidOut, setLaidOut] = useState<Bot>();
  const layout = useMemo(
    () => (laidOut !== bot && isMostlyUnplaced(bot) ? undefined : layoutOf(bot)),
    [bot, laidOut],
  );

  useEffect(() => {
    if (layout) return;
    let isCurrent = true;
    const [cards, known] = [[...drawnCardsOf(bot).values()], knownLayout(bot)];
    const { x, y, height } = boundsOf(boxesOf(cards, known));
    const unplaced = cards.filter(({ id }) => !known.has(id));
    tidied(bot, unplaced, { x, y: known.size > 0 ? y + height + 2 * GAP.y : 0 })
      .then((positions) => isCurrent && remember(positions), toastError)
      .then(() => isCurrent && setLaidOut(bot));
    return () => {
      isCurrent = false;
    };
  }, [bot, layout]);
  return layout;
}
