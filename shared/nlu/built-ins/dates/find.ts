import type { CalendarDate } from '@internationalized/date';
import { baseLanguage } from '../../../text/language';
import type { FoundEntity } from '../../understanding';
import { hasPhrase, isPhrase, type Phrases } from '../phrases';
import { type Clock, isoText, todayAt } from './calendar';
import { clockText, type DateContext, type DatePart, findDateParts, type Moment } from './parts';

const NOON = 12 * 60;
const DAY = 24 * 60;
/** At most one short word, such as "at" or "on", stands between the parts of one date. */
const JOINING = /^[\s,]*(?:[\p{L}'’]{1,3}[\s,]*)?$/u;

export function findDates(text: string, locale: string, context: DateContext): FoundEntity[] {
  const { phrases, clock } = context;
  const dates = joinRanges(text, joinParts(text, findDateParts(text, context), phrases), phrases);
  return dates.map(({ start, end, until, ...moment }) => {
    const isTwelveHour = baseLanguage(locale) === 'en' && !/\b0\d[:.]/.test(text.slice(start, end));
    const [first, last] = [moment, until].map((one) => one && (isTwelveHour ? inWakingHours(one) : one));
    const value = isoValue(first ?? moment, last, clock);
    return { type: 'datetime', role: 'datetime', value, start, end, date: moment.said };
  });
}

function joinParts(text: string, parts: DatePart[], phrases?: Phrases): DatePart[] {
  const joined: DatePart[] = [];
  for (const part of parts) {
    const open = joined.at(-1);
    const gap = text.slice(open?.end, part.start);
    const isJoined = JOINING.test(gap) && !isPhrase(gap, phrases?.and);
    const both = open && isJoined && combine(open, part);
    if (!open || !both) joined.push(part);
    else {
      const [range, other] = open.until ? [open.until, part] : [part.until, open];
      const until = range && (combine(range, other) ?? range);
      Object.assign(open, both, { start: open.start, end: Math.max(open.end, part.end), until });
    }
  }
  return joined;
}

/** One moment from two that complete each other; undefined if they are rivals. */
function combine(a: Moment, b: Moment): Moment | undefined {
  const isDayNumber =
    [a, b]
      .map(({ said }) => said.day)
      .sort()
      .join() === 'day_of_month,weekday';
  if (a.day && b.day && !isDayNumber) return undefined;
  const dated = [a, b].find(({ said }) => said.day === 'day_of_month') ?? (a.day ? a : b);
  const [part, exact] = a.vague === 'part' || a.minutes === undefined ? [a, b] : [b, a];
  if (
    part.minutes !== undefined &&
    exact.minutes !== undefined &&
    (part.vague !== 'part' || exact.vague === 'part')
  ) {
    return undefined;
  }
  const timed = exact.minutes === undefined ? part : exact;
  const moment = { ...timed, day: dated.day, said: { ...timed.said, ...dated.said } };
  if (timed === part || part.minutes === undefined || exact.minutes === undefined) return moment;
  // "At 2 at night" is after midnight; "at 9 at night" is before it.
  const isLate =
    part.minutes >= NOON && exact.minutes < NOON && !(part.minutes > 20 * 60 && exact.minutes < 5 * 60);
  return { ...moment, minutes: exact.minutes + (isLate && exact.vague ? NOON : 0), vague: undefined };
}

function joinRanges(text: string, parts: DatePart[], phrases?: Phrases): DatePart[] {
  const [between, and] = phrases?.between ?? [];
  const joined: DatePart[] = [];
  for (const part of parts) {
    const open = joined.at(-1);
    const gap = text.slice(open?.end, part.start);
    const isRange =
      open &&
      !open.until &&
      !part.until &&
      (/^\s*[-–]\s*$/.test(gap) ||
        isPhrase(gap, phrases?.to) ||
        (isPhrase(gap, and) && hasPhrase(text.slice(Math.max(0, open.start - 16), open.start), between)));
    if (isRange) Object.assign(open, { until: part, end: part.end });
    else joined.push(part);
  }
  return joined;
}

/** "At 5" is in the afternoon. */
function inWakingHours(moment: Moment): Moment {
  const { vague, minutes = 0 } = moment;
  return vague === 'hour' && minutes >= 60 && minutes < 7 * 60
    ? { ...moment, minutes: minutes + NOON }
    : moment;
}

function isoValue(first: Moment, last: Moment | undefined, clock: Clock): FoundEntity['value'] {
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
  const isOver = Date.parse(write(today, last && !last.day ? last : first)) + grace < clock.now.getTime();
  const day = first.day ?? today.add({ days: Number(isOver) });
  if (!last) return write(day, first);
  const from = write(day, first);
  const lastDay = last.day ?? day;
  const to = write(lastDay, last);
  if (Date.parse(to) >= Date.parse(from)) return { from, to };
  const step = {
    none: { days: 1 },
    weekday: { weeks: 1 },
    day_of_month: { months: 1 },
    fixed: {},
    relative: {},
  };
  const later = write(lastDay.add(step[last.said.day]), last);
  return Date.parse(later) >= Date.parse(from) ? { from, to: later } : { from: to, to: from };
}
