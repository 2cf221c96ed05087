import { fromDate, toCalendarDate } from '@internationalized/date';
import { matchesOf } from '../../../text/matches';
import type { Span } from '../../../text/span';
import type { Clock } from '../dates/calendar';
import { clockText, DAY, NOON } from '../dates/moment';
import type { Chart, Guess, Strength } from './chart';
import type { ValueWords } from './words';

const WRITTEN = /(?<![\d:]|\d[.,/])(\d\d?)(?:([:.;,])(\d\d)(?::\d\d(?:\.\d+)?)?|(\d\d))(?![\d%]|[:./]\d)/g;
const ZONE = /^(?: ?\(?([a-z]{2,4})\b\)?|(Z)\b|(?=[+-]\d\d:\d\d))(?:([+-])(\d\d?)(?::?(\d\d))?)?/i;
const SECONDS_IN_DAY = 86_400;

/** Hours from UTC, or the place whose present offset is meant. */
// biome-ignore format: a table
const ZONES = new Map<string, number | string>(Object.entries({
  Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3, SAST: 2, GST: 4,
  IST: 5.5, SGT: 8, HKT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13, BRT: -3, AST: -4, ADT: -3,
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10,
  ET: 'America/New_York', CT: 'America/Chicago', MT: 'America/Denver', PT: 'America/Los_Angeles',
}));

/** Adds every reading of a time of day to the chart. */
export function addTimes(chart: Chart, words: ValueWords, clock: Clock): void {
  addHours(chart, words);
  addMinutes(chart);
  addClockTimes(chart);
  addEndings(chart);
  addMinutesFirst(chart);
  addZones(chart, words, clock);
  addTimesFromNow(chart, clock);
}

function timeOf(hour: number, minute: number, strength: Strength, padded = false): Guess | undefined {
  if (hour > 24 || minute > 59) return undefined;
  const vague = hour >= 1 && hour <= 12 ? 'hour' : undefined;
  return { said: { day: 'none' }, minutes: hour * 60 + minute, vague, padded, strength };
}

function moved(time: Guess, by: number, strength: Strength): Guess {
  const minutes = (time.minutes ?? 0) + by;
  // A quarter to one is 12:45, in either half of the day.
  const wrap = time.vague && minutes < 60 ? NOON : minutes < 0 ? DAY : 0;
  return { ...time, minutes: minutes + wrap, strength, isNumber: false };
}

function addHours(chart: Chart, { twelveHour }: ValueWords): void {
  const hourOf = ({ value, start }: Span & { value: number }, strength: Strength): Guess | undefined =>
    timeOf(value, 0, strength, chart.text[start] === '0');
  const isHour = ({ value, start }: Span & { value: number }): boolean =>
    value < 24 && !chart.before(chart.rewind(start, 'about'), 'during');
  const isAt = ({ start }: Span): boolean => chart.before(start, 'atHours') !== undefined;
  chart.rule('hour', ['whole'], ([number]) => {
    // An article is the hour where no noun follows it: "half een", "uma da tarde".
    const goesOn =
      chart.after(number.end, 'of', 'hourAnd', 'hourLess') && chart.before(number.start, 'about', 'at');
    const isArticle = number.doubtful && (twelveHour || (chart.tokenAfter(number.end)?.isWord && !goesOn));
    const hour = !isArticle && hourOf(number, 'asked');
    return hour && { ...hour, isNumber: true };
  });
  chart.rule('hour', ['whole', 'oclock'], ([number]) => hourOf(number, 'sure'));
  chart.rule(
    'hour',
    ['whole', 'hourSign'],
    ([number]) => isHour(number) && hourOf(number, isAt(number) ? 'sure' : 'likely'),
  );
  chart.rule('hour', ['whole', 'hours'], ([number]) => {
    const isLikely =
      number.value > 12 ||
      (!twelveHour && number.value > 6 && chart.before(number.start, 'from', 'to', 'and', 'before', 'after'));
    return isHour(number) && hourOf(number, isAt(number) ? 'sure' : isLikely ? 'likely' : 'asked');
  });
  chart.rule('hour', ['whole?', 'namedHour'], ([number, hour]) => {
    const time = (!number || number.value === 12) && timeOf(hour, 0, 'sure');
    return time && (hour === 12 ? { ...time, vague: undefined } : time);
  });
}

