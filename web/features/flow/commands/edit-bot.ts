import { ChangeSet } from '@repartee/shared/authoring/edit/change-set';
import { appendItem } from '@repartee/shared/authoring/edit/rows';
import type { Bot } from '@repartee/shared/bot/bot';
import { type Card, cardsOf } from '@repartee/shared/bot/graph/cards';
import { placeCards } from '@repartee/shared/bot/graph/layout';
import type { Place } from '@repartee/shared/bot/problem';
import { edit, getBot } from '../../../kit/bot/store';
import { drawnBot } from '../drawn-bot';
import { type Box, boxesOf } from '../layout/geometry';
import { makeRoom } from '../layout/placement';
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
  return set.apply(placeCards(set.files, layoutOf(drawnBot(getBot()))));
}

/** After a card has gained rows, moves down the cards that it would cover. */
export function clearBelow(set: ChangeSet, { id }: Card): void {
  const cards = cardsOf(set.bot);
  const grown = cards.get(id);
  const moved = grown ? makeRoom(grown, cards.values(), layoutOf(drawnBot(getBot()))) : new Map();
  if (moved.size > 0) pinPositions(set).apply(placeCards(set.files, moved));
}

export function takenBoxes(bot: Bot): Box[] {
  return boxesOf(cardsOf(bot).values(), layoutOf(bot));
}

export function appendRow(card: Card, list: Place, value: unknown): void {
  const added = editBot(`Add to ${card.name}`, (set) => {
    const { changes, place } = appendItem(set.bot, list, value);
    clearBelow(set.apply(changes), card);
    return place;
  });
  if (added) select(added, { focusForm: true });
}
