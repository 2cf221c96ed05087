import { CalendarDate, fromDate, toCalendarDate, toTime } from '@internationalized/date';
import type { Chrono, ParsedComponents, ParsedResult } from 'chrono-node';
import type { Span } from '../../../text/span';
import { isUnspaced } from '../../../text/words';
import { overlap } from '../../example';
import type { Quantity } from '../numbers';
import { endsWithPhrase, hasPhrase, leadingPhrase, type Phrases, phrase } from '../phrases';
import { type Clock, nextDayNumbered, todayAt } from './calendar';
import { clockText, type DatePart, type Moment } from './moment';

interface DateContext {
  chrono: Chrono;
  phrases?: Phrases;
  clock: Clock;
  quantities: readonly Quantity[];
  durations: readonly Quantity[];
}

/** Morning, noon, afternoon, evening, night and midnight, in hours. */
const PART_HOURS = [8, 12, 14, 18, 21, 24];
const DAY = 86_400;
const MASK = '§';

/**
 * Dates in a language that has a date library and no table of words. Own phrases come first and are hidden from
 * the library, which would read "tomorrow" in "the day after tomorrow".
 */
export function findLibraryDates(original: string, context: DateContext): DatePart[] {
  const { phrases, clock, durations } = context;
  const today = todayAt(clock);
  const parts: DatePart[] = [];
  let text = withDigits(original, context.quantities);
  const claim = (start: number, end: number, moment?: Moment): void => {
    if (moment) parts.push({ start, end, ...moment });
    text = text.slice(0, start) + MASK.repeat(end - start) + text.slice(end);
  };
  const take = (pattern: RegExp, read: (match: RegExpExecArray) => Moment | undefined): void => {
    for (const match of [...text.matchAll(pattern)])
      claim(match.index, match.index + match[0].length, read(match));
  };
  const relative = (days: number): Moment => ({ said: { day: 'relative', days }, day: today.add({ days }) });

  take(phrase(phrases?.noDate), () => undefined);
  take(phrase(phrases?.inTwoDays), () => ({ said: { day: 'fixed' }, day: today.add({ days: 2 }) }));
  take(phrase(phrases?.dayAfter), () => relative(1));
  take(phrase(phrases?.dayBefore), () => relative(-1));
  for (const { start, end, value } of durations.filter(
    ({ value }) => value % DAY === 0 && value < DAY * 4000,
  )) {
    const [later, earlier] = [phrases?.later, phrases?.earlier].map((word) =>
      leadingPhrase(text.slice(end), word),
    );
    if (later || earlier)
      claim(start, end + (later || earlier || 0), relative(((later ? 1 : -1) * value) / DAY));
  }
  take(phrase(phrases?.clock), ([, hour, minute]) => timeOfDay(Number(hour), Number(minute ?? 0)));
  for (const [at, source] of phrases?.dayParts.entries() ?? []) {
    take(phrase(source), ([words]) => {
      const day = hasPhrase(words, phrases?.today) ? today : undefined;
      return {
        said: { day: day ? 'fixed' : 'none' },
        day,
        minutes: (PART_HOURS[at] ?? 0) * 60,
        vague: 'part',
      };
    });
  }
  for (const part of libraryParts(withDashForAnd(text, phrases), context)) {
    parts.push(part);
    if (part.said.day !== 'weekday') claim(part.start, part.end);
  }
  take(phrase(phrases?.dayNumber), ([, digits]) => {
    const number = Number(digits);
    return number >= 1 && number <= 31
      ? { said: { day: 'day_of_month' }, day: nextDayNumbered(number, today) }
      : undefined;
  });
  return parts.sort((a, b) => a.start - b.start);
}

function timeOfDay(hour: number, minute: number): Moment | undefined {
  return hour < 24 && minute < 60
    ? { said: { day: 'none' }, minutes: hour * 60 + minute, vague: 'hour' }
    : undefined;
}

