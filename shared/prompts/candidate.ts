import type { Bot } from '../bot/bot';
import { isDraft } from '../bot/schema/prompt-labels';
import { DEFAULT_MODEL } from '../models/port';
import { TemplateError } from '../templates/error';
import { type AnswerSettings, type Caller, callersOf, versionsInUse } from './callers';
import { withoutUndefined } from './front-matter';
import { type PromptFile, tryPrompt } from './library';
import type { ModelParameters } from './parameters';

/** A version or a draft, with the model and the parameters that it is tried with. */
export interface Candidate {
  version: string;
  model?: string;
  parameters?: ModelParameters;
}

export function settingsOf({ model, parameters }: Omit<Candidate, 'version'>): AnswerSettings {
  return withoutUndefined({ model, ...parameters });
}

export function candidateOf(version: string, { model, ...parameters }: AnswerSettings): Candidate {
  return { version, model, parameters };
}

/** What the front matter says, less a model that the bot lacks. */
export function writtenSettings(bot: Bot, source: PromptFile): AnswerSettings {
  const prompt = tryPrompt(source);
  if (prompt instanceof TemplateError) return {};
  const { model = '', parameters } = prompt.metadata;
  return settingsOf({ model: Object.hasOwn(bot.settings.models, model) ? model : undefined, parameters });
}

/** The action that speaks for a prompt when none is chosen. */
function mainCaller(bot: Bot, name: string): Caller | undefined {
  const callers = callersOf(bot, name);
  return callers.find(({ followsDefault }) => followsDefault) ?? callers[0];
}

/** A version in use answers as its action makes it. Any other answers as it would once promoted. */
export function usualSettings(
  bot: Bot,
  name: string,
  source: PromptFile,
  own = mainCaller(bot, name)?.own,
): AnswerSettings {
  const written = writtenSettings(bot, source);
  const isRunning = !isDraft(source.version) && versionsInUse(bot, name).includes(source.version);
  const model = Object.hasOwn(bot.settings.models, DEFAULT_MODEL) ? { model: DEFAULT_MODEL } : {};
  return isRunning ? { ...model, ...written, ...own } : { ...model, ...own, ...written };
}
