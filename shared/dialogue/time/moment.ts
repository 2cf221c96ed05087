import { parseDateTime, parseTime, toCalendarDateTime } from '@internationalized/date';
import { ReparteeError } from '../../errors';
import { type Clock, todayAt } from '../../nlu/built-ins/dates/calendar';
import { cached } from '../../templates/cache';
import { readDuration } from '../../text/duration';
import { timeLimits } from '../limits';

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const TIME = /^\d\d?:\d\d(:\d\d)?$/;

const padded = (time: string) => time.replace(/^\d:/, '0$&');

function readDate(text: string, clock: Clock): number | undefined {
  try {
    if (TIME.test(text)) {
      const today = toCalendarDateTime(todayAt(clock), parseTime(padded(text)));
      const isOver = today.toDate(clock.timeZone) <= clock.now;
      return (isOver ? today.add({ days: 1 }) : today).toDate(clock.timeZone).getTime();
    }
    const [, day, time = '00:00', offset] = DATE_AND_TIME.exec(text) ?? [];
    if (day === undefined) return undefined;
    const wall = parseDateTime(`${day}T${padded(time)}`);
    return (offset ? Date.parse(`${wall}${offset}`) : wall.toDate(clock.timeZone).getTime()) || undefined;
  } catch {
    return undefined;
  }
}

/** When a span from now, a date and time, or the next such time of day is, in milliseconds since 1970. */
export function readMoment(value: unknown, clock: Clock): number {
  const now = clock.now.getTime();
  const seconds = readDuration(value);
  const moment = seconds === undefined ? readDate(String(value).trim(), clock) : now + seconds * 1000;
  const shown = JSON.stringify(value ?? '').slice(0, 80);
  if (moment === undefined) {
    throw new ReparteeError(
      'invalid_time',
      `${shown} is not a time. Write seconds (60), a span (20 min, 3 h, 2 days), a time of day (09:00), or a date and time (2030-01-31 09:00).`,
    );
  }
  if (moment - now > timeLimits.daysAhead * 86_400_000)
    throw new ReparteeError('invalid_time', `${shown} is more than ${timeLimits.daysAhead} days away.`);
  return Math.max(Math.round(moment), now);
}

const formatIn = cached(
  (timeZone) =>
    new Intl.DateTimeFormat('en-GB', {
      day: 'numeric',
      month: 'short',
      hour: '2-digit',
      minute: '2-digit',
      timeZone,
    }),
);

/** For the trace: `1 Mar, 09:15`. */
export function describeMoment(moment: number, timeZone: string): string {
  return formatIn(timeZone).format(moment);
}
