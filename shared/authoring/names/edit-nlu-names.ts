import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { isAnswerType } from '../../bot/schema/form';
import { nameSchema } from '../../bot/schema/names';
import { entityNameSchema, type NluFile } from '../../bot/schema/nlu';
import { isTemplated, type Use, usesOf } from '../../bot/uses';
import type { YamlEdit } from '../../bot/yaml/edit';
import { isRecord } from '../../json';
import { intentNames, ownEntityTypes } from '../../nlu/catalog';
import { builtInType } from '../../nlu/entity-types';
import { type Mark, parseExample, writeExample } from '../../nlu/example';
import { ChangeSet, type FileEdit } from '../edit/change-set';
import { renameInCode } from './mention';

type NameUse = Use & { value: string };

function namesIn(bot: Bot): NameUse[] {
  return usesOf(bot).filter(
    (use): use is NameUse => typeof use.value === 'string' && !isTemplated(use.value),
  );
}

/** Inside the context `shop`, the intent `shop_list` may be spelled `list`. */
const prefixOf = ({ route = '' }: Use): string => `${route.split('/')[0]}_`.toLowerCase();

/** The blocks, stories and buttons that name an intent. */
export function usesOfIntent(bot: Bot, intent: string): NameUse[] {
  const name = intent.toLowerCase();
  return namesIn(bot).filter((use) => {
    const value = use.value.toLowerCase();
    if (use.shape.widget === 'payload') return value.startsWith(`${name}?`);
    return use.shape.refers === 'intent' && (value === name || prefixOf(use) + value === name);
  });
}

/** The files of stories whose main intent is their own name. */
export function storiesNamedAfter(bot: Bot, intent: string): string[] {
  const stories = [...bot.yaml.story.values()];
  return stories
    .filter(({ name, data }) => !data?.intent && name.toLowerCase() === intent.toLowerCase())
    .map(({ file }) => file);
}

export function usesOfEntity(bot: Bot, type: string): NameUse[] {
  return namesIn(bot).filter(
    ({ shape, value }) =>
      (shape.refers === 'entity' || (shape.refers === 'answer_type' && !isAnswerType(value))) &&
      value.split(':')[0]?.toLowerCase() === type.toLowerCase(),
  );
}

function inEveryLocale(bot: Bot, editsOf: (data: NluFile) => YamlEdit[]): FileEdit[] {
  return [...bot.yaml.nlu.values()].flatMap(({ file, data }) =>
    (data ? editsOf(data) : []).map((edit) => ({ file, edit })),
  );
}

function setUse({ place: { file, path } }: Use, value: string): FileEdit {
  return { file, edit: { op: 'set', path, value } };
}

function takenBy(names: string[], name: string, own: string | undefined): string | undefined {
  const taken = names.find((other) => other !== own && other.toLowerCase() === name.toLowerCase());
  return taken && `"${taken}" already exists.`;
}

/** Why an intent, now called `own` if it exists, cannot have this name. */
export function intentFault(bot: Bot, name: string, own?: string): string | undefined {
  return takenBy(intentNames(bot), name, own) ?? nameSchema.safeParse(name).error?.issues[0]?.message;
}

export function entityFault(bot: Bot, name: string, own?: string): string | undefined {
  if (builtInType(name)) return `"${name}" is built in.`;
  return (
    takenBy(ownEntityTypes(bot), name, own) ?? entityNameSchema.safeParse(name).error?.issues[0]?.message
  );
}

/** Renames an intent in every language, and wherever it is used. */
export function renameIntent(bot: Bot, intent: string, name: string): FileChanges {
  const respelled = usesOfIntent(bot, intent).map((use) => {
    if (use.shape.widget === 'payload') return setUse(use, name + use.value.slice(intent.length));
    const staysShort = use.value.length < intent.length && name.toLowerCase().startsWith(prefixOf(use));
    return setUse(use, staysShort ? name.slice(prefixOf(use).length) : name);
  });
  return new ChangeSet(bot).editAll([
    ...inEveryLocale(bot, ({ intents }) =>
      Object.hasOwn(intents, intent) ? [{ op: 'rename', path: ['intents', intent], key: name }] : [],
    ),
    ...respelled,
    ...storiesNamedAfter(bot, intent).map(
      (file): FileEdit => ({ file, edit: { op: 'set', path: ['intent'], value: name } }),
    ),
  ]).changes;
}

export function deleteIntent(bot: Bot, intent: string): FileChanges {
  return new ChangeSet(bot).editAll(
    inEveryLocale(bot, ({ intents }) =>
      Object.hasOwn(intents, intent) ? [{ op: 'delete', path: ['intents', intent] }] : [],
    ),
  ).changes;
}

function remark({ intents }: NluFile, type: string, change: (mark: Mark) => Mark[]): YamlEdit[] {
  return Object.entries(intents).flatMap(([intent, sources]) =>
    sources.flatMap((source, index): YamlEdit[] => {
      const { text, marks } = parseExample(source);
      if (!marks.some((mark) => mark.type === type)) return [];
      const value = writeExample({
        text,
        marks: marks.flatMap((mark) => (mark.type === type ? change(mark) : mark)),
      });
      return [{ op: 'set', path: ['intents', intent, index], value }];
    }),
  );
}

/** A value with no role is kept under its type's name, so stories and actions may use that name as a role. */
function renameOwnRole(bot: Bot, type: string, name: string): FileEdit[] {
  return usesOf(bot).flatMap((use): FileEdit[] => {
    const { shape, value, place } = use;
    if (shape.widget !== 'role') return [];
    if (value === type) return [setUse(use, name)];
    const isKey = isRecord(value) && Object.hasOwn(value, type);
    return isKey
      ? [{ file: place.file, edit: { op: 'rename', path: [...place.path, type], key: name } }]
      : [];
  });
}

/** Renames a type in every language: its definition, its marks, and the blocks, stories and templates that name it. */
export function renameEntity(bot: Bot, type: string, name: string): FileChanges {
  return new ChangeSet(bot).editAll([
    ...inEveryLocale(bot, (data) => [
      ...remark(data, type, (mark) => [{ ...mark, type: name }]),
      ...(Object.hasOwn(data.entities, type)
        ? [{ op: 'rename', path: ['entities', type], key: name } as const]
        : []),
    ]),
    ...usesOfEntity(bot, type).map((use) => setUse(use, name + use.value.slice(type.length))),
    ...renameInCode(bot, 'entities', type, name),
    ...renameOwnRole(bot, type, name),
  ]).changes;
}

/** Takes a type's definition and marks out of every language. The examples keep their words. */
export function deleteEntity(bot: Bot, type: string): FileChanges {
  return new ChangeSet(bot).editAll(
    inEveryLocale(bot, (data) => [
      ...remark(data, type, () => []),
      { op: 'delete', path: ['entities', type] },
    ]),
  ).changes;
}