function addMinutes(chart: Chart): void {
  chart.rule('minute', ['whole'], ([number]) => {
    const isMinute = number.value < 60 && !number.doubtful && chart.counts(number) !== 'surely';
    return isMinute && { ...number, isNumber: true };
  });
  chart.rule('minute', ['whole', 'minutes'], ([{ value }], span) => value < 60 && { ...span, value });
  chart.rule('minute', ['zero', 'whole'], ([, { value }], span) => value < 10 && { ...span, value });
  chart.rule('minute', ['fraction'], ([value], span) => ({ ...span, value }));
}

function addClockTimes(chart: Chart): void {
  for (const { 0: whole, 1: hour = '', 2: mark, 3: minute, 4: joined, index } of matchesOf(
    WRITTEN,
    chart.text,
  )) {
    const time = timeOf(
      Number(hour),
      Number(minute ?? joined),
      mark === ':' ? 'sure' : 'asked',
      hour[0] === '0',
    );
    if (time) chart.add('time', { start: index, end: index + whole.length }, { ...time, isNumber: !mark });
  }
  chart.rule('time', ['hour'], ([hour]) => hour);
  chart.rule('time', ['hour', 'minute'], ([hour, minute], { start }) => {
    const isWhole = minute.spelled
      ? minute.value >= 10 || !hour.isNumber || chart.after(minute.start, 'zero')
      : minute.end - minute.start > 1;
    const isCount = hour.isNumber && chart.before(start, 'partyOf');
    return isWhole && !isCount && moved(hour, minute.value, hour.strength);
  });
  chart.rule('time', ['hour', 'hourAnd', 'minute'], ([hour, , minute], { start }) => {
    const isRange = minute.isNumber && chart.before(chart.rewind(start, 'the', 'at'), 'between');
    // "Dos y media" may also be a length, a weight or a rating.
    const isLength = (chart.after(start, 'duration')?.end ?? 0) >= minute.end && (hour.minutes ?? 0) < 7 * 60;
    const isSure = !minute.isNumber && !isLength && !chart.after(minute.end, 'stars', 'things');
    return !isRange && moved(hour, minute.value, isSure ? 'sure' : hour.strength);
  });
  chart.rule('time', ['hour', 'hourLess', 'the?', 'minute'], ([hour, , , minute]) =>
    moved(hour, -minute.value, minute.isNumber ? hour.strength : 'sure'),
  );
  chart.rule('time', ['towards', 'hour'], ([minutes, hour], span) => {
    return !chart.counts(span) && (hour.minutes ?? 0) <= NOON && moved(hour, minutes, 'sure');
  });
}

function addEndings(chart: Chart): void {
  const withHalf = (time: Guess, half: number): Guess | false => {
    const minutes = time.minutes ?? 0;
    const isLate = minutes >= NOON + 60;
    return (
      (!isLate || half > 0) && {
        ...moved(time, 0, 'sure'),
        minutes: (minutes % NOON) + half,
        vague: undefined,
      }
    );
  };
  for (const ending of ['oclock', 'hourSign', 'hours'] as const)
    chart.rule('time', ['time', ending], ([time], { start, end }) => {
      // "20:30h" is a time, but "2 hours" may be a length.
      const isClock = ending === 'oclock' || /^(?:\d\d?[:.]\d\d|\d{4})/.test(chart.text.slice(start, end));
      return isClock && moved(time, 0, 'sure');
    });
  chart.rule('time', ['time', 'ish'], ([time]) =>
    moved(time, 0, time.strength === 'sure' ? 'sure' : 'likely'),
  );
  chart.rule('time', ['time', 'am', 'ish?'], ([time]) => withHalf(time, 0));
  chart.rule('time', ['time', 'pm', 'ish?'], ([time]) => withHalf(time, NOON));
  // One letter is enough when it touches the digits: "3:15p".
  for (const { start, end, value } of [...chart.all('time')]) {
    const letter = /^\d([ap])(?![\p{L}\d])/iu.exec(chart.text.slice(end - 1, end + 2))?.[1]?.toLowerCase();
    const time = letter && withHalf(value, letter === 'p' ? NOON : 0);
    if (time) chart.add('time', { start, end: end + 1 }, { ...time, strength: value.strength });
  }
}

