import { findLabel } from '../../bot/labels';
import { clip } from '../../channels/split-text';
import { isRecord, type Json } from '../../json';
import type { AnswerField } from '../../nlu/answers/types';
import { languageCodeOf } from '../../nlu/languages/codes';
import { type FormMessages, formMessages, type MessageName } from '../../nlu/languages/messages';
import { describeDuration } from '../../text/duration';
import { fold } from '../../text/fold';
import { oneLine } from '../../text/wording';
import { isSame } from '../difference';
import type { Frame } from '../frame';
import type { TurnRun } from '../run';

export function builtInMessages({ locale, bot }: TurnRun): FormMessages {
  return formMessages[languageCodeOf(locale) ?? languageCodeOf(bot.settings.language) ?? 'en'];
}

function ownWordings({ bot, locale, state }: TurnRun, name: MessageName): string[] {
  return bot.yaml.labels.size > 0 ? findLabel(bot, `form_${name}`, locale, state.channel) : [];
}

/** A built-in message, or the label `form_<name>` if the bot has one. */
export function wording(frame: Frame, name: MessageName, values: Record<string, string> = {}): string {
  const [own] = ownWordings(frame.run, name);
  const template = own ?? builtInMessages(frame.run).texts[name];
  return template.includes('{') ? frame.withLocals(values).text(template) : template;
}

export function say(frame: Frame, text: string): void {
  if (text.trim() !== '') frame.send({ type: 'text', text });
}

/** The form in which a text is compared with a button's title. */
export function comparable(text: string): string {
  return oneLine(fold(text)).replace(/[\s.!]+$/, '');
}

/** A built-in button's title, and all the wordings that the author gave it. */
export function wordsFor(run: TurnRun, name: MessageName): string[] {
  return [builtInMessages(run).texts[name], ...ownWordings(run, name)].map(comparable);
}

const formats: Record<string, string> = {
  date: "{{ value | date('full') }}",
  time: '{{ value | time }}',
  datetime: '{{ value | datetime }}',
  number: '{{ value | number }}',
};

const MOST_SHOWN = 80;

/** A value as the visitor would say it. */
export function shown(frame: Frame, field: AnswerField, value: Json): string {
  const option = field.options?.find(({ title, value: stored = title }) => isSame(stored, value));
  if (option) return option.title;
  if (Array.isArray(value)) return value.map((item) => shown(frame, field, item)).join(', ');
  if (typeof value === 'boolean') return wording(frame, value ? 'yes' : 'no').toLowerCase();
  if (field.type === 'duration' && typeof value === 'number') return describeDuration(value);
  if (isRecord(value)) {
    if (value.currency) return frame.withLocals({ value }).text('{{ value.amount | money(value.currency) }}');
    return String(value.name ?? value.amount ?? Object.values(value).join(', '));
  }
  const text = String(value);
  const fits =
    field.type === 'number' ? typeof value === 'number' : /^(\d{4}-\d\d-\d\d|\d\d:\d\d)/.test(text);
  const format = fits && Object.hasOwn(formats, field.type) ? formats[field.type] : undefined;
  if (format) return frame.withLocals({ value }).text(format);
  return clip(text, MOST_SHOWN);
}
