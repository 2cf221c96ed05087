import type { CalendarDate } from '@internationalized/date';
import type { Span } from '../../../text/span';
import { bestCover, type Chart, type Guess, overlapsAny, type Tag } from './chart';

export type Mention = Span & Guess;

/** The days and times of a message, each apart from the others. */
export interface Moments {
  found: Mention[];
  /** What the rest of the text could be, if a day or a time was asked for. */
  askedDays: Mention[];
  askedTimes: Mention[];
}

const LEADING: Tag[] = ['at', 'about', 'on', 'the', 'dayMark', 'before', 'after'];

/** Whether only small words such as "at" stand between the two. */
export function areJoined(chart: Chart, a: Span, b: Span): boolean {
  return chart.holdsOnly(a.end, b.start, [
    ...LEADING,
    'comma',
    'dot',
    'dash',
    'of',
    'for',
    'from',
    'between',
    'in',
  ]);
}

/** Whether two values of a kind are the ends of a range, or offered side by side. */
export function pairingOf(chart: Chart, a: Span, b: Span, areAlike: boolean): 'range' | 'choice' | undefined {
  if (chart.text.slice(a.end, b.start) === '-') return 'range';
  const word = chart.after(a.end, 'to', 'dash', 'or', 'and', 'outOf');
  if (!word || word.end > b.start || !chart.holdsOnly(word.end, b.start, [...LEADING, 'filler', 'for']))
    return undefined;
  const opens = (tag: Tag): boolean =>
    [a.start, chart.rewind(a.start, 'the'), chart.rewind(a.start, ...LEADING)].some((place) =>
      chart.before(place, tag),
    );
  if (chart.after(a.end, 'and') && opens('between')) return 'range';
  if (!chart.after(a.end, 'to', 'dash')) return word.tag !== 'and' || areAlike ? 'choice' : undefined;
  // In "pour 4 à 20h" the word for "to" means "at".
  return areAlike || opens('from') || !chart.after(a.end, 'at', 'about') ? 'range' : undefined;
}

/** Settles which of the chart's readings stand. `given` are those of a date library, and come first. */
export function settleMoments(
  chart: Chart,
  today: CalendarDate,
  fromLibrary: Mention[] | undefined,
  isTaken: (span: Span) => boolean,
): Moments {
  addDayParts(chart, today);
  const mentions = (tag: 'date' | 'time'): Mention[] =>
    chart
      .all(tag)
      .map(({ start, end, value }) => ({ ...value, start, end }))
      .filter((one) => !isTaken(one));
  const days = mentions('date');
  const times = mentions('time').flatMap((time) => inContext(chart, time));
  // Not every library reads a time in digits, which is what a picker sends.
  const isKnown = overlapsAny(fromLibrary ?? []);
  const given =
    fromLibrary &&
    [...fromLibrary, ...bestCover(times.filter((time) => time.strength === 'sure' && !isKnown(time)))].sort(
      (a, b) => a.start - b.start,
    );
  const noise: Span[] = chart.all('noise');
  const covered = bestCover([
    ...noise,
    ...(given ?? [...times, ...days].filter(({ strength }) => strength !== 'asked')),
  ]);
  const isCovered = overlapsAny([...covered, ...(given ?? [])]);
  const asked = (all: Mention[]): Mention[] =>
    bestCover(all.filter((one) => one.strength === 'asked' && !isCovered(one)));
  const moments = {
    found: given ?? covered.filter((one): one is Mention => 'said' in one),
    askedDays: asked(days),
    askedTimes: asked(times),
  };
  return given ? moments : promote(chart, promote(chart, moments, completes), isPartner);
}

function addDayParts(chart: Chart, today: CalendarDate): void {
  const partOf = (hour: number): Guess => ({
    said: { day: 'none' },
    minutes: hour * 60,
    vague: 'part',
    strength: 'sure',
  });
  chart.rule('time', ['part'], ([hour]) => partOf(hour));
  chart.rule('time', ['loosePart'], ([hour]) => ({ ...partOf(hour), strength: 'asked', mostWords: 3 }));
  chart.rule('time', ['datedPart'], ([[days, hour]]) => ({
    ...partOf(hour),
    said: { day: 'fixed' },
    day: today.add({ days }),
  }));
  // In "Freitag morgen" the second word is not "tomorrow".
  chart.rule('date', ['date', 'loosePart'], ([date, hour]) => {
    return date.strength === 'sure' && { ...partOf(hour), ...date };
  });
}

