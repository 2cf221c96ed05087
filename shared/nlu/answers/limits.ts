import { fromDate, toTime } from '@internationalized/date';
import { compilePattern } from '../../bot/pattern';
import type { Json } from '../../json';
import { type Clock, todayAt } from '../built-ins/dates/calendar';
import type { AnswerField, Refusal } from './types';

const WHOLE = new Set(['people', 'rating']);

/** The limits that hold when an author gives none. */
export function withDefaults(field: AnswerField): AnswerField {
  if (!WHOLE.has(field.type)) return field;
  return {
    ...field,
    whole: true,
    min: field.min ?? 1,
    max: field.max ?? (field.type === 'rating' ? 5 : undefined),
  };
}

/** Why a field cannot keep a value. `spelled` reads a limit that is given in words, such as "tomorrow". */
export function refusalOf(
  value: Json,
  field: AnswerField,
  clock: Clock,
  spelled: (limit: string) => Json | undefined,
): Refusal | undefined {
  const [min, max] = [field.min, field.max].map((limit) =>
    typeof limit === 'string' && !/^\d{4}-\d\d-\d\d$|^\d\d:\d\d$|^-?[\d.]+$/.test(limit)
      ? spelled(limit)
      : limit,
  );
  if (field.type === 'text' || field.type === 'name') return textRefusal(String(value), field);
  if (/^(?:date|time|datetime)$/.test(field.type))
    return momentRefusal(String(value), field, clock, min, max);
  const amount = amountOf(value);
  if (field.whole && amount % 1 > 0) return 'not_whole';
  if (amount < amountOf(min)) return 'too_small';
  return amount > amountOf(max) ? 'too_large' : undefined;
}

/** It is not a number for what has no amount, so every comparison fails. */
function amountOf(value: Json | undefined): number {
  if (typeof value === 'object') return value && 'amount' in value ? Number(value.amount) : Number.NaN;
  return Number(value);
}

function textRefusal(
  text: string,
  { minLength = 0, maxLength = Number.POSITIVE_INFINITY, pattern }: AnswerField,
): Refusal | undefined {
  const { length } = [...text];
  if (length < minLength) return 'too_short';
  if (length > maxLength) return 'too_long';
  return pattern && !compilePattern(pattern).matches(text) ? 'no_match' : undefined;
}

function momentRefusal(
  value: string,
  { type, future }: AnswerField,
  clock: Clock,
  min?: Json,
  max?: Json,
): Refusal | undefined {
  const isPast =
    type === 'date' ? value < todayAt(clock).toString() : Date.parse(value) < clock.now.getTime();
  if (future && type !== 'time' && isPast) return 'in_the_past';
  const [early, late] = [min, max].map((limit) => (typeof limit === 'string' ? compared(value, limit) : 0));
  const [isEarly, isLate] = [Number(early) < 0, Number(late) > 0];
  // Hours from 18:00 to 02:00 run through midnight.
  if (String(min).length === 5 && String(max).length === 5 && String(min) > String(max) && isEarly !== isLate)
    return undefined;
  return isEarly ? 'too_early' : isLate ? 'too_late' : undefined;
}

/** A moment's limit may be a day alone, or a time of day alone. */
function compared(value: string, limit: string): number {
  const part =
    limit.length === 5 && value.length > 5 ? value.slice(11, 16) : value.slice(0, Math.min(limit.length, 16));
  return part.localeCompare(limit.slice(0, 16), 'en');
}

/** Whether a time of day on a given day has gone by. */
export function hasPassed(day: Json | undefined, time: Json, clock: Clock): boolean {
  const now = toTime(fromDate(clock.now, clock.timeZone)).toString().slice(0, 5);
  return day === todayAt(clock).toString() && String(time) < now;
}
