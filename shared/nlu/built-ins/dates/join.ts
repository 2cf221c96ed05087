import type { CalendarDate } from '@internationalized/date';
import type { Json } from '../../../json';
import type { Span } from '../../../text/span';
import { type Clock, isoText, nextDayNumbered, todayAt } from './calendar';
import { clockText, DAY, type DatePart, inPart, type Moment, NOON } from './moment';

/** How a language ties one expression to the next. */
export interface Joints {
  areJoined(a: Span, b: Span): boolean;
  pairingOf(a: Span, b: Span): 'range' | 'choice' | undefined;
  twelveHour?: boolean;
}

/** Puts together the parts that complete each other, as "tomorrow", "at 8" and "in the evening" do. */
export function joinParts(parts: readonly DatePart[], joints: Joints): DatePart[] {
  const joined: DatePart[] = [];
  for (const part of parts) {
    const open = joined.at(-1);
    const both = open && joints.areJoined(open, part) && combine(open, part, joints);
    if (!open || !both) joined.push({ ...part });
    else {
      const [range, other] = open.until ? [open.until, part] : [part.until, open];
      const until = range && (combine(range, other, joints) ?? range);
      Object.assign(open, both, { start: open.start, end: Math.max(open.end, part.end), until });
    }
  }
  for (const [at, last] of joined.entries()) {
    const first = joined[at - 1];
    const pairing = first && joints.pairingOf(first, last);
    if (first && pairing) share(first, last, pairing === 'range');
  }
  return joined;
}

/** One moment from two that complete each other; undefined if they are rivals. */
function combine(a: Moment, b: Moment, { twelveHour }: Joints): Moment | undefined {
  const isDayNumber = [a.said.day, b.said.day].sort().join() === 'day_of_month,weekday';
  const isSameDay = a.day && b.day && a.day.compare(b.day) === 0 && (a.minutes ?? b.minutes) !== undefined;
  if (a.day && b.day && !isDayNumber && !isSameDay) return undefined;
  const { day, said, repeats, period, doubt } =
    [a, b].find((one) => one.said.day === 'day_of_month') ?? (a.day ? a : b);
  const [part, exact] = a.vague === 'part' || a.minutes === undefined ? [a, b] : [b, a];
  const timed = exact.minutes === undefined ? part : exact;
  const moment = { ...timed, day, repeats, period, doubt, said: { ...timed.said, ...said } };
  if (part.minutes === undefined || exact.minutes === undefined) return moment;
  if (part.vague !== 'part' || exact.vague === 'part') return undefined;
  const minutes = inPart(exact, part.minutes, twelveHour);
  // Only "tonight at 2" and "Friday night at 2" are on the day after.
  return { ...moment, minutes: part.day ? minutes : minutes === DAY ? DAY : minutes % DAY, vague: undefined };
}

/** In "3 to 8 March" and "3 or 4 pm", what one end says holds for the other. */
function share(first: Moment, last: Moment, isRange: boolean): void {
  if (first.day && last.day && !first.doubt && !last.doubt) {
    if (first.said.day === 'day_of_month' && last.said.day === 'fixed' && first.repeats) {
      const from = last.day.subtract({ months: Number(isRange && first.day.day > last.day.day) });
      Object.assign(first, {
        day: nextDayNumbered(first.day.day, from.set({ day: 1 })),
        said: last.said,
        repeats: last.repeats,
      });
    } else if (last.said.day === 'day_of_month' && first.said.day === 'fixed' && last.repeats) {
      Object.assign(last, {
        day: nextDayNumbered(last.day.day, isRange ? first.day : first.day.set({ day: 1 })),
        said: first.said,
        repeats: first.repeats,
      });
    }
  }
  const [open, known] = first.vague === 'hour' ? [first, last] : [last, first];
  if (open.vague !== 'hour' || known.vague || known.minutes === undefined) return;
  const ahead = ((((open.minutes ?? 0) - known.minutes) % NOON) + NOON) % NOON;
  const isEarlier = isRange ? open === first : ahead > NOON / 2;
  Object.assign(open, {
    minutes: (known.minutes + ahead - (isEarlier ? NOON : 0) + DAY) % DAY,
    vague: undefined,
  });
}

export function joinRanges(parts: readonly DatePart[], joints: Joints): DatePart[] {
  const joined: DatePart[] = [];
  for (const part of parts) {
    const open = joined.at(-1);
    if (
      !open ||
      (open.until && !open.period) ||
      (part.until && !part.period) ||
      joints.pairingOf(open, part) !== 'range'
    ) {
      joined.push({ ...part });
      continue;
    }
    // "From 2 to 4 pm tomorrow" is all tomorrow.
    if (!open.day && (open.minutes ?? 0) < (part.minutes ?? 0))
      Object.assign(open, { day: part.day, said: part.said });
    Object.assign(open, { until: part.until ?? part, end: part.end });
  }
  return joined;
}

/** A day, a time on a day, or `{from, to}`. A time with no day is the next such time. */
export function isoValue(first: Moment, last: Moment | undefined, clock: Clock): Json {
  const write = (day: CalendarDate, { minutes, offset }: Moment): string =>
    minutes === undefined
      ? day.toString()
      : isoText(
          day.add({ days: Math.floor(minutes / DAY) }),
          clockText(minutes % DAY),
          clock.timeZone,
          offset,
        );
  const today = todayAt(clock);
  // A part of the day goes on for some hours after it has begun.
  const grace = first.vague === 'part' ? 4 * 3_600_000 : 0;
  const endsSameDay = last && !last.day && (last.minutes ?? 0) >= (first.minutes ?? 0);
  const isOver =
    (!last || last.day || endsSameDay) &&
    Date.parse(write(today, endsSameDay ? last : first)) + grace < clock.now.getTime();
  const day = first.day ?? today.add({ days: isOver ? 1 : 0 });
  if (!last) return write(day, first);
  const from = write(day, first);
  const lastDay = last.day ?? day;
  const to = write(lastDay, last);
  if (Date.parse(to) >= Date.parse(from)) return { from, to };
  const step = {
    none: { days: 1 },
    weekday: { weeks: 1 },
    day_of_month: { months: 1 },
    fixed: last.repeats && first.repeats ? { years: 1 } : {},
    relative: {},
  };
  const later = write(lastDay.add(step[last.said.day]), last);
  return Date.parse(later) >= Date.parse(from) ? { from, to: later } : { from: to, to: from };
}
