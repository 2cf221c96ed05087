import type { ChatEvent } from '../../bot/event';
import type { InputHint } from '../../bot/reply';
import { isAnswerType } from '../../bot/schema/form';
import type { Json } from '../../json';
import { servingLocale } from '../../nlu/catalog';
import { corpusOf, examplesOf } from '../../nlu/corpus';
import { entityType } from '../../nlu/entity-types';
import { type Chat, lastWords } from './chat';
import { COMMON_ANSWERS, fileFor, LOCATION, listedValues } from './moves';
import type { Slot } from './questions';
import type { Tour } from './tour';

/** An answer that a visitor has in mind, and the ways in which they may put it. */
export interface Sample {
  /** Undefined where nobody can say what ought to be stored. */
  value?: Json;
  /** In digits, or as the bot spells it. */
  plain: ChatEvent;
  /** In words that say what kind of thing it is, so that they can stand in a longer message. */
  phrase?: string;
  /** Other wordings. */
  words?: string[];
}

const DAY = 86_400_000;
const MOST_VALUES = 6;
const PHONE = '+442079460123';
const CODES = ['12345', '1234', '123456', 'AB1234', 'AB-1234', 'SW1A 1AA'];

const typed = (text: string, value?: Json, rest: Partial<Sample> = {}): Sample => ({
  value,
  plain: { text },
  ...rest,
});

const dayAfter = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);

/** Those that lie within the limits come first, then the limits themselves. */
function within<Value extends string | number>(liked: Value[], limits: (Value | undefined)[]): Value[] {
  const [min, max] = limits;
  const fitting = liked.filter(
    (one) => (min === undefined || one >= min) && (max === undefined || one <= max),
  );
  return [...new Set([...fitting, ...limits.filter((limit) => limit !== undefined)])];
}

function limitsOf(slot: Slot, hint: InputHint | undefined): (string | number | undefined)[] {
  if (hint && ('min' in hint || 'max' in hint)) return [hint.min, hint.max];
  return [slot.min, slot.max].map((limit) => (String(limit).includes('{') ? undefined : limit));
}

function numbers({ phrases }: Tour, { type }: Slot, limits: (number | undefined)[]): Sample[] {
  const digits = phrases?.digits.split(' ') ?? [];
  return within(type === 'rating' ? [4, 2] : [4, 6, 2, 30, 100], limits).map((value) => {
    const word = value > 1 ? digits[value] : undefined;
    if (!phrases || !word) return typed(String(value), value);
    if (type !== 'people') return typed(String(value), value, { words: [word] });
    const words = value === 4 ? [phrases.family] : [];
    return typed(String(value), value, { phrase: phrases.people(word), words });
  });
}

function days({ bot, phrases, locale }: Tour, { last }: Chat, limits: (string | undefined)[]): Sample[] {
  const now = Date.parse(last.now) + last.after.waited * 1000;
  const today = new Date(now).toLocaleDateString('sv', { timeZone: bot.settings.time_zone });
  const [min, max] = limits.map((limit) => limit?.slice(0, 10));
  const from = min && min > today ? min : today;
  const liked = [...[11, 1, 15, 40].map((ahead) => dayAfter(from, ahead)), '1990-05-17'];
  return within(liked, [min, max]).map((day) => {
    if (!phrases || Number.isNaN(Date.parse(day))) return typed(day, day);
    if (day === dayAfter(today, 1)) return typed(day, day, { phrase: phrases.tomorrow });
    const year = day > today && day < dayAfter(today, 100) ? undefined : 'numeric';
    const spelled = new Date(day).toLocaleDateString(locale, {
      day: 'numeric',
      month: 'long',
      year,
      timeZone: 'UTC',
    });
    return typed(day, day, { phrase: phrases.on(spelled) });
  });
}

function times({ phrases }: Tour, limits: (string | undefined)[]): Sample[] {
  const spoken: Record<string, string | undefined> = { '19:30': phrases?.evening, '10:00': phrases?.morning };
  const clocks = limits.map((limit) => limit && /\d\d:\d\d/.exec(limit.padStart(5, '0'))?.[0]);
  return within(['19:30', '10:00', '14:00'], clocks).map((time) =>
    typed(time, time, { phrase: spoken[time] }),
  );
}

