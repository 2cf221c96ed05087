import type { Bot } from '@repartee/shared/bot/bot';
import { type Card, cardId, cardsOf } from '@repartee/shared/bot/graph/cards';
import { LAYOUT_FILE, type Layout, type Point, readLayout } from '@repartee/shared/bot/graph/layout';
import { linksOf } from '@repartee/shared/bot/graph/links';
import { useEffect, useMemo, useState } from 'react';
import { getBotId } from '../../../kit/bot/store';
import { toastError } from '../../../kit/ui/toast';
import { boundsOf, boxesOf, GAP } from './geometry';
import { placeNearby } from './placement';

/** Automatic positions by bot. They are kept so that cards stay put during edits, but saved only with a move. */
const automatic = new Map<string, Map<string, Point>>();

function remember(positions: Layout): void {
  automatic.set(getBotId(), new Map([...(automatic.get(getBotId()) ?? []), ...positions]));
}

function knownLayout(bot: Bot): Layout {
  const [saved, own] = [readLayout(bot.files.get(LAYOUT_FILE)), automatic.get(getBotId())];
  const layout = new Map<string, Point>();
  for (const id of cardsOf(bot).keys()) {
    const point = saved.get(id) ?? own?.get(id);
    if (point) layout.set(id, point);
  }
  return layout;
}

/** A position for every card. */
export function layoutOf(bot: Bot): Layout {
  const known = knownLayout(bot);
  if (known.size === cardsOf(bot).size) return known;
  remember(placeNearby(cardsOf(bot), linksOf(bot), known));
  return knownLayout(bot);
}

export async function tidied(bot: Bot, cards: readonly Card[], corner: Point): Promise<Layout> {
  const { tidyLayout } = await import('./tidy');
  const layout = tidyLayout(cards, linksOf(bot), cardId('context', bot.start));
  return new Map([...layout].map(([id, { x, y }]) => [id, { x: corner.x + x, y: corner.y + y }]));
}

const FEW = 2;

/** Undefined while the cards are being laid out, as they are when most have no position. */
export function useLayout(bot: Bot): Layout | undefined {
  const [laidOut, setLaidOut] = useState<Bot>();
  const layout = useMemo(() => {
    const placed = knownLayout(bot).size;
    return cardsOf(bot).size - placed > Math.max(placed, FEW) && laidOut !== bot ? undefined : layoutOf(bot);
  }, [bot, laidOut]);

  useEffect(() => {
    if (layout) return;
    let isCurrent = true;
    const [cards, known] = [[...cardsOf(bot).values()], knownLayout(bot)];
    const { x, y, height } = boundsOf(boxesOf(cards, known));
    tidied(
      bot,
      cards.filter(({ id }) => !known.has(id)),
      { x, y: known.size > 0 ? y + height + 2 * GAP.y : 0 },
    )
      .then((positions) => isCurrent && remember(positions), toastError)
      .then(() => isCurrent && setLaidOut(bot));
    return () => {
      isCurrent = false;
    };
  }, [bot, layout]);
  return layout;
}
