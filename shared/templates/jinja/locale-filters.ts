import { messageOf } from '../../errors';
import { readTime } from '../../files/cells/dates';
import { certainNumber, readCell } from '../../files/cells/kinds';
import { spend } from '../budget';
import { cached } from '../cache';
import { asFigure, type ReadsCells } from '../cell-values';
import { fail } from '../error';
import type { Filter, Locale } from '../program';
import { describe, integer, str } from '../python/convert';
import { Dict, Missing, signature, type Value } from '../python/values';
import { asNumber } from './number-filters';

/** Intl's formatters are slow to make and quick to use, so each is kept under its settings. */
function formatters<Options, Formatter>(
  Maker: new (locale: string, options: Options) => Formatter,
): (locale: string | undefined, options: Options) => Formatter {
  const make = cached((key) => {
    spend(2000);
    const [locale, options] = JSON.parse(key) as [string, Options];
    try {
      return new Maker(locale.replaceAll('_', '-'), options);
    } catch (error) {
      return fail(`Cannot format for "${locale}": ${messageOf(error)}.`);
    }
  });
  return (locale, options) => {
    spend(20);
    return make(JSON.stringify([locale || 'en', options]));
  };
}

const numberFormat = formatters<Intl.NumberFormatOptions, Intl.NumberFormat>(Intl.NumberFormat);
const dateFormat = formatters<Intl.DateTimeFormatOptions, Intl.DateTimeFormat>(Intl.DateTimeFormat);
const pluralRules = formatters<Intl.PluralRulesOptions, Intl.PluralRules>(Intl.PluralRules);
const listFormat = formatters<Intl.ListFormatOptions, Intl.ListFormat>(Intl.ListFormat);

function amount(value: Value): number {
  const found = asNumber(value) ?? (typeof value === 'string' ? certainNumber(value) : undefined);
  return found ?? fail(`Expected a number, but got ${describe(value)}.`);
}

/** A filter that needs the locale. Like printing, it gives nothing for a missing value. */
function localised(
  parameters: string,
  body: (locale: Locale & ReadsCells, ...args: Value[]) => string,
): Filter {
  return (args, keywords, locale) => {
    const [value = null] = args;
    if (value === null || value === '' || value instanceof Missing) return '';
    return signature(`value ${parameters}`, (...bound) => body(locale, ...bound))(args, keywords);
  };
}

const STYLES = ['short', 'medium', 'long', 'full'] as const;

const DAY_MS = 86_400_000;

/** Milliseconds since 1970, or seconds. What would fall in that year's first days was meant as something else. */
function timestamp(value: number): Date {
  if (value >= 1e9 && value < 1e10) return new Date(value * 1000);
  return new Date(value > 0 && value < 1e9 ? Number.NaN : value);
}

/** A date or time with no offset is shown as written; one with an offset is moved to the time zone. */
function moment(value: Value, timeZone: string): { date: Date; timeZone: string } {
  const written = str(value).trim();
  const cell = /^(\d{4}-\d\d-\d\d|\d\d:\d\d\S*$)/.test(written)
    ? written
    : (readCell(written, 'date') ?? readTime(written));
  if (typeof value === 'number' && cell === undefined) return { date: timestamp(value), timeZone };
  const text = String(cell ?? written)
    .replace(/^(\d\d:\d\d)/, '1970-01-01T$1')
    .replace(' ', 'T');
  if (!/^\d{4}-\d\d/.test(text)) return { date: new Date(Number.NaN), timeZone };
  if (/T.*(Z|[+-]\d\d:?\d\d)$/.test(text.slice(0, 40))) return { date: new Date(text), timeZone };
  return { date: new Date(text.includes('T') ? `${text}Z` : text), timeZone: 'UTC' };
}

function dateFilter(
  options: (style: (typeof STYLES)[number] | undefined) => Intl.DateTimeFormatOptions,
): Filter {
  return localised('style?', ({ locale, timeZone: zone = 'UTC', cells }, written, given = null) => {
    // Only its column can say whether 01/02/2024 is in January.
    const known = typeof written === 'string' ? cells?.get(written)?.value : undefined;
    const value = typeof known === 'string' ? known : written;
    const style = STYLES.find((known) => known === given);
    if (given !== null && !style) fail(`"${str(given)}" is not a style. Use ${STYLES.join(', ')}.`);
    const format = options(style);
    const isTimeOfDay = !format.dateStyle && Number.isInteger(value) && Number(value) < DAY_MS;
    const { date, timeZone } = isTimeOfDay
      ? { date: new Date(Number(value)), timeZone: zone }
      : moment(value, zone);
    if (Number.isNaN(date.getTime())) fail(`"${str(value)}" is not a date such as 2030-01-31.`);
    return dateFormat(locale, { ...format, timeZone }).format(date);
  });
}

const plural: Filter = ([value = null, one, other], forms, { locale }) => {
  const count = Array.isArray(value) ? value.length : value instanceof Missing ? 0 : amount(value ?? 0);
  const category = pluralRules(locale, {}).select(count);
  const form =
    (count === 0 ? forms.get('zero') : undefined) ??
    forms.get(category) ??
    (category === 'one' ? one : undefined);
  return (
    form ?? forms.get('other') ?? other ?? fail('plural needs its forms, as in plural("seat", "seats").')
  );
};

/** Any value that was read from a message, as one would say it. */
function inWords(settings: Locale, value: Value): string {
  const { locale, timeZone: zone = 'UTC' } = settings;
  const each = (items: Value[]) => items.map((item) => inWords(settings, item)).filter(Boolean);
  spend(1);
  if (Array.isArray(value)) return listFormat(locale, {}).format(each(value));
  if (value instanceof Dict)
    return each([...value.entries.values()]).join(value.entries.has('from') ? ' – ' : ' ');
  if (value === null) return '';
  const text = str(value);
  if (!/^\d{4}-\d\d-\d\d(T|$)/.test(text)) return text;
  const { date, timeZone } = moment(text, zone);
  const timeStyle = text.includes('T') ? 'short' : undefined;
  if (Number.isNaN(date.getTime())) return text;
  return dateFormat(locale, { dateStyle: 'medium', timeStyle, timeZone }).format(date);
}

export const LOCALE_FILTERS: Record<string, Filter> = {
  plural,
  in_words: localised('', (settings, value) => inWords(settings, value)),
  date: dateFilter((dateStyle = 'medium') => ({ dateStyle })),
  time: dateFilter((timeStyle = 'short') => ({ timeStyle })),
  datetime: dateFilter((dateStyle = 'medium') => ({ dateStyle, timeStyle: 'short' })),
  number: localised('decimals?', ({ locale, cells }, value, decimals = null) => {
    const digits = decimals === null ? undefined : integer(decimals);
    return numberFormat(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }).format(
      amount(asFigure(value, cells)),
    );
  }),
  money: localised('currency?', ({ locale, cells }, value, given = null) => {
    // A form stores an amount with its currency, if the visitor named one.
    const isAnswer = value instanceof Dict;
    const currency = (isAnswer && value.get('currency')) || given;
    if (currency === null && !isAnswer) fail('money needs a currency, as in money("EUR").');
    const style = currency === null ? {} : ({ style: 'currency', currency: str(currency) } as const);
    return numberFormat(locale, style).format(
      amount(isAnswer ? (value.get('amount') ?? null) : asFigure(value, cells)),
    );
  }),
};
