import type { Bot } from '@repartee/shared/bot/bot';
import { builtInReader } from '@repartee/shared/nlu/built-ins/reader';
import { nluFileOf, servingLocale } from '@repartee/shared/nlu/catalog';
import { heedEvidence } from '@repartee/shared/nlu/intents/evidence';
import { type LanguageModel, type ReadingOptions, understand } from '@repartee/shared/nlu/model';
import type { Understanding } from '@repartee/shared/nlu/understanding';
import { baseLanguage } from '@repartee/shared/text/language';

/** Reads a message with the model that serves its locale, under the bot's settings. */
export async function understandWith(
  bot: Bot,
  model: LanguageModel,
  text: string,
  {
    locale,
    now,
    ...known
  }: { locale: string; now: Date } & Pick<ReadingOptions, 'intent' | 'without' | 'vector'>,
): Promise<Understanding> {
  const { settings } = bot;
  const served = servingLocale(bot, locale);
  // The person's region decides how 03/04 is read. A language that the bot lacks is read as the bot's.
  const hasExamples = Object.keys(nluFileOf(bot, served).data.intents).length > 0;
  const readBuiltIns = await builtInReader(
    !hasExamples || baseLanguage(locale) === baseLanguage(served) ? locale : served,
  );
  const found = understand(model, text, {
    threshold: settings.nlu.threshold,
    clock: { now, timeZone: settings.time_zone },
    readBuiltIns: (message, clock) => readBuiltIns(message, clock, settings.country?.toUpperCase()),
    ...known,
  });
  return heedEvidence(bot, served, text, found);
}
