import { CalendarDate, type DateDuration } from '@internationalized/date';
import { matchesOf } from '../../../text/matches';
import type { Span } from '../../../text/span';
import { easterIn, nextDayNumbered, nextWeekday, nthWeekday, weekdayOf } from '../dates/calendar';
import type { Duration } from '../units';
import type { Chart, Guess, Strength } from './chart';
import type { Holiday, ValueWords } from './words';

export interface DaySetting {
  words: ValueWords;
  today: CalendarDate;
  monthFirst: boolean;
}

const YEAR_FIRST = /(?<!\d[-/.]?)((?:19|20)\d\d)([-/.])(\d\d?)\2(\d\d?)(?:T(?=\d)|(?![-/.]?\d))/g;
const YEAR_LAST = /(?<!\d[-/.:]?)(\d\d?)([-/. ])(\d\d?)(?:\2((?:19|20)?\d\d))?(?![-/.:]?\d|%)/g;
/** How many months ahead "Friday the 13th" is looked for. */
const MONTHS_AHEAD = 6;

/** Adds every reading of a day to the chart. */
export function addDays(chart: Chart, setting: DaySetting): void {
  addPieces(chart, setting);
  addWrittenDates(chart, setting);
  addMonthDates(chart, setting);
  addDayNumbers(chart, setting);
  addNamedDays(chart, setting);
  addWeekdays(chart, setting);
  addCountedDays(chart, setting);
  addPeriods(chart, setting);
}

function fixed(day: CalendarDate, strength: Strength = 'sure'): Guess {
  return { said: { day: 'fixed' }, day, strength };
}

/** With no year, the next such day. */
function dateOf(today: CalendarDate, month: number, day: number, year?: number): Guess {
  const years = year ? [year] : [0, 1, 2, 3, 4].map((ahead) => today.year + ahead);
  const found = years
    .map((one) => new CalendarDate(one, month, day))
    .find((date) => date.day === day && (year || date.compare(today) >= 0));
  if (!found) return { ...fixed(today), doubt: 'impossible' };
  return { ...fixed(found), repeats: year ? undefined : 'years' };
}

function addPieces(chart: Chart, { words, today }: DaySetting): void {
  const isDay = ({ value }: { value: number }): boolean => value >= 1 && value <= 31;
  chart.rule('dayNumber', ['whole'], ([number]) => isDay(number) && !number.doubtful && number);
  chart.rule('dayNumber', ['ordinal'], ([number]) => isDay(number) && { ...number, isOrdinal: true });
  if (words.ordinalDot)
    chart.rule(
      'dayNumber',
      ['whole', 'dot'],
      ([number], span) => isDay(number) && !number.spelled && { ...number, ...span },
    );
  chart.rule('anyWeekday', ['weekday'], ([weekday]) => weekday);
  chart.rule('anyWeekday', ['shortWeekday'], ([weekday]) => weekday);

  for (const [word, shift] of [
    ['this', 0],
    ['next', 1],
    ['coming', 1],
    ['afterNext', 2],
    ['last', -1],
  ] as const)
    chart.rule('shift', [word], () => shift);
  // "This" never follows its noun, and "the week after next" counts on from the next.
  const follows = (shift: number): number | false =>
    shift !== 0 && (!words.twelveHour || shift === 2) && shift;
  for (const [tag, unit] of [
    ['weekShift', 'week'],
    ['monthShift', 'month'],
  ] as const) {
    chart.rule(tag, ['the?', 'shift', unit], ([, shift]) => shift);
    chart.rule(tag, ['the?', unit, 'shift'], ([, , shift]) => follows(shift));
  }
  chart.rule('yearNumber', ['whole'], ([number]) => {
    return number.value >= 1900 && number.value < 2100 && chart.counts(number) !== 'surely' && number.value;
  });
  chart.rule('yearNumber', ['the?', 'shift', 'year'], ([, shift]) => today.year + shift);
  chart.rule('yearNumber', ['the?', 'year', 'shift'], ([, , shift]) => follows(shift) && today.year + shift);

  chart.rule('someMonth', ['monthName'], ([month]) => ({ month }));
  chart.rule(
    'someMonth',
    ['monthName', 'dot?', 'comma?', 'dash?', 'of?', 'yearNumber'],
    ([month, , , , , year]) => ({ month, year }),
  );
  chart.rule('someMonth', ['monthShift'], ([months]) => today.add({ months }));
}

