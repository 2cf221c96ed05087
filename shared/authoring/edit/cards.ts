import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import {
  type Card,
  type CardKind,
  cardFolders,
  cardId,
  cardsOf,
  joinName,
  splitName,
} from '../../bot/graph/cards';
import { within } from '../../bot/path';
import { nameSchema } from '../../bot/schema/names';
import { ReparteeError } from '../../errors';
import { ChangeSet } from './change-set';
import { nodeOf } from './fragment';

/** What each new card starts with. */
const starters = {
  context: 'blocks: []\n',
  story: 'do: []\n',
  script: 'do: []\n',
} as const;

// Routes ignore case, and so do the file systems of macOS and Windows.
function findTwin(bot: Bot, kind: CardKind, name: string): Card | undefined {
  const id = cardId(kind, name).toLowerCase();
  return [...cardsOf(bot).values()].find((card) => card.id.toLowerCase() === id);
}

/** Why a card cannot have this name, if it cannot. `owner` may keep its own. */
export function nameFault(bot: Bot, kind: CardKind, name: string, owner?: Card): string | undefined {
  const parts = kind === 'story' ? [name] : name.split('/');
  const issue = parts.flatMap((part) => nameSchema.safeParse(part).error?.issues ?? [])[0];
  if (issue) return issue.message;
  const twin = findTwin(bot, kind, name);
  if (twin && twin.id !== owner?.id) return `There is already a ${kind} named ${twin.name}.`;
  const { folder } = splitName(name);
  if (kind === 'context' && folder && !bot.contexts.has(folder))
    return `There is no context named ${folder}.`;
  return undefined;
}

export function requireName(bot: Bot, kind: CardKind, name: string, owner?: Card): void {
  const fault = nameFault(bot, kind, name, owner);
  if (fault) throw new ReparteeError('invalid_name', fault);
}

/** `name`, or the first of `name_2`, `name_3`, ... that is not taken. */
export function firstFree(name: string, isTaken: (name: string) => boolean): string {
  const { folder, leaf } = splitName(name);
  const stem = joinName(folder, leaf.replace(/(?<=.)_\d+$/, '').slice(0, 72));
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${stem}_${number}`;
  return free;
}

export function freeName(bot: Bot, kind: CardKind, name: string): string {
  return firstFree(name, (candidate) => findTwin(bot, kind, candidate) !== undefined);
}

/** Adds a card's YAML: as a file, or for a sub-context inside its parent. */
export function putCard(
  set: ChangeSet,
  kind: CardKind,
  name: string,
  yaml: string,
  extension = 'yaml',
): void {
  const { folder, leaf } = splitName(name);
  const parent = kind === 'context' ? set.bot.contexts.get(folder) : undefined;
  if (!parent) {
    set.write(`${cardFolders[kind]}/${name}.${extension}`, yaml);
    return;
  }
  const { file, path } = within(parent.place, 'contexts', leaf);
  set.edit(file, { op: 'set', path, value: nodeOf(yaml) });
}

export function takeCard(set: ChangeSet, { kind, name, place }: Card): void {
  if (place.path.length === 0) {
    set.write(place.file, null);
    return;
  }
  const siblings =
    kind === 'context' ? set.bot.contexts.get(splitName(name).folder)?.data.contexts : undefined;
  const isLast = Object.keys(siblings ?? {}).length === 1;
  set.edit(place.file, { op: 'delete', path: isLast ? place.path.slice(0, -1) : place.path });
}

export function createCard(
  bot: Bot,
  kind: CardKind,
  name: string,
  yaml: string = starters[kind],
): FileChanges {
  requireName(bot, kind, name);
  const set = new ChangeSet(bot);
  putCard(set, kind, name, yaml);
  keepStart(set, bot.start);
  return set.changes;
}

/** The start context is implied when `bot.yaml` names none, so adding or renaming another could change it. */
export function keepStart(set: ChangeSet, start: string): void {
  const { bot } = set;
  const file = bot.yaml.bot.get('bot')?.file;
  if (file && bot.start !== start && bot.contexts.has(start))
    set.edit(file, { op: 'set', path: ['start'], value: start });
}
