import { addExamples } from '@repartee/shared/authoring/edit/examples';
import {
  deleteIntent,
  intentFault,
  renameIntent,
  storiesNamedAfter,
  usesOfIntent,
} from '@repartee/shared/authoring/names/edit-nlu-names';
import type { Bot } from '@repartee/shared/bot/bot';
import { getBot } from '../../../kit/bot/store';
import { askForName, askToConfirm } from '../../../kit/ui/ask';
import { change } from '../change';
import { show } from '../selection';
import { stillUsed, type User } from '../used-by';

export function usersOfIntent(bot: Bot, intent: string): User[] {
  return [
    ...usesOfIntent(bot, intent),
    ...storiesNamedAfter(bot, intent).map((file) => ({ place: { file, path: [] } })),
  ];
}

export function intentNameFault(name: string, own?: string): string | undefined {
  return intentFault(getBot(), name, own);
}

export async function createIntent(locale: string): Promise<void> {
  const name = await askForName({
    title: 'New intent',
    description:
      'An intent is one thing that people want. Name it in plain words: the name counts as an example.',
    action: 'Create',
    placeholder: 'track_order',
    validate: intentNameFault,
  });
  if (name && change(`Add the intent ${name}`, (bot) => addExamples(bot, { locale, intent: name }, [])))
    show('intents', { locale, name });
}

export async function askToRenameIntent(locale: string, intent: string): Promise<void> {
  const name = await askForName({
    title: `Rename ${intent}`,
    description: 'Every language, block, story and button follows.',
    action: 'Rename',
    initial: intent,
    validate: (wanted) => intentNameFault(wanted, intent),
  });
  if (name && change(`Rename ${intent}`, (bot) => renameIntent(bot, intent, name)))
    show('intents', { locale, name });
}

export async function askToDeleteIntent(locale: string, intent: string): Promise<void> {
  const isSure = await askToConfirm({
    title: `Delete ${intent}?`,
    description: 'Its examples in every language go with it. You can undo this.',
    details: stillUsed(usersOfIntent(getBot(), intent)),
    action: 'Delete',
    danger: true,
  });
  if (isSure && change(`Delete ${intent}`, (bot) => deleteIntent(bot, intent))) show('intents', { locale });
}
