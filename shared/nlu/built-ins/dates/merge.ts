import { type CalendarDate, parseDate } from '@internationalized/date';
import { isRecord, type Json } from '../../../json';
import type { FoundEntity, SaidDate } from '../../understanding';
import { type Clock, isoText, nextDayNumbered, todayAt, weekdayOf } from './calendar';

interface Moment {
  day?: CalendarDate;
  time?: string;
  offset?: string;
}

const ISO = /^(\d{4}-\d\d-\d\d)?T?((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** A date read in the light of the one before it: "tomorrow", then "in the evening". */
export function mergeDates(stored: FoundEntity, next: FoundEntity, clock: Clock): FoundEntity {
  const earlier = endsOf(stored.value)?.[0];
  const ends = endsOf(next.value);
  if (!earlier?.day || !ends) return next;
  const [start, end] = ends;
  const said: SaidDate = next.date ?? { day: start.day ? 'fixed' : 'none' };
  const day = mergedDay(earlier.day, start, said, clock);
  if (!day) return next;

  const write = (on: CalendarDate, { time, offset }: Moment): string =>
    isoText(on, time, clock.timeZone, said.zoned ? offset : undefined);
  if (end) {
    const length = start.day && end.day ? end.day.compare(start.day) : 0;
    return { ...next, value: { from: write(day, start), to: write(day.add({ days: length }), end) } };
  }
  const keepsTime = said.day === 'relative' && start.time === undefined;
  return { ...next, value: write(day, keepsTime ? earlier : start) };
}

/** Undefined when the new date stands as it was read. */
function mergedDay(
  stored: CalendarDate,
  next: Moment,
  said: SaidDate,
  clock: Clock,
): CalendarDate | undefined {
  const today = todayAt(clock);
  const isPast = (day: CalendarDate): boolean => day.compare(today) < 0;
  if (said.day === 'none') return isPast(stored) ? undefined : stored;
  if (said.day === 'relative') return stored.add({ days: said.days ?? 0 });
  if (said.day === 'fixed' || !next.day) return undefined;
  if (said.day === 'day_of_month') {
    const day = nextDayNumbered(next.day.day, stored.set({ day: 1 }));
    return isPast(day) ? undefined : day;
  }
  const day = stored.add({ days: weekdayOf(next.day) - weekdayOf(stored) });
  return [day, day.add({ weeks: 1 })].find((candidate) => !isPast(candidate));
}

function endsOf(value: Json): [Moment, Moment?] | undefined {
  const start = momentOf(isRecord(value) ? value.from : value);
  return start && [start, isRecord(value) ? momentOf(value.to) : undefined];
}

function momentOf(value: unknown): Moment | undefined {
  const [, day, time, offset] = (typeof value === 'string' && ISO.exec(value)) || [];
  try {
    return day || time ? { day: day ? parseDate(day) : undefined, time, offset } : undefined;
  } catch {
    // A pinned value can name a day that does not exist.
    return undefined;
  }
}
