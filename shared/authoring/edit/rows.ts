import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, cardsOf } from '../../bot/graph/cards';
import type { CardRow } from '../../bot/graph/rows';
import { within } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { ChangeSet } from './change-set';
import { copyRow, type Pasted, pasteRows } from './clipboard';
import { rawAt } from './raw';
import { deleteAt } from './remove';

/** Adds an item at the end of a list, which is made if it is missing. */
export function appendItem(bot: Bot, list: Place, value: unknown): { changes: FileChanges; place: Place } {
  const items = rawAt(bot, list);
  const place = within(list, Array.isArray(items) ? items.length : 0);
  return {
    changes: new ChangeSet(bot).edit(place.file, { op: 'insert', path: place.path, value }).changes,
    place,
  };
}

/** The row that `row` can change places with. Blocks of different kinds are always tried in the same order. */
export function neighbourOf(card: Card, row: CardRow, step: -1 | 1): CardRow | undefined {
  if (row.kind === 'timed' || typeof row.place.path.at(-1) !== 'number') return undefined;
  const listOf = ({ place }: CardRow) => place.path.slice(0, -1).join('/');
  const peers = card.rows.filter((other) => other.trigger === row.trigger && listOf(other) === listOf(row));
  return peers[peers.indexOf(row) + step];
}

/** Puts a row in the place of its neighbour. */
export function reorderRow(bot: Bot, row: CardRow, neighbour: CardRow): FileChanges {
  return new ChangeSet(bot).edit(row.place.file, {
    op: 'move',
    from: row.place.path,
    to: neighbour.place.path,
  }).changes;
}

/** Moves a block or hook to another context, where its routes still lead to the same cards. */
export function moveRow(bot: Bot, from: Card, row: CardRow, to: Card): Pasted {
  const set = new ChangeSet(bot).apply(deleteAt(bot, [row.place]));
  const { changes, places } = pasteRows(set.bot, cardsOf(set.bot).get(to.id) ?? to, copyRow(bot, from, row));
  return { changes: set.apply(changes).changes, places };
}
