import {
  type CalendarDate,
  fromDate,
  getDayOfWeek,
  parseTime,
  toCalendarDate,
  toCalendarDateTime,
  toZoned,
} from '@internationalized/date';

export interface Clock {
  now: Date;
  timeZone: string;
}

export function todayAt({ now, timeZone }: Clock): CalendarDate {
  return toCalendarDate(fromDate(now, timeZone));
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