function addWrittenDates(chart: Chart, { words, today, monthFirst }: DaySetting): void {
  const add = ({ 0: whole, index }: RegExpExecArray, date: Guess, more = 0): void =>
    chart.add('date', { start: index, end: index + whole.length + more }, date);
  for (const match of matchesOf(YEAR_FIRST, chart.text)) {
    const [, year, , month = 0, day = 0] = match.map(Number);
    if (month >= 1 && month <= 12 && day <= 31) add(match, dateOf(today, month, day, year));
  }
  for (const match of matchesOf(YEAR_LAST, chart.text)) {
    const [whole, first = '', mark, second = '', written] = match;
    const span = { start: match.index, end: match.index + whole.length };
    const [a, b] = [Number(first), Number(second)];
    const [month, day] = (monthFirst ? a <= 12 : b > 12 && (mark === '/' || written)) ? [a, b] : [b, a];
    if (month < 1 || month > 12 || day < 1 || day > 31 || (mark === ' ' && written?.length === 2)) continue;
    if (written) {
      add(match, dateOf(today, month, day, fullYear(written, today)));
      continue;
    }
    // "8.10" and "5-6" are more often a time and a range, and "1/2 hour" is a fraction.
    const isMarked = chart.before(span.start, 'dayMark', 'on', 'anyWeekday') !== undefined;
    const hasDot = mark === '.' && words.ordinalDot && chart.text[span.end] === '.';
    const isCount = chart.counts({ start: span.end - second.length, end: span.end }) === 'surely';
    if (
      whole === '24/7' ||
      (isCount && !hasDot) ||
      (mark === '-' && a < b && first[0] !== '0' && second[0] !== '0')
    )
      continue;
    const isSure = (hasDot && !chart.before(span.start, 'at')) || (isMarked && mark === '/');
    const isLikely = mark === '/' || chart.before(span.start, 'dayMark');
    const date = dateOf(today, month, day);
    const strength = isSure ? 'sure' : isLikely && !date.doubt ? 'likely' : 'asked';
    add(
      match,
      { ...date, strength, mostWords: mark === ' ' && !isMarked ? 2 : undefined },
      Number(hasDot === true),
    );
  }
}

function fullYear(written: string, today: CalendarDate): number {
  const year = Number(written);
  return written.length === 4 ? year : year + (2000 + year > today.year + 20 ? 1900 : 2000);
}

function addMonthDates(chart: Chart, { today }: DaySetting): void {
  chart.rule(
    'date',
    ['monthName', 'dot?', 'the?', 'dayNumber', 'comma?', 'of?', 'yearNumber'],
    ([month, , , day, , , year]) => dateOf(today, month, day.value, year),
  );
  chart.rule('date', ['monthName', 'dot?', 'the?', 'dayNumber'], ([month, , , day]) => {
    return (day.isOrdinal || chart.counts(day) !== 'surely') && dateOf(today, month, day.value);
  });
  chart.rule(
    'date',
    ['dayNumber', 'day?', 'dash?', 'of?', 'someMonth'],
    ([day, , , of, { month, year }], { end }) => {
      // "For 4 next month" is a head count.
      const isCount =
        !of && !day.isOrdinal && chart.before(end, 'monthShift') && !chart.before(day.start, 'dayMark');
      return !isCount && dateOf(today, month, day.value, year);
    },
  );
  chart.rule('date', ['dayNumber', 'comma', 'monthName', 'yearNumber'], ([day, , month, year]) =>
    dateOf(today, month, day.value, year),
  );
  chart.rule('date', ['monthShift', 'comma?', 'on?', 'the?', 'dayNumber'], ([months, , , , day]) => {
    const { month, year } = today.add({ months });
    return (
      (day.isOrdinal || chart.before(day.start, 'dayMark') !== undefined) &&
      dateOf(today, month, day.value, year)
    );
  });

  const within = (
    { month, year }: { month: number; year?: number },
    find: (first: CalendarDate) => CalendarDate,
  ): Guess => {
    const day = find(new CalendarDate(year ?? today.year, month, 1));
    const next = year || day.compare(today) >= 0 ? day : find(new CalendarDate(today.year + 1, month, 1));
    return { ...fixed(next), doubt: next.month === month ? undefined : 'impossible' };
  };
  for (const word of ['of?', 'in'] as const) {
    chart.rule('date', ['ordinal', 'anyWeekday', word, 'someMonth'], ([nth, weekday, , month]) => {
      return nth.value <= 5 && within(month, (first) => nthWeekday(first, weekday, nth.value));
    });
    chart.rule('date', ['final', 'anyWeekday', word, 'someMonth'], ([, weekday, , month]) =>
      within(month, (first) => nthWeekday(first, weekday, -1)),
    );
  }
  chart.rule('date', ['final', 'day', 'of?', 'someMonth'], ([, , , month]) =>
    within(month, (first) => first.set({ day: 31 })),
  );
}

