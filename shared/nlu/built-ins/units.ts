import type { DateDuration } from '@internationalized/date';
import { fold } from '../../text/fold';
import { matchesOf } from '../../text/matches';
import { isUnspaced } from '../../text/words';
import { longestFirst } from '../entities/pieces';
import type { Quantity } from './numbers';
import { isPhrase, leadingPhrase, type NumberPhrases, phrase } from './phrases';
import { startsOf } from './starts';

const SECONDS = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  month: 2_592_000,
  year: 31_536_000,
};

/** Where two share a name or a sign, the earlier has it, unless the locale gives it to the other. */
const CURRENCIES =
  'USD EUR GBP JPY CNY INR CHF CAD AUD NZD MXN BRL RUB UAH KRW SEK NOK DKK PLN CZK TRY THB ZAR SGD HKD ILS NGN IDR VND PHP ARS COP CLP'.split(
    ' ',
  );

const EURO_COUNTRIES = 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM';

/** Enough counts to bring out each plural form. */
const COUNTS = [1, 2, 5];
const LONGEST_NAME = 32;

/** The names of units in a locale, folded. They come from the runtime's own locale data. */
export interface UnitNames {
  seconds: Map<string, number>;
  currencies: Map<string, string>;
  /** Signs and codes, which may stand before the amount. */
  signs: Map<string, string>;
}

/** A currency's code starts with that of its country. */
export function currencyOf(country: string): string | undefined {
  return EURO_COUNTRIES.split(' ').includes(country)
    ? 'EUR'
    : CURRENCIES.find((code) => code.slice(0, 2) === country);
}

/** A sign or a name that several currencies share means `home`, if that is one of them. */
export function unitNames(locale: string, phrases?: NumberPhrases, home?: string): UnitNames {
  const written = (options: Intl.NumberFormatOptions): string[] => {
    const format = new Intl.NumberFormat(locale, {
      maximumFractionDigits: 0,
      minimumFractionDigits: 0,
      ...options,
    });
    const isName = ({ type }: Intl.NumberFormatPart): boolean => type === 'unit' || type === 'currency';
    return COUNTS.map((count) => fold(format.formatToParts(count).find(isName)?.value ?? ''));
  };
  const everyday = (key: string): string[] => phrases?.names?.[key]?.split(' ').map(fold) ?? [];
  const seconds = Object.entries(SECONDS).flatMap(([unit, length]) => {
    const short =
      length <= 3600 ? written({ style: 'unit', unit }).map((name) => name.replace(/\.$/, '')) : [];
    const names = [...written({ style: 'unit', unit, unitDisplay: 'long' }), ...short, ...everyday(unit)];
    return names.map((name) => [name, length] as const);
  });

  const shown = (currencyDisplay: 'symbol' | 'narrowSymbol' | 'name', currency: string): string[] =>
    written({ style: 'currency', currency, currencyDisplay });
  const byCurrency = (
    names: (currency: string) => string[],
    order = CURRENCIES,
  ): (readonly [string, string])[] =>
    order.flatMap((currency) => names(currency).map((name) => [name, currency] as const));
  const symbols = byCurrency((code) => shown('symbol', code));
  const narrow = byCurrency((code) => shown('narrowSymbol', code).filter((sign) => /\p{Sc}/u.test(sign)));
  const own = byCurrency(
    (code) => shown('narrowSymbol', code).filter((sign) => sign.length > 1 || /\p{Sc}/u.test(sign)),
    home ? [home] : [],
  );
  const signs = firstWins([...own, ...symbols, ...narrow, ...byCurrency((code) => [code.toLowerCase()])]);
  signs.delete('try');
  const local = [home ?? [], signs.get('$') ?? 'USD', CURRENCIES].flat();
  const names = byCurrency((code) => [...withShortNames(shown('name', code)), ...everyday(code)], local);
  return { seconds: firstWins(seconds), signs, currencies: firstWins([...signs, ...names]) };
}

