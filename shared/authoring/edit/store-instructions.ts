import { readAction } from '../../bot/actions/table';
import { type Bot, findYamlFile } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { valueAt } from '../../bot/path';
import type { Place } from '../../bot/problem';
import { ReparteeError } from '../../errors';
import { BUILT_IN_PROMPT } from '../../prompts/answer';
import { FIRST_VERSION, nameFault, saveVersion } from '../../prompts/edits';
import { withoutUndefined, writePrompt } from '../../prompts/front-matter';
import { readParameters } from '../../prompts/parameters';
import { ChangeSet } from './change-set';
import { setOptions } from './set-options';

/** Moves what an action tells its model into a new prompt, and has the action use that. It answers as before. */
export function storeInstructions(bot: Bot, place: Place, name: string, created: Date): FileChanges {
  const fault = nameFault(bot.files, name);
  if (fault) throw new ReparteeError('invalid_name', fault);
  const { text, moved } = instructionsAt(bot, place);
  const set = new ChangeSet(bot).apply(
    saveVersion(bot.files, name, { version: FIRST_VERSION, created }, text),
  );
  setOptions(set, place, { ...moved, prompt: name });
  return set.changes;
}

function instructionsAt(bot: Bot, { file, path }: Place): { text: string; moved?: Record<string, unknown> } {
  const action = readAction(valueAt(findYamlFile(bot, file)?.raw, path));
  if (action?.kind === 'answer_from') return { text: BUILT_IN_PROMPT };
  if (!action || !('checks' in action.options))
    throw new ReparteeError('bad_edit', 'The step that asked the model has since been moved or removed.');
  const { options } = action;
  const { system, message, history, model = '' } = options;
  const settings = withoutUndefined({
    model: Object.hasOwn(bot.settings.models, model) ? model : undefined,
    ...readParameters(options),
  });
  // An assistant also searches with its message, so that stays in the action.
  const movesMessage = message !== undefined && action.kind !== 'assistant';
  const opening = system?.trim() ? `<system>\n${system.trim()}\n</system>\n` : '';
  const question = movesMessage ? message : opening || message !== undefined ? undefined : '{{ question }}';
  return {
    text: writePrompt(settings, opening + (question === undefined ? '' : `<user>${question}</user>\n`)),
    moved: {
      ...Object.fromEntries(Object.keys(settings).map((key) => [key, undefined])),
      system: undefined,
      ...(movesMessage && { message: undefined, history: history ?? 0 }),
    },
  };
}
