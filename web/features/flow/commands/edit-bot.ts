import { ChangeSet } from '@repartee/shared/authoring/edit/change-set';
import { appendItem } from '@repartee/shared/authoring/edit/rows';
import type { Bot } from '@repartee/shared/bot/bot';
import type { Card } from '@repartee/shared/bot/graph/cards';
import { LAYOUT_FILE, ownerOf, type Point, placeCards, readLayout } from '@repartee/shared/bot/graph/layout';
import type { Place } from '@repartee/shared/bot/problem';
import { edit, getBot } from '../../../kit/bot/store';
import { type DrawnCard, drawnCardsOf } from '../drawing/cards';
import { drawnBot } from '../drawn-bot';
import { type Box, boxesOf, boxOf } from '../layout/geometry';
import { freeSpot } from '../layout/placement';
import { layoutOf } from '../layout/positions';
import { select } from '../selection';

/** Runs the steps as one undoable edit. If one throws, says why, changes nothing and gives undefined. */
export function editBot<Result>(
  label: string,
  steps: (set: ChangeSet) => Result,
  coalesce?: string,
): Result | undefined {
  let result: Result | undefined;
  const change = () => {
    const set = new ChangeSet(getBot());
    result = steps(set);
    return set.changes;
  };
  return edit(label, change, { coalesce }) ? result : undefined;
}

/** Saves the automatic positions too: once one card is placed by hand, the rest must stay where they are. */
export function pinPositions(set: ChangeSet): ChangeSet {
  const layout = layoutOf(drawnBot(getBot()));
  const saved = [...readLayout(set.files.get(LAYOUT_FILE)).keys()];
  const ofLostLists = saved.filter((id) => ownerOf(id) !== id && !layout.has(id));
  return set.apply(placeCards(set.files, [...ofLostLists.map((id) => [id, undefined] as const), ...layout]));
}

export function takenBoxes(bot: Bot): Box[] {
  return boxesOf(drawnCardsOf(bot).values(), layoutOf(bot));
}

/** Puts a card that the edit has added at the free spot nearest to `at`. */
export function placeNew(set: ChangeSet, id: string, at: Point): DrawnCard | undefined {
  const drawn = drawnCardsOf(set.bot).get(id);
  const spot = drawn && freeSpot(boxOf(drawn, at), takenBoxes(drawnBot(getBot())));
  pinPositions(set).apply(placeCards(set.files, [[id, spot]]));
  return drawn;
}

export function appendRow(card: Card, list: Place, value: unknown): void {
  const added = editBot(`Add to ${card.name}`, (set) => {
    const { changes, place } = appendItem(set.bot, list, value);
    set.apply(changes);
    return place;
  });
  if (added) select(added, { focusForm: true });
}
