import { readAction } from '../../bot/actions/table';
import { type Bot, settingsFile } from '../../bot/bot';
import type { Problem } from '../../bot/problem';
import { SCRIPTED_PROVIDER } from '../../bot/schema/models';
import { type Use, usesOf } from '../../bot/uses';
import { messageOf } from '../../errors';
import { isRecord, type JsonObject } from '../../json';
import { schemaErrors } from '../../models/json-schema';
import { DEFAULT_MODEL } from '../../models/port';
import { problemAt } from './finding';

export function checkModels(bot: Bot): Problem[] {
  return [
    ...usesOf(bot).flatMap((use) => [...checkType(bot, use), ...checkDefault(bot, use)]),
    ...checkSettings(bot),
  ];
}

function checkType(bot: Bot, { shape, value, place }: Use): Problem[] {
  if (shape.widget !== 'type' || !isRecord(value)) return [];
  try {
    schemaErrors(value as JsonObject, {});
    return [];
  } catch (error) {
    return [problemAt(bot, place, 'error', 'invalid_schema', messageOf(error))];
  }
}

function checkDefault(bot: Bot, { shape, value, place }: Use): Problem[] {
  if (shape.widget !== 'action' || Object.hasOwn(bot.settings.models, DEFAULT_MODEL)) return [];
  const action = readAction(value);
  // A stored prompt may name its own model, and an assistant can quote its documents with none.
  if (!action || !('checks' in action.options) || action.options.model || action.options.prompt) return [];
  if (action.kind === 'assistant' && action.options.index.length > 0) return [];
  const message = `${action.kind} needs a language model, and the bot has none named "${DEFAULT_MODEL}". Add one in Settings, under Models.`;
  return [problemAt(bot, place, 'warning', 'no_model', message)];
}

function checkSettings(bot: Bot): Problem[] {
  return Object.entries(bot.settings.models).flatMap(([name, { provider, model }]) => {
    const place = { file: settingsFile(bot), path: ['models', name, 'model'] };
    if (model.trim() === '') return [problemAt(bot, place, 'warning', 'no_model', 'No model is chosen yet.')];
    if (provider !== SCRIPTED_PROVIDER || bot.yaml.scripted.has(model)) return [];
    return [
      problemAt(
        bot,
        place,
        'error',
        'unknown_scripted',
        `There is no file scripted/${model}.yaml to replay.`,
      ),
    ];
  });
}
