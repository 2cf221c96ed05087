import type { ValueWords } from '../built-ins/grammar/words';
import type { LanguageCode } from './codes';
import { de } from './de/values';
import { en } from './en/values';
import { es } from './es/values';
import { fr } from './fr/values';
import { it } from './it/values';
import { nl } from './nl/values';
import { pt } from './pt/values';

export const valueWords: Record<LanguageCode, ValueWords> = { en, fr, es, de, it, pt, nl };
