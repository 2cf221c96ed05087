import { type CalendarDate, parseAbsolute, parseDate } from '@internationalized/date';
import { nextDayNumbered, nextWeekday, todayAt, weekdayOf } from '../built-ins/dates/calendar';
import { isoValue } from '../built-ins/dates/join';
import { DAY, inPart, inWakingHours, type Moment, NOON } from '../built-ins/dates/moment';
import type { Mention } from '../built-ins/grammar/moments';
import type { Scan } from '../built-ins/scan';
import { overlap } from '../example';
import type { Reading, Wanted } from './candidate';
import { bestOf, weigh } from './weigh';

const SECONDS_IN_A_DAY = 86_400;
const LONGEST_STAY = 366 * SECONDS_IN_A_DAY;

/** A day or a time where the text has it, with what the parts around it add. */
interface Placed {
  mention: Mention;
  whole: Moment;
  explicit: boolean;
}

function placed(
  { chart, dates, moments, quantities, text }: Scan,
  asked: Mention[],
  has: (moment: Moment) => boolean,
): Placed[] {
  const length = chart.tokens.filter(({ isWord }) => isWord).length;
  let at = 0;
  const found = moments.found.map((mention) => {
    while ((dates[at]?.end ?? mention.end) < mention.end) at++;
    return { mention, whole: dates[at] ?? mention, explicit: true };
  });
  // A small number in several words, such as "a couple" or "half a dozen", counts things.
  const amounts = quantities.filter(
    ({ value, start, end }) => value <= 12 && /\s/.test(text.slice(start, end)),
  );
  const bare = asked.filter((mention) => !mention.isNumber || !amounts.some((one) => overlap(one, mention)));
  return [...found, ...bare.map((mention) => ({ mention, whole: mention, explicit: false }))].filter(
    ({ mention }) => has(mention) && length <= (mention.mostWords ?? length),
  );
}

/** The first reading that the limits allow, else the first. The limits are ISO texts, which sort as they should. */
function fitting(options: string[], { min, max }: Wanted): string | undefined {
  const isAfter = (text: string): boolean => typeof min !== 'string' || text.slice(0, min.length) >= min;
  const isBefore = (text: string): boolean => typeof max !== 'string' || text.slice(0, max.length) <= max;
  // Opening hours may run past midnight.
  const wraps = typeof min === 'string' && typeof max === 'string' && min > max;
  return (
    options.find((text) => (wraps ? isAfter(text) || isBefore(text) : isAfter(text) && isBefore(text))) ??
    options[0]
  );
}

export function readDays(scan: Scan, wanted: Wanted): Reading[] {
  const days = placed(scan, scan.moments.askedDays, ({ day }) => day !== undefined);
  if (days.length === 0 && wanted.after === undefined) return [];
  const stances = scan.stancesOf(scan.dates);
  const live = scan.dates.filter(({ day }, at) => day && !stances[at]);
  // Only a field that takes no day to come, such as a date of birth, looks back.
  const shifts =
    typeof wanted.max === 'string' && wanted.max.slice(0, 10) <= todayAt(scan.clock).toString() ? [-1] : [1];
  const period = live.find((one) => one.period);
  const dated = live.filter(({ doubt, said }) => !doubt && said.day !== 'weekday').slice(0, 4);
  const after = wanted.after === undefined ? undefined : parseDate(wanted.after);
  const named = days.flatMap(({ mention: { start, end, isNumber }, whole, explicit }): Reading[] => {
    const { repeats, until, period: unit } = whole;
    let day = whole.day;
    if (!day) return [];
    // "Next week, maybe Friday" and "4 August, which is a Saturday" each name one day.
    if (repeats && period?.day && period.period === repeats) day = within(period.day, day, repeats);
    else if (repeats === 'weeks')
      day =
        dated.find((one) => one.day && whole.day && weekdayOf(one.day) === weekdayOf(whole.day))?.day ?? day;
    if (after && !period) day = countedFrom(after, day, whole);
    const others = repeats ? shifts.map((count) => day.add({ [repeats]: count })) : [];
    const options = [day, ...others.filter((other) => repeats === 'weeks' || other.day === day.day)];
    const isRange = until?.day && !unit && until.day.compare(day) !== 0;
    const doubt = whole.doubt ?? (isRange ? 'ambiguous' : undefined);
    const value = doubt === 'impossible' ? null : (fitting(options.map(String), wanted) ?? null);
    if (explicit) return [{ start, end, value, explicit, doubt }];
    if (isNumber && scan.chart.before(start, 'partyOf', 'about', 'for')) return [];
    // A bare number beside a month is its day.
    const isInPeriod = repeats !== undefined && period?.period === repeats;
    return [{ start, end, value, explicit: isInPeriod, doubt, rank: isNumber ? -1 : 0 }];
  });
  if (!after) return named;
  const stays = scan.durations
    .filter(
      (one) =>
        one.value % SECONDS_IN_A_DAY === 0 &&
        one.value <= LONGEST_STAY &&
        !scan.dates.some((date) => overlap(date, one)),
    )
    .map(({ start, end, value }) => ({
      start,
      end,
      value: String(after.add({ days: value / SECONDS_IN_A_DAY })),
      explicit: false,
    }));
  return [...named, ...stays];
}

function countedFrom(first: CalendarDate, day: CalendarDate, { said, repeats }: Moment): CalendarDate {
  if (said.day === 'relative') return first.add({ days: said.days ?? 0 });
  if (day.compare(first) > 0) return day;
  if (repeats === 'weeks') return nextWeekday(weekdayOf(day), first.add({ days: 1 }));
  return repeats === 'months' ? nextDayNumbered(day.day, first) : day;
}