function addDayNumbers(chart: Chart, { today }: DaySetting): void {
  const pronouns = new Set(
    chart
      .all('whole')
      .filter(({ value }) => value.doubtful && !chart.after(value.start, 'link'))
      .map(({ start }) => start),
  );
  // "The second one" is a choice.
  const isPronoun = (end: number): boolean => pronouns.has(end + 1);
  chart.rule('date', ['dayNumber'], ([number], span) => {
    const { value, isOrdinal, spelled, start, end } = number;
    const isMarked =
      chart.before(start, 'dayMark') || (isOrdinal && chart.before(chart.rewind(start, 'the'), 'on'));
    const hasDot = chart.text[end - 1] === '.';
    const counts = hasDot ? undefined : chart.counts(span);
    if (
      counts === 'surely' ||
      (counts && !isMarked) ||
      (!isOrdinal && !isMarked && chart.before(start, 'at')) ||
      (isOrdinal && spelled && !chart.isClosed(end)) ||
      (isOrdinal && (isPronoun(end) || chart.after(start, 'anyWeekday')))
    )
      return undefined;
    const isLikely = (isMarked || (isOrdinal && !spelled)) && (hasDot || chart.isClosed(end));
    return {
      said: { day: 'day_of_month' },
      day: nextDayNumbered(value, today),
      repeats: 'months',
      strength: isLikely ? 'likely' : 'asked',
      isNumber: !isOrdinal,
      mostWords: isOrdinal && spelled && !isMarked && !chart.before(start, 'the') ? 2 : undefined,
    };
  });
}

function addNamedDays(chart: Chart, { today }: DaySetting): void {
  chart.rule('date', ['namedDay'], ([days]) => fixed(today.add({ days })));
  chart.rule('date', ['holiday', 'yearNumber?'], ([holiday, year], span) => {
    const day = holidayIn(holiday, year ?? today.year);
    const next = year || day.compare(today) >= 0 ? day : holidayIn(holiday, today.year + 1);
    return fixed(next, isLedUpTo(chart, span) ? 'sure' : 'asked');
  });
}

function isLedUpTo(chart: Chart, { start, end }: Span): boolean {
  return (
    chart.before(start, 'on', 'dayMark', 'for') !== undefined &&
    chart.isClosed(end) &&
    !chart.after(end, 'things')
  );
}

function holidayIn(holiday: Holiday, year: number): CalendarDate {
  if ('easter' in holiday) return easterIn(year).add({ days: holiday.easter });
  if ('day' in holiday) return new CalendarDate(year, holiday.month, holiday.day);
  return nthWeekday(new CalendarDate(year, holiday.month, 1), holiday.weekday, holiday.nth);
}

