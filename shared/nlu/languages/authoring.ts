import type { LanguageCode } from './codes';
import { authoring as de } from './de/authoring';
import { authoring as en } from './en/authoring';
import { authoring as es } from './es/authoring';
import { authoring as fr } from './fr/authoring';
import { authoring as it } from './it/authoring';
import { authoring as nl } from './nl/authoring';
import { authoring as pt } from './pt/authoring';

/** What the studio writes into a form for its author, in one language. */
export interface AuthoringWords {
  readBack: string;
  /** Words that only do the asking, and so make a poor name for the answer. */
  asking: string;
  /** Words which show that a question asks for a day that has been. */
  past: string;
  /** The variable for each type of answer. Visitors see it as the field's label. */
  variables: Record<keyof typeof en.variables, string>;
}

export const authoringWords: Record<LanguageCode, AuthoringWords> = { en, fr, es, de, it, pt, nl };
