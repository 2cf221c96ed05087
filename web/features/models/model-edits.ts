import { ChangeSet } from '@repartee/shared/authoring/edit/change-set';
import { renameModel, usesNaming } from '@repartee/shared/authoring/names/rename-model';
import { settingsFile } from '@repartee/shared/bot/bot';
import { type ModelSettings, SCRIPTED_PROVIDER } from '@repartee/shared/bot/schema/models';
import { nameSchema } from '@repartee/shared/bot/schema/names';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { edit, getBot } from '../../kit/bot/store';
import { askForName, askToConfirm } from '../../kit/ui/ask';

const NEW_SCRIPT = `# Replayed in place of a model: the first answer that fits the last message wins.
answers:
  - when: hello
    say: This answer is scripted. No model wrote it.
`;

/** Sets or deletes one of the bot's models. A scripted one gets its file. */
export function setModel(name: string, settings: ModelSettings | undefined): void {
  const bot = getBot();
  edit(`${settings ? 'Set' : 'Delete'} the model ${name}`, () => {
    const set = new ChangeSet(bot).edit(settingsFile(bot), {
      op: 'set',
      path: ['models', name],
      value: settings,
    });
    const needsFile = settings?.provider === SCRIPTED_PROVIDER && !bot.yaml.scripted.has(settings.model);
    return (needsFile ? set.write(`scripted/${settings.model}.yaml`, NEW_SCRIPT) : set).changes;
  });
}

function faultOf(name: string): string | undefined {
  return Object.hasOwn(getBot().settings.models, name)
    ? `"${name}" already exists.`
    : nameSchema.safeParse(name).error?.issues[0]?.message;
}

export async function addModel(provider: string): Promise<void> {
  const question = {
    title: 'Add a model',
    description: 'Actions and indexes ask for it by this name.',
    action: 'Add',
    placeholder: 'fast',
    validate: faultOf,
  };
  const name = faultOf(DEFAULT_MODEL) ? await askForName(question) : DEFAULT_MODEL;
  if (name) setModel(name, { provider, model: provider === SCRIPTED_PROVIDER ? name : '' });
}

export async function askToRenameModel(from: string): Promise<void> {
  const description =
    from === DEFAULT_MODEL ? 'Actions that name no model will then have none.' : 'Whatever names it follows.';
  const to = await askForName({
    title: `Rename ${from}`,
    description,
    action: 'Rename',
    initial: from,
    validate: (name) => (name === from ? undefined : faultOf(name)),
  });
  if (to && to !== from) edit(`Rename the model ${from}`, () => renameModel(getBot(), from, to));
}

export async function askToDeleteModel(name: string): Promise<void> {
  const users = [
    ...new Set(usesNaming(getBot(), 'model', name).map(({ route, place }) => route ?? place.file)),
  ];
  if (name === DEFAULT_MODEL) users.unshift('every action that names no model');
  const description =
    users.length > 0 ? `It is used by ${users.join(', ')}.` : 'Nothing in the bot names it.';
  if (await askToConfirm({ title: `Delete the model ${name}?`, description, action: 'Delete', danger: true }))
    setModel(name, undefined);
}
