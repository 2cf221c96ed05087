import type { Bot } from '../bot/bot';
import type { Place } from '../bot/problem';
import { asList } from '../bot/schema/fields';
import { DEFAULT_LABEL } from '../bot/schema/prompt-labels';
import { actionAt, isTemplated, type Use, usesOf } from '../bot/uses';
import { cachedBy } from '../cache';
import { ReparteeError } from '../errors';
import { libraryOf } from './library';
import { type ModelParameters, readParameters } from './parameters';
import { parseReference, sharesOf } from './reference';

/** The model and the parameters, under the keys that actions and front matter both use. */
export type AnswerSettings = ModelParameters & { model?: string };

/** An action that sends a stored prompt to a model. */
export interface Caller {
  /** Where it is, in words. */
  title: string;
  kind: string;
  place: Place;
  /** The context that it is written in, and the action as it is spelled there. */
  route: string | undefined;
  raw: unknown;
  reference: string;
  /** Whether it takes whichever version is the default. */
  followsDefault: boolean;
  /** What it sends whatever the version says. */
  own: AnswerSettings;
  /** The model that its index names, which stands in when the action names none. */
  indexModel?: string;
  tools: string[];
  indexes: string[];
}

function callerAt(bot: Bot, use: Use): Caller | undefined {
  const action = actionAt(use);
  if (!action || !('checks' in action.options || action.kind === 'answer_from')) return undefined;
  const { kind, options } = action;
  const indexes = 'index' in options ? asList(options.index) : [];
  const ofIndex = kind === 'answer_from' ? bot.yaml.index.get(indexes[0] ?? '')?.data?.answer : undefined;
  const reference = ('prompt' in options && options.prompt) || ofIndex?.prompt;
  if (!reference) return undefined;
  const model = ('model' in options && options.model) || ofIndex?.model;
  return {
    title: `${use.route ?? use.place.file.replace(/\.ya?ml$/, '')} › ${kind}`,
    kind,
    place: use.place,
    route: use.route,
    raw: use.value,
    reference,
    followsDefault: (parseReference(reference).selector ?? DEFAULT_LABEL) === DEFAULT_LABEL,
    own: { ...readParameters(options), ...(model && { model }) },
    indexModel: ofIndex?.model,
    tools: 'tools' in options ? options.tools : [],
    indexes,
  };
}

const allCallers = cachedBy((bot: Bot) => usesOf(bot).flatMap((use) => callerAt(bot, use) ?? []));

export function callersOf(bot: Bot, name: string): Caller[] {
  return allCallers(bot).filter(({ reference }) => parseReference(reference).name === name);
}

/** The versions that the bot's actions lead to. With no such action, those that its bare name leads to. */
export function versionsInUse(bot: Bot, name: string): string[] {
  const entry = libraryOf(bot.files).get(name);
  if (!entry) return [];
  const references = callersOf(bot, name).flatMap(({ reference }) =>
    isTemplated(reference) ? [] : reference,
  );
  const versions = (references.length > 0 ? references : [name]).flatMap((reference) => {
    try {
      return sharesOf(entry, parseReference(reference).selector).filter(({ share }) => share > 0);
    } catch (error) {
      // A reference that leads nowhere is reported by the bot's check.
      if (error instanceof ReparteeError) return [];
      throw error;
    }
  });
  return [...new Set(versions.map(({ version }) => version))];
}
