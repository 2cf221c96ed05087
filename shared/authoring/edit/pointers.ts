import type { Bot } from '../../bot/bot';
import { cardAt, cardsOf } from '../../bot/graph/cards';
import { mentionsOf, spellTarget, targetOf } from '../../bot/graph/targets';
import { within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import type { ChangeSet } from './change-set';

/** A field that names a card, remembered in a way that outlasts a change of names. */
export interface Pointer {
  /** The id of the card that holds the field, or the file when no card does. */
  holder: string;
  /** From the holder down to the field. */
  path: (string | number)[];
  target: string;
}

export function pointersOf(bot: Bot): Pointer[] {
  return mentionsOf(bot).flatMap((use) => {
    const target = targetOf(bot, use);
    if (!target) return [];
    const card = cardAt(bot, use.place);
    return [
      {
        holder: card?.id ?? use.place.file,
        path: use.path.slice(card?.place.path.length),
        target: target.id,
      },
    ];
  });
}

function keyOf({ file, path }: Place): string {
  return JSON.stringify([file, path]);
}

/**
 * Makes each field lead to its card again, now that `newId` has renamed some. This also mends a bare name
 * that a renamed context would otherwise have captured.
 */
export function repoint(set: ChangeSet, pointers: readonly Pointer[], newId: (id: string) => string): void {
  const { bot } = set;
  const cards = cardsOf(bot);
  const uses = new Map(mentionsOf(bot).map((use) => [keyOf(use.place), use]));
  set.editAll(
    pointers.flatMap(({ holder, path, target }) => {
      const place = within(cards.get(newId(holder))?.place ?? { file: holder, path: [] }, ...path);
      const [use, card] = [uses.get(keyOf(place)), cards.get(newId(target))];
      const value = use && card && spellTarget(bot, use, card);
      if (value === undefined || value === use?.value) return [];
      return [{ file: place.file, edit: { op: 'set', path: place.path, value } }];
    }),
  );
}