/** "At" makes a number an hour, unless the number counts something. */
function inContext(chart: Chart, time: Mention): Mention[] {
  if (time.strength === 'sure' || time.vague === 'part') return [time];
  const counts =
    time.strength === 'asked' && !chart.before(time.end, 'hours') ? chart.counts(time) : undefined;
  const isAt = [time.start, chart.rewind(time.start, 'about', 'filler')].some(
    (place) => chart.before(place, 'at') && !chart.before(place, 'noise'),
  );
  if (counts === 'surely' || (counts && !isAt) || (time.isNumber && chart.before(time.start, 'partyOf')))
    return [];
  // "Ten past" leaves out the hour.
  if (time.isNumber && chart.after(time.end, 'past') && !chart.tokenAfter(time.end + 5)) return [];
  // "At 250" is more likely a price or an address.
  const isOdd = time.isNumber && (time.minutes ?? 0) % 15 > 0;
  return [isAt && !counts && !isOdd ? { ...time, strength: 'sure' } : time];
}

type Promotion = (chart: Chart, weak: Mention, strong: Mention) => Guess['strength'] | undefined;

/** Moves to `found` the doubtful readings that a neighbour there bears out. */
function promote(chart: Chart, moments: Moments, promotion: Promotion): Moments {
  const { found } = moments;
  const promoted = [moments.askedTimes, moments.askedDays].flatMap((list) => {
    let next = 0;
    return list.flatMap((weak) => {
      while ((found[next]?.start ?? Number.POSITIVE_INFINITY) < weak.start) next++;
      const [strength] = [found[next], found[next - 1]].flatMap(
        (strong) => (strong && promotion(chart, weak, strong)) ?? [],
      );
      return strength ? [{ ...weak, strength, mostWords: undefined }] : [];
    });
  });
  const isPromoted = overlapsAny(promoted);
  return {
    found: [...found, ...bestCover(promoted)].sort((a, b) => a.start - b.start),
    askedDays: moments.askedDays.filter((one) => !isPromoted(one)),
    askedTimes: moments.askedTimes.filter((one) => !isPromoted(one)),
  };
}

/** "7 in the evening", "tomorrow around 8", "Sa 20 Uhr". */
const completes: Promotion = (chart, weak, strong) => {
  const isFirst = weak.start < strong.start;
  const [a, b] = isFirst ? [weak, strong] : [strong, weak];
  if (!areJoined(chart, a, b)) return undefined;
  if (weak.day) {
    if (!isFirst || strong.day || weak.doubt || weak.said.day === 'day_of_month') return undefined;
    // "15-3 om 10 uur" has a date, but "8.10 in the evening" and the German "so gegen 8" have none.
    const isDay = /\d/.test(chart.text.charAt(weak.start))
      ? !weak.mostWords && strong.vague !== 'part' && chart.before(strong.start, 'at')
      : !chart.after(weak.start, 'filler') || chart.after(weak.end, 'dot');
    return isDay ? 'sure' : undefined;
  }
  const touches = chart.holdsOnly(a.end, b.start, ['about', 'before', 'after', 'of']);
  if (weak.vague === 'part') return touches && strong.vague !== 'part' ? 'sure' : undefined;
  if (strong.minutes !== undefined && strong.vague !== 'part') return undefined;
  if (!weak.isNumber || chart.before(weak.start, 'about', 'before', 'after')) return 'likely';
  if (strong.vague !== 'part' || !touches) return undefined;
  // "For 2 tonight" is a head count.
  if (isFirst && strong.day) return chart.before(weak.start, 'for') ? undefined : 'likely';
  return isFirst ? 'sure' : 'likely';
};

/** The 3 of "3 to 8 March" and of "3 or 4 pm". */
const isPartner: Promotion = (chart, weak, strong) => {
  const isAlike = weak.day
    ? strong.day &&
      (weak.isNumber ? /\d/.test(chart.text.slice(strong.start, strong.end)) : weak.period === strong.period)
    : !strong.day && strong.vague !== 'part' && weak.vague !== 'part';
  const [a, b] = weak.start < strong.start ? [weak, strong] : [strong, weak];
  const isCount = chart.before(weak.start, 'for') && !chart.after(a.end, 'or');
  return isAlike && !isCount && pairingOf(chart, a, b, false) ? 'sure' : undefined;
};
