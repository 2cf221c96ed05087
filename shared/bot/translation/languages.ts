import { cachedBy } from '../../cache';
import { baseLanguage } from '../../text/language';
import type { Bot } from '../bot';
import { canonicalLocale } from '../schema/names';

export function sameLocale(a: string, b: string): boolean {
  return (canonicalLocale(a) ?? a) === (canonicalLocale(b) ?? b);
}

/** The bot's language first, then every other that has translations, examples, labels or widget texts. */
export const localesOf = cachedBy(({ settings, yaml }: Bot): string[] => {
  const others = [yaml.translations, yaml.nlu, yaml.labels].flatMap((files) => [...files.keys()]);
  const all = [settings.language, ...[...others, ...Object.keys(settings.widget.translations)].sort()];
  return all.filter((locale, at) => all.findIndex((other) => sameLocale(other, locale)) === at);
});

/** The same locale if it is among them, else its bare language, else another region of that language. */
export function nearestLocale(locales: readonly string[], wanted: string): string | undefined {
  const language = baseLanguage(wanted);
  return (
    locales.find((locale) => sameLocale(locale, wanted)) ??
    locales.find((locale) => locale.toLowerCase() === language) ??
    locales.find((locale) => baseLanguage(locale) === language)
  );
}

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

export function languageName(locale: string): string {
  try {
    return languageNames.of(locale.replaceAll('_', '-')) ?? locale;
  } catch {
    return locale;
  }
}