/** "US dollar" is also "dollar": the word that changes in the plural, or else the last. */
function withShortNames(forms: string[]): string[] {
  const split = forms.map((form) => form.split(/[\s-]/));
  const changing = split[0]?.findIndex((word, at) => word !== split[1]?.[at]) ?? -1;
  return [...forms, ...split.flatMap((parts) => parts.at(changing) ?? [])];
}

function firstWins<Value>(entries: (readonly [string, Value])[]): Map<string, Value> {
  return new Map(entries.filter(([name]) => name).reverse());
}

export function unitAfter<Value>(
  text: string,
  from: number,
  names: Map<string, Value>,
): { value: Value; end: number } | undefined {
  const start = from + (/^[\s-]?/.exec(text.slice(from, from + 1))?.[0].length ?? 0);
  const starts = startsOf(names);
  let longest: { value: Value; end: number } | undefined;
  for (let end = start + 1; end <= Math.min(text.length, start + LONGEST_NAME); end++) {
    const name = fold(text.slice(start, end));
    // Beyond ASCII, the next character may be a mark that changes this one.
    if (!starts.has(name) && text.charCodeAt(end) < 128) break;
    const value = names.get(name);
    if (value === undefined) continue;
    const cutsWord = /^\p{L}\p{L}/u.test(text.slice(end - 1, end + 1)) && !isUnspaced(text.charAt(end - 1));
    if (!cutsWord) longest = { value, end };
  }
  return longest;
}

export interface Duration extends Quantity {
  /** Set when it is given in whole days or longer units, so that it can be counted on the calendar. */
  inDays?: DateDuration;
}

/** Beyond this many seconds, a length is not counted on the calendar. */
const LONGEST_STEP = 200 * SECONDS.year;

/** Lengths of time in seconds. "1 hour and 30 minutes" is one. */
export function findDurations(
  text: string,
  quantities: Quantity[],
  names: UnitNames,
  phrases?: NumberPhrases,
): Duration[] {
  const named = Object.entries(phrases?.lengths ?? {}).flatMap(([pattern, value]) =>
    matchesOf(phrase(pattern), text).map(({ 0: whole, index }) => ({
      start: index,
      end: index + whole.length,
      value,
      unit: value < SECONDS.day ? SECONDS.minute : SECONDS.day,
    })),
  );
  const leading = (from: number, source?: string): number =>
    leadingPhrase(text.slice(from, from + 20), source);
  const found: (Quantity & { unit: number })[] = [];
  for (const { start, end, value } of quantities) {
    const open = found.at(-1);
    if (value < 0 || (open && start < open.end)) continue;
    const halfBefore = leading(end, phrases?.andAHalf);
    const unit = unitAfter(text, end + (halfBefore || leading(end, phrases?.beforeUnit)), names.seconds);
    if (!unit) {
      // "1h30" and "1 hour 30", but not "1 hour 2 people".
      const isMinutes =
        start === open?.end ||
        (start - 1 === open?.end && value >= 10 && !/^ ?\p{L}/u.test(text.slice(end, end + 2)));
      if (open?.unit === SECONDS.hour && isMinutes && value < 60)
        Object.assign(open, { end, value: open.value + value * 60 });
      continue;
    }
    const halfAfter = leading(unit.end, phrases?.andAHalf);
    const part = {
      end: unit.end + halfAfter,
      unit: unit.value,
      value: (value + (halfBefore || halfAfter ? 0.5 : 0)) * unit.value,
    };
    const gap = text.slice(open?.end, start);
    const goesOn = open && open.unit > unit.value && (/^[\s,]*$/.test(gap) || isPhrase(gap, phrases?.and));
    if (goesOn) Object.assign(open, part, { value: open.value + part.value });
    else found.push({ start, ...part });
  }
  return longestFirst([...named, ...found]).map(({ unit, ...length }) => ({
    ...length,
    inDays: calendarStep(length.value, unit),
  }));
}

function calendarStep(seconds: number, unit: number): DateDuration | undefined {
  if (unit < SECONDS.day || seconds % SECONDS.day > 0 || seconds > LONGEST_STEP) return undefined;
  if (unit < SECONDS.month || seconds % unit > 0) return { days: seconds / SECONDS.day };
  return { [unit === SECONDS.year ? 'years' : 'months']: seconds / unit };
}
