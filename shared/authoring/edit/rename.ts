import { type Bot, settingsFile } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { type Card, cardId, isInside, splitName, withBelongings } from '../../bot/graph/cards';
import { LAYOUT_FILE, ownerOf, placeCards, readLayout } from '../../bot/graph/layout';
import { linksOf } from '../../bot/graph/links';
import { splitContextPrefix } from '../../bot/routes';
import { usesOf, yamlFilesOf } from '../../bot/uses';
import { ReparteeError } from '../../errors';
import { hasIntent } from '../../nlu/catalog';
import { keepStart, putCard, requireName, takeCard } from './cards';
import { ChangeSet, type FileEdit } from './change-set';
import { fragmentAt } from './fragment';
import { pointersOf, repoint } from './pointers';

/**
 * Gives a card a new name, and makes all that refers to it follow. A context takes its sub-contexts and reply
 * scripts along, and a name in another folder moves it there.
 */
export function renameCard(bot: Bot, card: Card, name: string): FileChanges {
  if (name === card.name) return new Map();
  requireName(bot, card.kind, name, card);
  if (card.kind === 'context' && isInside(name, card.name)) {
    throw new ReparteeError('invalid_name', 'A context cannot be moved into itself.');
  }
  requireReadableReferrers(bot, card);

  const newName = (old: string) => name + old.slice(card.name.length);
  const family = withBelongings(bot, [card]);
  const newIds = new Map(family.map(({ id, kind, name: old }) => [id, cardId(kind, newName(old))]));
  const set = new ChangeSet(bot);
  if (card.kind === 'context') renamePrefixedIntents(set, card, name);
  if (card.kind === 'story') keepImpliedNames(set, card, name);
  for (const moved of family.filter((member) => member.id === card.id || member.kind === 'script')) {
    if (moved.id !== card.id) requireName(bot, moved.kind, newName(moved.name), moved);
    moveCard(set, moved, newName(moved.name));
  }
  keepStart(set, newIds.has(cardId('context', bot.start)) ? newName(bot.start) : bot.start);
  repoint(set, pointersOf(bot), (id) => newIds.get(id) ?? id);

  const layout = readLayout(bot.files.get(LAYOUT_FILE));
  const moved = [...layout].filter(([key]) => newIds.has(ownerOf(key)));
  const forgotten = moved.map(([key]) => [key, undefined] as const);
  const carried = moved.map(
    ([key, point]) => [newIds.get(ownerOf(key)) + key.slice(ownerOf(key).length), point] as const,
  );
  return set.apply(placeCards(bot.files, [...forgotten, ...carried])).changes;
}

function requireReadableReferrers(bot: Bot, card: Card): void {
  const word = splitName(card.name).leaf.toLowerCase();
  const unread = yamlFilesOf(bot).find(
    ({ file, raw }) => raw === undefined && bot.files.get(file)?.toLowerCase().includes(word),
  );
  if (!unread) return;
  throw new ReparteeError(
    'bad_yaml',
    `Mend ${unread.file} first: it cannot be read, and it may refer to ${card.name}.`,
  );
}

function moveCard(set: ChangeSet, card: Card, name: string): void {
  const { file, path } = card.place;
  const [from, to] = [splitName(card.name), splitName(name)];
  if (path.length > 0 && from.folder === to.folder) {
    set.edit(file, { op: 'rename', path, key: to.leaf });
    return;
  }
  const yaml = fragmentAt(set.text(file), path);
  takeCard(set, card);
  putCard(set, card.kind, name, yaml, file.split('.').at(-1));
}

/** A story's name stands for its main intent, and `hello` opens the chat, unless the files say otherwise. */
function keepImpliedNames(set: ChangeSet, story: Card, name: string): void {
  const { bot } = set;
  const isHeard = hasIntent(bot, story.name) || linksOf(bot).some(({ to }) => to === story.id);
  if (isHeard && bot.yaml.story.get(story.name)?.data?.intent === undefined) {
    set.edit(story.place.file, { op: 'set', path: ['intent'], value: story.name });
  }
  if (story.name === 'hello' && bot.settings.hello_story === undefined) {
    set.edit(settingsFile(bot), { op: 'set', path: ['hello_story'], value: name });
  }
}

/** The intent `shop_list` reaches the block `list` of `shop` by its name alone, so it follows the context. */
function renamePrefixedIntents(set: ChangeSet, card: Card, name: string): void {
  const { bot } = set;
  const context = bot.contexts.get(card.name);
  if (!context || name.includes('/')) return;
  const handled = new Set(
    withBelongings(bot, [card])
      .flatMap(({ rows }) => rows)
      .filter(({ trigger }) => trigger === 'intent')
      .flatMap(({ title }) => title.toLowerCase().split(', ')),
  );
  const renamed = (intent: unknown) => {
    const split = typeof intent === 'string' ? splitContextPrefix(bot, intent) : undefined;
    return split?.context === context && handled.has(split.rest.toLowerCase())
      ? `${name}_${split.rest}`
      : undefined;
  };
  const definitions = [...bot.yaml.nlu.values()].flatMap(({ file, data }) =>
    Object.keys(data?.intents ?? {}).flatMap((intent): FileEdit[] => {
      const key = renamed(intent);
      return key ? [{ file, edit: { op: 'rename', path: ['intents', intent], key } }] : [];
    }),
  );
  const mentions = usesOf(bot).flatMap(({ shape, value: intent, place: { file, path } }): FileEdit[] => {
    const value = shape.refers === 'intent' ? renamed(intent) : undefined;
    return value ? [{ file, edit: { op: 'set', path, value } }] : [];
  });
  set.editAll([...definitions, ...mentions]);
}