/** "Ten to eight" is a time, but "5 to 7" and "from ten to eleven" are ranges, and "for 5 after 7" is two things. */
function addMinutesFirst(chart: Chart): void {
  for (const [word, sign] of [
    ['past', 1],
    ['toHour', -1],
    ['after', 1],
    ['from', 1],
    ['before', -1],
  ] as const) {
    chart.rule('time', ['minute', word, 'the?', 'time'], ([minute, , , time], span) => {
      const { value, start, end, isNumber, spelled } = minute;
      const minutes = time.minutes ?? 0;
      if (
        (word === 'from' && isNumber) ||
        minutes % 30 > 0 ||
        (time.isNumber && chart.counts(span) === 'surely')
      )
        return undefined;
      if (isNumber && word !== 'past') {
        const isCount = chart.before(start, 'for') && (word !== 'toHour' || chart.after(end, 'for'));
        const isRange =
          !spelled &&
          value < 15 &&
          value * 60 < minutes % NOON &&
          chart.after(end, 'to') &&
          !chart.before(start, 'at');
        if (value % 5 > 0 || value > 25 || isCount || isRange) return undefined;
        if (chart.before(start, 'from', 'between', 'partyOf')) return undefined;
      }
      return moved(
        time,
        sign * value,
        isNumber && !spelled && time.isNumber && word !== 'past' ? 'likely' : 'sure',
      );
    });
  }
}

function addZones(chart: Chart, { twelveHour }: ValueWords, { now }: Clock): void {
  for (const { start, end, value } of [...chart.all('time')]) {
    if (value.strength !== 'sure') continue;
    const [whole, name, zulu, sign, hours = 0, minutes = 0] =
      ZONE.exec(chart.text.slice(end, end + 14)) ?? [];
    // In lower case, "est" and "west" are words. With no name, only a timestamp has an offset.
    const key = twelveHour && name?.length === 3 && name !== 'wet' ? name.toUpperCase() : (name ?? zulu);
    const zone = key ? ZONES.get(key) : whole && chart.text[start - 1] === 'T' ? 0 : undefined;
    if (!whole || zone === undefined || Number(hours) > 14 || Number(minutes) > 59) continue;
    const base = typeof zone === 'string' ? fromDate(now, zone).offset / 60_000 : zone * 60;
    const total = base || (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    const offset = `${total < 0 ? '-' : '+'}${clockText(Math.abs(total))}`;
    chart.add(
      'time',
      { start, end: end + whole.length },
      { ...value, offset, said: { day: 'none', zoned: true } },
    );
  }
}

function addTimesFromNow(chart: Chart, { now, timeZone }: Clock): void {
  const after = (seconds: number): Guess => {
    const instant = fromDate(new Date(now.getTime() + seconds * 1000), timeZone);
    const minutes = instant.hour * 60 + instant.minute;
    return { said: { day: 'fixed' }, day: toCalendarDate(instant), minutes, strength: 'sure' };
  };
  const shifted = ({ value, inDays }: { value: number; inDays?: unknown }, sign: number): Guess | false =>
    !inDays && value < SECONDS_IN_DAY * 4000 && after(sign * value);
  chart.rule('time', ['in', 'about?', 'duration', 'fromNow?'], ([, , length]) => shifted(length, 1));
  chart.rule('time', ['duration', 'fromNow'], ([length]) => shifted(length, 1));
  chart.rule('time', ['duration', 'ago'], ([length]) => shifted(length, -1));
  chart.rule('time', ['agoFirst', 'about?', 'duration'], ([, , length]) => shifted(length, -1));
  chart.rule('time', ['rightNow'], () => after(0));
  chart.rule('time', ['now'], () => ({ ...after(0), mostWords: 2 }));
}
