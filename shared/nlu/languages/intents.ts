import { type LanguageCode, languageCodeOf } from './codes';
import { de } from './de/intents';
import { en } from './en/intents';
import { es } from './es/intents';
import { fr } from './fr/intents';
import type { IntentWords, SuggestionWords } from './intent-words';
import { it } from './it/intents';
import { nl } from './nl/intents';
import { pt } from './pt/intents';

const intentWords: Record<LanguageCode, IntentWords> = { en, fr, es, de, it, pt, nl };

export function suggestionWordsFor(locale: string): SuggestionWords {
  return (intentWordsFor(locale) ?? en).suggestions;
}

export function intentWordsFor(locale: string): IntentWords | undefined {
  const code = languageCodeOf(locale);
  return code && intentWords[code];
}
