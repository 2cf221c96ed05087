import type { LanguageCode } from './codes';
import { messages as de } from './de/messages';
import { messages as en } from './en/messages';
import { messages as es } from './es/messages';
import { messages as fr } from './fr/messages';
import { messages as it } from './it/messages';
import { messages as nl } from './nl/messages';
import { messages as pt } from './pt/messages';

export type MessageName = keyof typeof en.texts;

/** What a form says by itself in one language. */
export interface FormMessages {
  /** Jinja texts. A bot replaces one with the label `form_<name>`. */
  texts: Record<MessageName, string>;
  /** Found, without accents, in the wording of a field that is rightly answered with a question. */
  invitesQuestion: RegExp;
  /** Found, without accents, in a sentence that asks for a text and is rightly answered with a no. */
  invitesNo: RegExp;
}

export const formMessages: Record<LanguageCode, FormMessages> = { en, fr, es, de, it, pt, nl };
