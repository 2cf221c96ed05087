import type { AnswerWords } from './answer-words';
import type { LanguageCode } from './codes';
import { de } from './de/answers';
import { en } from './en/answers';
import { es } from './es/answers';
import { fr } from './fr/answers';
import { it } from './it/answers';
import { nl } from './nl/answers';
import { pt } from './pt/answers';

export const ANSWER_WORDS: Record<LanguageCode, AnswerWords> = { en, fr, es, de, it, pt, nl };
