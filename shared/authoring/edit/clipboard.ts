import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import {
  type Card,
  cardId,
  cardsOf,
  isInside,
  joinName,
  splitName,
  withBelongings,
} from '../../bot/graph/cards';
import { type Layout, type Point, placeCards } from '../../bot/graph/layout';
import type { CardRow } from '../../bot/graph/rows';
import { startsWith, within } from '../../bot/path';
import type { Path, Place } from '../../bot/problem';
import { hookNames } from '../../bot/schema/context';
import { ReparteeError } from '../../errors';
import { freeName, keepStart, putCard } from './cards';
import { ChangeSet } from './change-set';
import type { CardsClip, RowsClip } from './clip';
import { fragmentAt, itemAt, nodesOf } from './fragment';
import { type Pointer, pointersOf, repoint } from './pointers';
import { rawAt } from './raw';

export interface Pasted {
  changes: FileChanges;
  /** Where the copies are. */
  places: Place[];
}

/** Cards with their sub-contexts, scripts and comments. */
export function copyCards(bot: Bot, chosen: readonly Card[], layout: Layout): CardsClip {
  const cards = withBelongings(bot, chosen);
  const ids = new Set(cards.map(({ id }) => id));
  return {
    repartee: 'cards',
    cards: cards.map(({ id, kind, name, place }) => {
      const isInParent = kind === 'context' && ids.has(cardId(kind, splitName(name).folder));
      const yaml = isInParent ? undefined : fragmentAt(bot.files.get(place.file) ?? '', place.path);
      return { kind, name, yaml, position: layout.get(id) };
    }),
    pointers: pointersOf(bot).filter(({ holder }) => ids.has(holder)),
  };
}

/** Adds copies under free names, with their top left corner at `corner`. Links among them follow the copies. */
export function pasteCards(bot: Bot, clip: CardsClip, corner: Point): Pasted {
  const set = new ChangeSet(bot);
  const newIds = new Map<string, string>();
  const newRoutes: [old: string, copy: string][] = [];
  for (const { kind, name, yaml } of clip.cards) {
    const [owner, ownerCopy] =
      (kind !== 'story' && newRoutes.findLast(([route]) => isInside(name, route))) || [];
    const { folder, leaf } = splitName(owner ? ownerCopy + name.slice(owner.length) : name);
    const hasHome = kind === 'script' || (kind === 'context' && set.bot.contexts.has(folder));
    const wanted = joinName(hasHome ? folder : '', leaf);
    const copy = yaml === undefined ? wanted : freeName(set.bot, kind, wanted);
    if (yaml !== undefined) putCard(set, kind, copy, yaml);
    if (kind === 'context') newRoutes.push([name, copy]);
    newIds.set(cardId(kind, name), cardId(kind, copy));
  }
  keepStart(set, bot.start);
  const inCopies = clip.pointers.filter(({ holder }) => newIds.has(holder));
  repoint(set, inCopies, (id) => newIds.get(id) ?? id);

  const placed = clip.cards.flatMap(({ kind, name, position }) =>
    position ? [{ id: newIds.get(cardId(kind, name)) ?? '', ...position }] : [],
  );
  const [left, top] = [Math.min(...placed.map(({ x }) => x)), Math.min(...placed.map(({ y }) => y))];
  set.apply(
    placeCards(
      bot.files,
      placed.map(({ id, x, y }) => [id, { x: corner.x + x - left, y: corner.y + y - top }]),
    ),
  );
  const places = [...newIds.values()].flatMap((id) => cardsOf(set.bot).get(id)?.place ?? []);
  return { changes: set.changes, places };
}

function pointersUnder(bot: Bot, card: Card, path: Path, newPrefix: Path): Pointer[] {
  const inCard = path.slice(card.place.path.length);
  return pointersOf(bot)
    .filter((pointer) => pointer.holder === card.id && startsWith(pointer.path, inCard))
    .map((pointer) => ({ ...pointer, path: [...newPrefix, ...pointer.path.slice(inCard.length)] }));
}

const keysOfItems: Partial<Record<CardRow['kind'], RowsClip['key']>> = {
  block: 'blocks',
  requirement: 'require',
  step: 'steps',
  timed: 'sequences',
};

export function copyRow(bot: Bot, card: Card, { kind, place, sequence }: CardRow): RowsClip {
  const text = bot.files.get(place.file) ?? '';
  const itemKey = keysOfItems[kind];
  return {
    repartee: 'rows',
    key: itemKey ?? hookNames.find((hook) => hook === place.path.at(-1)) ?? 'actions',
    sequence,
    yaml: itemKey ? itemAt(text, place.path) : fragmentAt(text, place.path),
    pointers: pointersUnder(bot, card, place.path, itemKey ? [0] : []),
  };
}

/** One action, from a card or from any other file. */
export function copyAction(bot: Bot, card: Card | undefined, { file, path }: Place): RowsClip {
  const pointers = card ? pointersUnder(bot, card, path, [0]) : [];
  return { repartee: 'rows', key: 'actions', yaml: itemAt(bot.files.get(file) ?? '', path), pointers };
}

/** Adds the copied items to the end of a list. Their routes lead to the cards that they led to before. */
export function pasteItems(bot: Bot, card: Card | undefined, list: Place, clip: RowsClip): Pasted {
  const existing = rawAt(bot, list);
  const start = Array.isArray(existing) ? existing.length : 0;
  const items = nodesOf(clip.yaml).map((value, index) => ({ value, place: within(list, start + index) }));
  const set = new ChangeSet(bot);
  set.edit(
    list.file,
    ...items.map(({ value, place }) => ({ op: 'insert', path: place.path, value }) as const),
  );
  const inHolder = list.path.slice(card?.place.path.length);
  const pointers = clip.pointers.map(({ path: [index, ...rest], target }) => ({
    holder: card?.id ?? list.file,
    path: [...inHolder, start + Number(index), ...rest],
    target,
  }));
  repoint(set, pointers, (id) => id);
  return { changes: set.changes, places: items.map(({ place }) => place) };
}

/** Adds copied rows to a card, or copied actions to one of its rows. */
export function pasteRows(bot: Bot, card: Card, clip: RowsClip, row?: CardRow): Pasted {
  if (clip.key === 'actions') {
    if (!row) throw new ReparteeError('bad_paste', 'Select the row that these actions should go in.');
    return pasteItems(bot, card, row.list, clip);
  }
  const home = clip.key === 'require' || clip.key === 'steps' ? 'story' : 'context';
  if (card.kind !== home)
    throw new ReparteeError('bad_paste', `This belongs in a ${home}. Select one, then paste.`);
  const sequence = clip.key === 'sequences' ? [row?.sequence ?? clip.sequence ?? 'follow_up'] : [];
  return pasteItems(bot, card, within(card.place, clip.key, ...sequence), clip);
}
