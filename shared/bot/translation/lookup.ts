import { BoundedMap, cachedBy } from '../../cache';
import { baseLanguage } from '../../text/language';
import type { Bot, NamedFile } from '../bot';
import type { FileData } from '../file-kinds';
import { formatChoice } from '../payload';
import type { TranslationEntry } from '../schema/translations';
import { nearestLocale, sameLocale } from './languages';
import { translationFault } from './variables';

/** Translations by the `sourceKey` of what they translate. */
export type Translations = ReadonlyMap<string, string>;

/** A text is the same whichever way YAML ended its lines. */
export const sourceKey = (text: string): string => text.trim().replaceAll('\r\n', '\n');

/** The file of exactly this locale, which may not exist yet. */
export function translationsFileOf(bot: Bot, locale: string): { path: string; entries: TranslationEntry[] } {
  const found = [...bot.yaml.translations.values()].find(({ name }) => sameLocale(name, locale));
  return { path: found?.file ?? `translations/${locale}.yaml`, entries: found?.data?.texts ?? [] };
}

const usableIn = cachedBy(({ data }: NamedFile<FileData<'translations'>>) =>
  (data?.texts ?? [])
    .filter(({ source, text }) => text.trim() !== '' && !translationFault(source, text))
    .map(({ source, text }) => [sourceKey(source), text] as const),
);

const MOST_LOCALES = 200;
const tablesOf = cachedBy((_: Bot) => new BoundedMap<string, Translations | undefined>(MOST_LOCALES));

/** What serves a visitor: their locale's file, over that of its bare language. Undefined if there is neither. */
export function translationsFor(bot: Bot, locale: string): Translations | undefined {
  const { translations } = bot.yaml;
  if (translations.size === 0) return undefined;
  const tables = tablesOf(bot);
  if (!tables.has(locale)) {
    const nearest = nearestLocale([bot.settings.language, ...translations.keys()], locale) ?? '';
    const files = [baseLanguage(nearest), nearest].flatMap((name) => translations.get(name) ?? []);
    tables.set(locale, translations.has(nearest) ? new Map(files.flatMap(usableIn)) : undefined);
  }
  return tables.get(locale);
}

/** A button with no payload sends its title. Translated, it must still send the one that the bot expects. */
export function titlePayload(source: string, shown: string): string {
  return formatChoice({ intent: 'title', params: { _nlp: source, _shown: shown } });
}

/** `faq_fr` answers French visitors in place of `faq`, once the bot has French. */
export function indexIn(bot: Bot, name: string, locale: string): string {
  const translated = `${name}_${baseLanguage(locale)}`;
  return bot.yaml.index.has(translated) && translationsFor(bot, locale) ? translated : name;
}
