import { defaultWords, type Words } from '../../bot/schema/widget-words';
import { type LanguageCode, languageCodeOf } from './codes';
import { widget as de } from './de/widget';
import { widget as es } from './es/widget';
import { widget as fr } from './fr/widget';
import { widget as it } from './it/widget';
import { widget as nl } from './nl/widget';
import { widget as pt } from './pt/widget';

const byLanguage: Record<LanguageCode, Words> = { en: defaultWords, fr, es, de, it, pt, nl };

/** The server sends the widget those that its bot needs, so the script holds English alone. */
export function widgetWordsFor(locale: string): Words | undefined {
  const code = languageCodeOf(locale);
  return code && byLanguage[code];
}
