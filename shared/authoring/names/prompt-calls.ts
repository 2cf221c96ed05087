import type { Bot } from '../../bot/bot';
import { isTemplated, type Use, usesOf } from '../../bot/uses';
import { childShape } from '../../bot/walk';
import { cachedBy } from '../../cache';
import { ReparteeError } from '../../errors';
import { isRecord } from '../../json';
import {
  findEntry,
  parseReference,
  type ResolvedPrompt,
  resolvePrompt,
  sharesOf,
} from '../../prompts/reference';
import { promptInputs } from '../../prompts/render';
import type { Variable } from '../../templates/inputs';

/** An action that renders a stored prompt, with one of the versions that it can get. */
export interface PromptCall {
  use: Use;
  prompt: ResolvedPrompt;
  variables: Variable[];
  /** The keys of the action's `with`. Undefined for an action that has no such option. */
  passed: string[] | undefined;
}

function callsOf(bot: Bot, use: Use, reference: string): PromptCall[] {
  const { name, selector, section = '' } = parseReference(reference);
  const options = use.parent;
  const given = isRecord(options?.value) && isRecord(options.value.with) ? options.value.with : {};
  const passed = options && childShape(options.shape, 'with') ? Object.keys(given) : undefined;
  try {
    return sharesOf(findEntry(bot.files, name), selector).map(({ version }) => {
      const prompt = resolvePrompt(bot.files, `${name}@${version}#${section}`);
      return { use, prompt, variables: promptInputs(bot.files, prompt).variables, passed };
    });
  } catch (error) {
    // A prompt that is missing or broken has a problem of its own.
    if (error instanceof ReparteeError) return [];
    throw error;
  }
}

export const promptCallsOf = cachedBy((bot: Bot): PromptCall[] =>
  usesOf(bot).flatMap((use) => {
    const { shape, value, action } = use;
    const isCall = shape.refers === 'prompt' && action && typeof value === 'string' && !isTemplated(value);
    return isCall ? callsOf(bot, use, value) : [];
  }),
);