function addWeekdays(chart: Chart, { words, today }: DaySetting): void {
  const coming = (weekday: number): CalendarDate => nextWeekday(weekday, today.add({ days: 1 }));
  const inWeek = (weekday: number, weeks: number): Guess =>
    fixed(today.add({ weeks, days: weekday - weekdayOf(today) }));
  addCheckedDates(chart, today);

  const plain = (weekday: number, strength: Strength): Guess => ({
    said: { day: 'weekday' },
    day: coming(weekday),
    repeats: 'weeks',
    strength,
  });
  chart.rule('date', ['weekday'], ([weekday]) => plain(weekday, 'sure'));
  chart.rule('date', ['shortWeekday'], ([weekday], span) => {
    const length = span.end - span.start;
    if (isLedUpTo(chart, span)) return plain(weekday, 'sure');
    return (
      !chart.after(span.end, 'things') && {
        ...plain(weekday, 'asked'),
        mostWords: length < 3 ? 1 : length < 4 ? 3 : 8,
      }
    );
  });
  const byWord = {
    this: (weekday: number) => fixed(nextWeekday(weekday, today)),
    coming: (weekday: number) => fixed(coming(weekday)),
    next: (weekday: number) => inWeek(weekday, 1),
    afterNext: (weekday: number) => fixed(coming(weekday).add({ weeks: 1 })),
    last: (weekday: number) => fixed(nextWeekday(weekday, today.subtract({ weeks: 1 }))),
  };
  for (const word of ['this', 'coming', 'next', 'afterNext', 'last'] as const) {
    chart.rule('date', [word, 'anyWeekday'], ([, weekday]) => byWord[word](weekday));
    if (word !== 'this' && (!words.twelveHour || word === 'afterNext'))
      chart.rule('date', ['anyWeekday', word], ([weekday]) => byWord[word](weekday));
  }
  chart.rule('date', ['anyWeekday', 'comma?', 'of?', 'in?', 'weekShift'], ([weekday, , , , weeks]) =>
    inWeek(weekday, weeks),
  );
  chart.rule('date', ['weekShift', 'comma?', 'on?', 'anyWeekday'], ([weeks, , , weekday]) =>
    inWeek(weekday, weeks),
  );
  const weeksIn = ({ inDays }: Duration): number => (inDays?.days ?? 0.5) / 7;
  chart.rule(
    'date',
    ['anyWeekday', 'in', 'duration'],
    ([weekday, , length]) => Number.isInteger(weeksIn(length)) && inWeek(weekday, weeksIn(length)),
  );
  chart.rule(
    'date',
    ['in', 'duration', 'on?', 'weekday'],
    ([, length, , weekday]) => Number.isInteger(weeksIn(length)) && inWeek(weekday, weeksIn(length)),
  );
  chart.rule(
    'date',
    ['whole', 'weekday', 'fromNow'],
    ([{ value }, weekday]) => value < 100 && fixed(coming(weekday).add({ weeks: value - 1 })),
  );
}

/** A weekday beside a date picks the month or the year that was left out. If none fits, the visitor slipped. */
function addCheckedDates(chart: Chart, today: CalendarDate): void {
  const checked = (weekday: number, date: Guess, hasComma?: true): Guess | undefined => {
    const { day, repeats, isNumber, doubt } = date;
    if (!day || doubt) return undefined;
    const days = [day];
    if (repeats === 'years') days.push(day.set({ year: today.year }));
    for (let months = 1; repeats === 'months' && !isNumber && months <= MONTHS_AHEAD; months++)
      days.push(nextDayNumbered(day.day, today.add({ months })));
    const found = days.find((one) => weekdayOf(one) === weekday);
    // In "Thursday 8", the 8 is an hour unless that day is near.
    const isHour =
      isNumber && date.strength === 'asked' && (hasComma || (day.day <= 12 && day.compare(today) > 13));
    if (found) return isHour ? undefined : { said: date.said, day: found, strength: 'sure' };
    return date.strength === 'asked' ? undefined : { ...date, strength: 'sure', doubt: 'ambiguous' };
  };
  const isName = ({ end }: Span): boolean => chart.before(end, 'namedDay') !== undefined;
  chart.rule(
    'date',
    ['anyWeekday', 'dot?', 'comma?', 'dayMark?', 'the?', 'date'],
    ([weekday, , comma, , , date], span) => {
      const found = isName(span) ? undefined : checked(weekday, date, comma);
      return found?.doubt && !chart.after(span.start, 'weekday') ? undefined : found;
    },
  );
  chart.rule('date', ['date', 'comma?', 'weekday'], ([date, , weekday]) => {
    return date.strength === 'sure' && date.day !== undefined && weekdayOf(date.day) === weekday && date;
  });
}