function moments(tour: Tour, chat: Chat, limits: (string | undefined)[]): Sample[] {
  const isDay = (limit: string | undefined) => limit !== undefined && /^\d{4}-/.test(limit);
  const hours = times(
    tour,
    limits.map((limit) => (isDay(limit) ? undefined : limit)),
  );
  const dates = days(
    tour,
    chat,
    limits.map((limit) => (isDay(limit) ? limit : undefined)),
  );
  return dates.flatMap((day, at) => {
    const time = hours[at % hours.length];
    const phrase = day.phrase && time?.phrase && `${day.phrase} ${time.phrase}`;
    return time ? [typed(`${day.value} ${time.value}`, `${day.value}T${time.value}`, { phrase })] : [];
  });
}

function texts({ pattern, min_length = 0, max_length }: Slot, chat: Chat): Sample[] {
  // A question that wants a code often shows one.
  const shown = lastWords(chat).match(/[\w-]*\d[\w-]*/g) ?? [];
  const free = 'Blue Heron'.padEnd(min_length, ' and friends').slice(0, max_length).replace(/ $/, 's');
  return (pattern ? [...shown, ...CODES, ...COMMON_ANSWERS, free] : [free]).map((text) => typed(text));
}

/** The values that the bot lists for an entity of its own, or else those that its examples mark. */
function ownValues({ bot, locale }: Tour, type: string): Sample[] {
  const corpus = corpusOf(bot, servingLocale(bot, locale));
  const listed = listedValues(corpus, type).map((value) => typed(value, value, { phrase: value }));
  if (listed.length > 0) return listed.slice(0, MOST_VALUES);
  const marked = examplesOf(corpus).flatMap(({ text, marks }) =>
    marks.filter((mark) => mark.type === type).map(({ start, end }) => text.slice(start, end)),
  );
  return [...new Set(marked)].slice(0, MOST_VALUES).map((text) => typed(text));
}

/** Good answers for a slot, the likeliest first. A choice has none here, as its buttons say what it takes. */
export function samplesFor(tour: Tour, chat: Chat, slot: Slot, hint?: InputHint): Sample[] {
  const { phrases } = tour;
  const own = ownValues(tour, slot.type);
  if (own.length > 0 && !isAnswerType(slot.type)) return own;
  const limits = limitsOf(slot, hint);
  const textLimits = limits.map((limit) => limit?.toString());
  switch (isAnswerType(slot.type) ? slot.type : entityType(slot.type)) {
    case 'number':
    case 'people':
    case 'rating':
      return numbers(
        tour,
        slot,
        limits.map((limit) => (limit === undefined ? undefined : Number(limit))),
      );
    case 'date':
      return days(tour, chat, textLimits);
    case 'time':
      return times(tour, textLimits);
    case 'datetime':
      return moments(tour, chat, textLimits);
    case 'name':
      return ['Ana Ruiz', 'May Day'].map((name) => typed(name, name, { phrase: phrases?.named(name) }));
    case 'email':
      return ['ada@example.com', 'a.ruiz@example.org'].map((email) => typed(email, email, { phrase: email }));
    case 'phone': {
      const digits = phrases?.digits.split(' ');
      const spoken = [...PHONE].map((digit) => digits?.[Number(digit)] ?? phrases?.plus).join(' ');
      return [typed('+44 20 7946 0123', PHONE, { phrase: '+44 20 7946 0123', words: phrases && [spoken] })];
    }
    case 'url':
      return [typed('https://example.com/shop', 'https://example.com/shop')];
    case 'duration':
      return [typed('120 min', 7200, { phrase: phrases?.twoHours })];
    case 'money':
      return [typed('€20', { amount: 20, currency: 'EUR' }, { phrase: phrases?.twentyEuros })];
    case 'yes_no':
      return phrases ? [typed(phrases.yes, true), typed(phrases.no[0] ?? '', false)] : [];
    case 'choice':
      return (Array.isArray(slot.options) ? slot.options : [])
        .map((option) => (typeof option === 'string' ? option : option.title))
        .filter((title) => !title.includes('{'))
        .map((title) => typed(title));
    case 'location':
      return [{ plain: { location: LOCATION } }];
    case 'file':
      return [{ plain: fileFor(hint) }];
    case 'text':
      return texts(slot, chat);
    default:
      return [...COMMON_ANSWERS, ...CODES].map((text) => typed(text));
  }
}

/** A word with two of its letters swapped, or undefined if it is too short to be known after that. */
export function mistyped(text: string): string | undefined {
  const typo = text.replace(/(?<=\p{L}{3})(\p{L})(\p{L})(?=\p{L})/u, '$2$1');
  return typo === text ? undefined : typo;
}
