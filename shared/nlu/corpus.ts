import type { Bot } from '../bot/bot';
import type { EntityDefinition, NluFile } from '../bot/schema/nlu';
import { nluFileOf } from './catalog';
import { type Example, parseExample } from './example';

export interface LabelledExample extends Example {
  intent: string;
}

/** All that one locale's model is made from. */
export interface Corpus extends NluFile {
  locale: string;
}

/** An entity that only the bot's own language defines, such as a list of stations, serves every locale. */
export function corpusOf(bot: Bot, locale: string): Corpus {
  const { intents, entities } = nluFileOf(bot, locale).data;
  const shared: Record<string, EntityDefinition> = nluFileOf(bot, bot.settings.language).data.entities;
  return { locale, intents, entities: { ...shared, ...entities } };
}

export function examplesOf({ intents }: Pick<NluFile, 'intents'>): LabelledExample[] {
  return Object.entries(intents).flatMap(([intent, sources]) =>
    sources.flatMap((source) => {
      const { text, marks } = parseExample(source);
      return text.trim() ? [{ intent, text, marks }] : [];
    }),
  );
}
