import { type LanguageCode, languageCodeOf } from './codes';
import { knowledge as de } from './de/knowledge';
import { knowledge as en } from './en/knowledge';
import { knowledge as es } from './es/knowledge';
import { knowledge as fr } from './fr/knowledge';
import { knowledge as it } from './it/knowledge';
import type { KnowledgeWords } from './knowledge-words';
import { knowledge as nl } from './nl/knowledge';
import { knowledge as pt } from './pt/knowledge';

const byLanguage: Record<LanguageCode, KnowledgeWords> = { en, fr, es, de, it, pt, nl };

/** A file does not say which language its column names are in, and a visitor may say hello in any. */
export const allKnowledgeWords: readonly KnowledgeWords[] = Object.values(byLanguage);

export function knowledgeWordsFor(locale: string): KnowledgeWords | undefined {
  const code = languageCodeOf(locale);
  return code && byLanguage[code];
}