function within(period: CalendarDate, day: CalendarDate, unit: NonNullable<Moment['repeats']>): CalendarDate {
  if (unit === 'weeks') return period.add({ days: weekdayOf(day) - weekdayOf(period) });
  return unit === 'months'
    ? nextDayNumbered(day.day, period.set({ day: 1 }))
    : day.set({ year: period.year });
}

export function readTimes(scan: Scan, wanted: Wanted): Reading[] {
  const times = placed(scan, scan.moments.askedTimes, ({ minutes }) => minutes !== undefined);
  if (times.length === 0) return [];
  const halvesOf = halvesIn(scan, wanted);
  return times.flatMap(({ mention: { start, end, vague, isNumber }, whole, explicit }): Reading[] => {
    // The evening of "7 in the evening" has been counted.
    if (vague === 'part' && whole.vague !== 'part') return [];
    const options = halvesOf(whole).map((minutes) => inBotZone(scan, { ...whole, minutes }).slice(11, 16));
    const doubt =
      whole.vague === 'part' ? 'vague' : whole.until?.minutes === undefined ? undefined : 'ambiguous';
    const rank = explicit || !isNumber ? 0 : scan.chart.before(start, 'for') ? -2 : -1;
    return [{ start, end, value: fitting(options, wanted) ?? null, explicit, doubt, rank }];
  });
}

/** Gives a moment's possible times, the likelier first. "Dinner", "tonight" or "not 7pm" anywhere in the message tells which. */
function halvesIn(scan: Scan, { near }: Wanted): (moment: Moment) => number[] {
  const { chart, dates, clock, joints } = scan;
  const stances = scan.stancesOf(dates);
  const part = dates.find(({ vague }, at) => vague === 'part' && !stances[at])?.minutes;
  const meal = chart.all('meal')[0]?.value;
  const hint = part ?? (meal && meal * 60);
  const today = todayAt(clock);
  const now = parseAbsolute(clock.now.toISOString(), clock.timeZone);
  const [, hour, minute] = /(\d\d):(\d\d)/.exec(near ?? '') ?? [];
  const said = dates.find(({ vague, minutes }) => !vague && minutes !== undefined)?.minutes;
  const known = said ?? (hour ? Number(hour) * 60 + Number(minute) : undefined);
  const likelierOf = (moment: Moment): number => {
    const { minutes = 0, padded } = moment;
    if (hint) return inPart(moment, hint, joints.twelveHour);
    if (known !== undefined)
      return (minutes % NOON) + (Math.abs((minutes % NOON) - known) > NOON / 2 ? NOON : 0);
    // Few things are booked for 7 in the morning.
    return joints.twelveHour && !padded && minutes < 8 * 60 ? minutes + NOON : inWakingHours(moment);
  };
  return (moment) => {
    if (moment.vague !== 'hour') return [moment.minutes ?? 0];
    const likelier = likelierOf(moment) % DAY;
    const other = (likelier + NOON) % DAY;
    const isOver = !hint && moment.day?.compare(today) === 0 && likelier < now.hour * 60 + now.minute;
    return isOver && other > likelier ? [other, likelier] : [likelier, other];
  };
}

function inBotZone({ clock }: Scan, moment: Moment): string {
  const written = String(isoValue(moment, undefined, clock));
  return moment.offset ? parseAbsolute(written, clock.timeZone).toString().replace(/\[.*/, '') : written;
}

export function readDateTimes(scan: Scan, wanted: Wanted): Reading[] {
  const halvesOf = halvesIn(scan, wanted);
  const isoOf = (moment: Moment): string | null => {
    const options = halvesOf(moment).map((minutes) => inBotZone(scan, { ...moment, minutes }));
    // Limits may be times of day, which hold on any day.
    const isByTime = [wanted.min, wanted.max].some((limit) => /^\d\d:/.test(String(limit)));
    const chosen = fitting(isByTime ? options.map((text) => text.slice(11)) : options, wanted);
    return options.find((text) => chosen && text.endsWith(chosen)) ?? null;
  };
  const isComplete = ({ day, minutes, vague }: Moment): boolean =>
    day !== undefined && minutes !== undefined && vague !== 'part';
  const days = weigh(scan, 'date', readDays(scan, { type: 'date', future: wanted.future }));
  const complete = scan.dates.filter((one) => isComplete(one) && days.some((day) => overlap(day, one)));
  const day =
    bestOf(days.filter(({ explicit }) => explicit)) ?? bestOf(days.filter(({ rank = 0 }) => rank >= 0));
  const times = weigh(scan, 'time', readTimes(scan, { type: 'time' }));
  const time = bestOf(times.filter((one) => one.explicit || !day || !overlap(one, day)));
  if (complete.length > 1 || (complete[0] && !day && !time))
    return complete.map((one) => ({
      start: one.start,
      end: one.end,
      value: isoOf(one),
      explicit: true,
      doubt: one.doubt,
    }));

  // The day and the time may stand apart: "Friday would be good, say 8".
  const spans = [day ?? [], time ?? []].flat();
  if (spans.length === 0) return [];
  const timed =
    time &&
    placed(scan, scan.moments.askedTimes, ({ minutes }) => minutes !== undefined).find(
      ({ mention }) => mention.start === time.start,
    )?.whole;
  const on = typeof day?.value === 'string' ? parseDate(day.value) : undefined;
  return [
    {
      start: Math.min(...spans.map(({ start }) => start)),
      end: Math.max(...spans.map(({ end }) => end)),
      value: timed ? isoOf({ ...timed, day: on ?? timed.day }) : (day?.value ?? null),
      explicit: spans.some(({ explicit }) => explicit),
      doubt: day?.doubt ?? time?.doubt ?? (time ? undefined : 'vague'),
    },
  ];
}