/** The library reads "at 5" but not "at five". Each number keeps its place and its length. */
function withDigits(text: string, quantities: readonly Quantity[]): string {
  // It does read Chinese and Japanese numerals, and needs them in the names of weekdays.
  const spelled = quantities.filter(
    ({ spelled, value, start, end }) =>
      spelled && value < 60 && value > 1 && !isUnspaced(text.slice(start, end)),
  );
  return spelled.reduce(
    (result, { start, end, value }) =>
      result.slice(0, start) +
      String(value)
        .padStart(end - start)
        .slice(start - end) +
      result.slice(end),
    text,
  );
}

/** The library reads "3 - 5 pm" but not "between 3 and 5 pm". */
function withDashForAnd(text: string, phrases?: Phrases): string {
  const [between, and] = phrases?.between ?? [];
  return text.replace(phrase(and), (word, at: number) =>
    hasPhrase(text.slice(Math.max(0, at - 40), at), between) ? '-'.padEnd(word.length) : word,
  );
}

function libraryParts(text: string, context: DateContext): DatePart[] {
  const { chrono, clock, phrases, durations } = context;
  const timezone = fromDate(clock.now, clock.timeZone).offset / 60_000;
  const forwardDate = !hasPhrase(text, phrases?.past);
  const results = chrono.parse(text, { instant: clock.now, timezone }, { forwardDate });
  return results.flatMap((result): DatePart[] => {
    const span = spanOf(result, context.quantities);
    const duration = durations.find((other) => overlap(other, span));
    if (duration && result.tags().has('result/relativeDate')) {
      const isBare = span.start >= duration.start && span.end <= duration.end;
      if (isBare || endsWithPhrase(text.slice(0, duration.start), phrases?.lasting)) return [];
    }
    const anchored = hasPhrase(result.text, phrases?.anchored);
    const first = momentOf(result.start, anchored, clock);
    const until = result.end ? momentOf(result.end, anchored, clock) : restOfMonth(result.start);
    return first.day || first.minutes !== undefined ? [{ ...span, ...first, until }] : [];
  });
}

function spanOf({ index, text }: ParsedResult, quantities: readonly Quantity[]): Span {
  const start = index + text.length - text.trimStart().length;
  const spelled = quantities.find(
    (quantity) => quantity.spelled && quantity.start < start && start < quantity.end,
  );
  return { start: spelled?.start ?? start, end: index + text.trimEnd().length };
}

function dayOf(components: ParsedComponents): CalendarDate {
  return new CalendarDate(
    components.get('year') ?? 0,
    components.get('month') ?? 1,
    components.get('day') ?? 1,
  );
}

/** A month that is named without a day, as in "in March", means the whole month. */
function restOfMonth(components: ParsedComponents): Moment | undefined {
  const isMonth =
    components.isCertain('month') &&
    !components.isCertain('day') &&
    !components.tags().has('result/relativeDate');
  return isMonth ? { said: { day: 'fixed' }, day: dayOf(components).set({ day: 31 }) } : undefined;
}

function momentOf(components: ParsedComponents, anchored: boolean, clock: Clock): Moment {
  const tags = components.tags();
  if (tags.has('result/relativeDateAndTime') || tags.has('casualReference/now')) {
    const instant = fromDate(components.date(), clock.timeZone);
    const { hour, minute } = toTime(instant);
    return { said: { day: 'fixed' }, day: toCalendarDate(instant), minutes: hour * 60 + minute };
  }
  const has = (unit: Parameters<ParsedComponents['isCertain']>[0]): boolean => components.isCertain(unit);
  const isDated = has('day') || has('month') || has('year') || tags.has('result/relativeDate');
  const kind = isDated || (has('weekday') && anchored) ? 'fixed' : has('weekday') ? 'weekday' : 'none';
  const moment: Moment = { said: { day: kind }, day: kind === 'none' ? undefined : dayOf(components) };
  if (!has('hour')) return moment;
  moment.minutes = (components.get('hour') ?? 0) * 60 + (components.get('minute') ?? 0);
  if (!has('meridiem')) moment.vague = 'hour';
  if (has('timezoneOffset')) {
    const offset = components.get('timezoneOffset') ?? 0;
    moment.offset = `${offset < 0 ? '-' : '+'}${clockText(Math.abs(offset))}`;
    moment.said.zoned = true;
  }
  return moment;
}