function addCountedDays(chart: Chart, { today }: DaySetting): void {
  const step = (from: Guess, by: DateDuration | undefined, sign: number): Guess | undefined => {
    if (!by || !from.day || from.isNumber) return undefined;
    return { ...fixed(sign > 0 ? from.day.add(by) : from.day.subtract(by)), doubt: from.doubt };
  };
  const relative = (days: number): Guess => ({
    ...fixed(today.add({ days })),
    said: { day: 'relative', days },
  });
  const inMind = ({ inDays, value }: Duration, sign: number): Guess | undefined =>
    inDays && relative((sign * value) / 86_400);
  const now = fixed(today);

  for (const [word, sign] of [
    ['after', 1],
    ['from', 1],
    ['on', 1],
    ['before', -1],
  ] as const)
    chart.rule('date', ['duration', word, 'the?', 'date'], ([length, , , date], { start }) => {
      // "For a week from Friday" is a stay, and so is "2 nights on Friday".
      const isWeeks = length.inDays?.days === 7 || length.inDays?.days === 14;
      const isFromToday = date.day?.compare(today) === 0;
      const isStay =
        word === 'on' ? !isWeeks : word === 'from' && !isWeeks && !isFromToday && !chart.before(start, 'in');
      return !isStay && step(date, length.inDays, sign);
    });
  for (const [word, sign] of [
    ['dayAfter', 1],
    ['dayBefore', -1],
  ] as const)
    chart.rule('date', [word, 'of?', 'the?', 'date'], ([, , , date]) => step(date, { days: 1 }, sign));
  chart.rule('date', ['date', 'weeksLater'], ([date, weeks]) => {
    const isToday = date.repeats === 'weeks' && date.day?.compare(today) === 7;
    return step(isToday ? now : date, { weeks }, 1);
  });
  chart.rule('date', ['dayAfter'], () => relative(1));
  chart.rule('date', ['dayBefore'], () => relative(-1));
  chart.rule('date', ['duration', 'later'], ([length]) => inMind(length, 1));
  chart.rule('date', ['duration', 'earlier'], ([length]) => inMind(length, -1));
  chart.rule('date', ['in', 'about?', 'duration', 'fromNow?'], ([, , length]) => step(now, length.inDays, 1));
  chart.rule('date', ['duration', 'fromNow'], ([length]) => step(now, length.inDays, 1));
  chart.rule('date', ['duration', 'ago'], ([length]) => step(now, length.inDays, -1));
  chart.rule('date', ['agoFirst', 'about?', 'duration'], ([, , length]) => step(now, length.inDays, -1));
}

function addPeriods(chart: Chart, { today }: DaySetting): void {
  const period = (day: CalendarDate, unit: 'weeks' | 'months' | 'years'): Guess => ({
    ...fixed(day),
    doubt: 'vague',
    period: unit,
  });
  chart.rule('date', ['weekShift'], ([weeks]) => period(today.add({ weeks }), 'weeks'));
  chart.rule('date', ['monthShift'], ([months]) => period(today.add({ months }), 'months'));
  chart.rule('date', ['shift', 'year'], ([years]) => period(today.add({ years }), 'years'));
  const weekend = (weeks = 0): Guess =>
    period(
      today.add({ weeks, days: weeks ? 5 - weekdayOf(today) : Math.max(0, 5 - weekdayOf(today)) }),
      'weeks',
    );
  chart.rule('date', ['shift?', 'weekend'], ([weeks]) => weekend(weeks));
  chart.rule('date', ['weekend', 'shift'], ([, weeks]) => weeks !== 0 && weekend(weeks));
  chart.rule('date', ['shift?', 'monthName', 'of?', 'yearNumber?'], ([shift, month, of, given], span) => {
    if (of && !given) return undefined;
    const isBehind =
      shift === -1 ? month >= today.month : month < today.month || (month === today.month && shift === 1);
    const first = new CalendarDate(given ?? today.year + (isBehind ? (shift === -1 ? -1 : 1) : 0), month, 1);
    // "May" and "mar" are also words.
    const isSure = given || span.end - span.start > 4 || chart.before(span.start, 'in', 'during');
    const until = { said: { day: 'fixed' as const }, day: first.set({ day: 31 }) };
    return {
      ...period(first, 'months'),
      until,
      strength: isSure ? 'sure' : 'asked',
      mostWords: isSure ? undefined : 2,
    };
  });
}
