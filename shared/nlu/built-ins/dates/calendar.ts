import {
  CalendarDate,
  fromDate,
  getDayOfWeek,
  parseTime,
  toCalendarDate,
  toCalendarDateTime,
  toZoned,
} from '@internationalized/date';
import { BoundedMap } from '../../../cache';

export interface Clock {
  now: Date;
  timeZone: string;
}

/** Asking a time zone is slow, and many messages arrive in one second. */
const days = new BoundedMap<string, CalendarDate>(100);

export function todayAt({ now, timeZone }: Clock): CalendarDate {
  const key = `${Math.floor(now.getTime() / 1000)} ${timeZone}`;
  return days.remembered(key, () => toCalendarDate(fromDate(now, timeZone)));
}

/** From 0 for Monday to 6 for Sunday. */
export function weekdayOf(day: CalendarDate): number {
  return getDayOfWeek(day, 'en-GB');
}

/** A day alone, or a time (`18:00:00`) on it, with the zone's offset on that day unless one is given. */
export function isoText(
  day: CalendarDate,
  time: string | undefined,
  timeZone: string,
  offset?: string,
): string {
  if (time === undefined) return day.toString();
  const wall = toCalendarDateTime(day, parseTime(time));
  return offset ? `${wall}${offset}` : toZoned(wall, timeZone).toString().replace(/\[.*/, '');
}

/** The first day from this one on that has the number, skipping months that are too short. */
export function nextDayNumbered(number: number, from: CalendarDate): CalendarDate {
  for (let month = from.set({ day: 1 }); ; month = month.add({ months: 1 })) {
    const day = month.set({ day: number });
    if (day.day === number && day.compare(from) >= 0) return day;
  }
}

/** The first such weekday from this day on. */
export function nextWeekday(weekday: number, from: CalendarDate): CalendarDate {
  return from.add({ days: (weekday - weekdayOf(from) + 7) % 7 });
}

/** Counted from the first day of a month; -1 is the month's last. */
export function nthWeekday(first: CalendarDate, weekday: number, nth: number): CalendarDate {
  if (nth < 0) return nextWeekday(weekday, first.add({ months: 1 })).add({ weeks: nth });
  return nextWeekday(weekday, first).add({ weeks: nth - 1 });
}

/** Western Easter: the Sunday after the church's full moon of spring. */
export function easterIn(year: number): CalendarDate {
  const cycle = year % 19;
  const century = Math.floor(year / 100);
  const days =
    (19 * cycle + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = days - Number(days === 29 || (days === 28 && cycle > 10));
  return nextWeekday(6, new CalendarDate(year, 3, 22).add({ days: fullMoon }));
}
