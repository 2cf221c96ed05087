import { baseLanguage } from '../../text/language';

/** The languages that have a folder of words here. A new code does not compile until each table lists it. */
export const LANGUAGE_CODES = ['en', 'fr', 'es', 'de', 'it', 'pt', 'nl'] as const;

export type LanguageCode = (typeof LANGUAGE_CODES)[number];

export function languageCodeOf(locale: string): LanguageCode | undefined {
  const language = baseLanguage(locale);
  return LANGUAGE_CODES.find((code) => code === language);
}
