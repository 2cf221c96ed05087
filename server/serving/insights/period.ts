import { hourOf } from '../../base/database/tables/insights';

const HOUR_MS = 3_600_000;

/** The last few days by a time zone's calendar, today included, as whole hours. */
export interface Period {
  from: string;
  /** The same hours, as many days earlier, so that an unfinished day is compared with an unfinished one. */
  previous: { from: string; to: string };
  /** Each hour's day, oldest first, as `2027-03-01`. One day is split by the hour, as `2027-03-01T09`. */
  slots: Map<string, string>;
}

export function periodOf(days: number, timeZone: string, now: number): Period {
  // Swedish writes dates and times as ISO 8601 does.
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const hourAt = (back: number): string => hourOf(new Date(now - back * HOUR_MS).toISOString());
  const slots: [string, string][] = [];
  const seen = new Set<string>();
  for (;;) {
    const hour = hourAt(slots.length);
    // Where a zone is half an hour off, an hour that began yesterday still belongs to today.
    const local = format.format(Math.min(now, Date.parse(`${hour}:59Z`))).replace(' ', 'T');
    const day = local.slice(0, 10);
    if (seen.add(day).size > days) break;
    slots.push([hour, days === 1 ? hourOf(local) : day]);
  }
  const first = slots.length - 1;
  const previous = { from: hourAt(first + days * 24), to: hourAt(days * 24) };
  return { from: hourAt(first), previous, slots: new Map(slots.reverse()) };
}
