import { asList } from '../../bot/schema/fields';
import type { FormField } from '../../bot/schema/form';
import { attachmentType, type FileHint, hasAllowedEnding, uploadRulesOf } from '../../bot/uploads';
import { isTemplated } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { cachedBy } from '../../cache';
import { isRecord, type Json } from '../../json';
import type { AnswerField, AnswerOption } from '../../nlu/answers/types';
import { repeated } from '../actions/choices';
import { itemsOf } from '../actions/items';
import type { Frame } from '../frame';

/** A field with its templates filled in. */
export interface Field extends AnswerField {
  label: string;
  data: FormField;
  options?: Option[];
}

interface Option extends AnswerOption {
  /** Its title in the bot's own language, if it has been translated. */
  sourceTitle?: string;
}

const DEFAULT_RATINGS = { min: 1, max: 5 };

export const nameOf = ({ into }: FormField): string => withoutVars(into);

export function renderField(frame: Frame, data: FormField): Field {
  const name = nameOf(data);
  const { type, options } = data;
  const { language } = frame.run;
  const ask = typeof data.ask === 'string' ? language.translate(data.ask) : undefined;
  const defaults = type === 'rating' ? DEFAULT_RATINGS : undefined;
  return {
    data,
    name,
    type,
    label:
      (data.label && plainText(frame, language.translate(data.label))) ||
      language.translate(name.replaceAll('_', ' ')),
    ask: ask !== undefined && !isTemplated(ask) ? ask : undefined,
    min: limitOf(frame, data.min) ?? defaults?.min,
    max: limitOf(frame, data.max) ?? defaults?.max,
    whole: data.whole,
    future: data.future,
    country: (data.country ?? frame.run.bot.settings.country)?.toUpperCase(),
    pattern: data.pattern,
    minLength: data.min_length,
    maxLength: data.max_length,
    options: type === 'choice' ? optionsOf(frame, options ?? []) : undefined,
    multiple: data.multiple,
  };
}

// Every field is rendered at every turn, and most of their texts need no scope.
function plainText(frame: Frame, template: string): string {
  return isTemplated(template) ? frame.text(template) : template;
}

function limitOf(frame: Frame, given: number | string | undefined): number | string | undefined {
  const limit = typeof given === 'string' && isTemplated(given) ? frame.value(given) : given;
  if (typeof limit !== 'string') return typeof limit === 'number' ? limit : undefined;
  if (limit.trim() === '') return undefined;
  return Number.isFinite(Number(limit)) ? Number(limit) : limit.trim().replace(/^\d:/, '0$&');
}

function optionsOf(frame: Frame, options: NonNullable<FormField['options']>): Option[] {
  const rendered =
    typeof options === 'string'
      ? itemsOf(frame, options).map(optionFrom)
      : options.flatMap((option): Option[] =>
          typeof option === 'string'
            ? [writtenOption(frame, { title: option })]
            : repeated(frame, [option], (written, inner) => writtenOption(inner, written)),
        );
  return rendered.filter(({ title }) => title.trim() !== '');
}

/** Translated, an option stores the same value, and still answers to its untranslated words. */
function writtenOption(
  frame: Frame,
  written: { title: string; value?: unknown; synonyms?: string | string[] },
): Option {
  const { language } = frame.run;
  const words = asList(written.synonyms ?? []).flatMap((word) => [word, language.translate(word)]);
  const synonyms = [...new Set(words)].map((word) => plainText(frame, word));
  const value = written.value === undefined ? undefined : frame.value(written.value);
  const title = plainText(frame, written.title);
  const translated = language.translate(written.title);
  if (translated === written.title) return { title, value, synonyms };
  return {
    title: plainText(frame, translated),
    value: value ?? title,
    synonyms: [title, ...synonyms],
    sourceTitle: title,
  };
}

/** An item of a list of options. A row is stored whole, unless it has a `value`. */
function optionFrom(item: Json): AnswerOption {
  if (!isRecord(item)) return { title: String(item ?? ''), value: item };
  const { title, name, label, key, value, synonyms } = item;
  return {
    title: String(title ?? name ?? label ?? key ?? Object.values(item)[0] ?? ''),
    value: value ?? title ?? item,
    synonyms: asList(synonyms ?? []).map(String),
  };
}

export function storedValue({ title, value }: AnswerOption): Json {
  return value ?? title;
}

const variablesIn = (parts: unknown): string[] =>
  [...JSON.stringify(parts).matchAll(/\bvars(?:\.|\[\\?['"])([\p{L}\p{N}_]+)/gu)].map(
    ([, name = '']) => name,
  );

/** The variables that decide whether a field is asked, which values it takes, and what its `ask` offers. */
export const variablesRead = cachedBy((data: FormField) => ({
  byIf: variablesIn([data.if]),
  byRules: variablesIn([data.min, data.max, data.options, data.check?.test]),
  byOffer: Array.isArray(data.ask) && typeof data.options === 'string' ? variablesIn(data.ask) : [],
}));

export function fileHint({ accept, max_mb }: FormField): FileHint {
  return { type: 'file', accept: accept === undefined ? undefined : asList(accept), max_mb };
}

/** Whether an attachment is of a kind that the field takes. A photo from a messaging app has a type and no name. */
export function isAccepted(file: Json, data: FormField): boolean {
  if (!isRecord(file) || typeof file.type !== 'string') return false;
  if (!data.accept?.length) return true;
  const rules = uploadRulesOf(fileHint(data));
  if (typeof file.name === 'string' && file.name.includes('.')) return hasAllowedEnding(file.name, rules);
  return rules.endings.some((ending) => attachmentType(ending) === file.type);
}
