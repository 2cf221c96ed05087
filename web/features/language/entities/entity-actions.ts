import {
  deleteEntity,
  entityFault,
  renameEntity,
  usesOfEntity,
} from '@repartee/shared/authoring/names/edit-nlu-names';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import { editFile, getBot } from '../../../kit/bot/store';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { change } from '../change';
import { show } from '../selection';
import { stillUsed } from '../used-by';

const nameFault = (name: string, own?: string) => entityFault(getBot(), name, own);

/** Sets a part of an entity's definition in one locale; undefined removes it. */
export function setInEntity(
  label: string,
  locale: string,
  path: string[],
  value: unknown,
  coalesce?: string,
): boolean {
  const { path: file } = nluFileOf(getBot(), locale);
  return editFile(
    label,
    file,
    (text) => editYaml(text, [{ op: 'set', path: ['entities', ...path], value }]),
    { coalesce },
  );
}

export async function createEntity(locale: string): Promise<void> {
  const name = await askForName({
    title: 'New entity',
    description: 'An entity is a kind of value that people mention, such as a city or an order number.',
    action: 'Create',
    placeholder: 'city',
    validate: nameFault,
  });
  if (name && setInEntity(`Add the entity ${name}`, locale, [name], {})) show('entities', { locale, name });
}

export async function askToRenameEntity(locale: string, type: string): Promise<void> {
  const name = await askForName({
    title: `Rename ${type}`,
    description: 'Its marks, blocks, stories and templates follow.',
    action: 'Rename',
    initial: type,
    validate: (wanted) => nameFault(wanted, type),
  });
  if (name && change(`Rename ${type}`, (bot) => renameEntity(bot, type, name)))
    show('entities', { locale, name });
}

export async function askToDeleteEntity(locale: string, type: string): Promise<void> {
  const isSure = await askToConfirm({
    title: `Delete ${type}?`,
    description:
      'Its values, patterns and marks in every language go with it. The examples stay. You can undo this.',
    details: stillUsed(usesOfEntity(getBot(), type)),
    action: 'Delete',
    danger: true,
  });
  if (isSure && change(`Delete ${type}`, (bot) => deleteEntity(bot, type))) show('entities', { locale });
}
