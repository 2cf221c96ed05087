import { cachedBy } from '../../cache';
import type { Span } from '../../text/span';
import { type Chart, overlapsAny } from '../built-ins/grammar/chart';
import type { Mention } from '../built-ins/grammar/moments';
import { findHeadCounts } from '../built-ins/grammar/people';
import { asAmount } from '../built-ins/money';
import { exactValue, type Quantity } from '../built-ins/numbers';
import type { Scan } from '../built-ins/scan';
import { currencyOf } from '../built-ins/units';
import type { Reading, Wanted } from './candidate';

const STARS = /(?:[⭐★🌟]\ufe0f? ?)+/gu;

function sureMoments({ moments }: Scan): Mention[] {
  return moments.found.filter(({ strength }) => strength === 'sure');
}

const headCountsIn = cachedBy((scan: Scan) =>
  findHeadCounts(
    scan.chart,
    overlapsAny([
      ...scan.moments.found.filter(({ isNumber, strength }) => strength === 'sure' || !isNumber),
      ...scan.contacts,
    ]),
  ),
);

/** The numbers that are no part of a date, an address or a code such as "A12". */
function freeNumbers(scan: Scan): Quantity[] {
  const { text, chart, quantities, ordinals, contacts } = scan;
  const isTaken = overlapsAny([...sureMoments(scan), ...contacts, ...ordinals]);
  return quantities.filter((quantity) => {
    const isCode =
      /[A-Za-z]/.test(text.charAt(quantity.start - 1)) &&
      !chart.before(quantity.start, 'for') &&
      !/^x\d/i.test(text.slice(quantity.start - 1));
    return !isTaken(quantity) && !isCode && (!quantity.doubtful || isMeantAsOne(chart, quantity));
  });
}

/** "Just the one", "pour un", "une seule" and "une chambre", but not "un moment" or "which one". */
function isMeantAsOne(chart: Chart, one: Quantity): boolean {
  const start = chart.rewind(one.start, 'the');
  const isFirst = chart.holdsOnly(0, one.start, ['filler', 'comma']);
  if (!isFirst && !chart.before(start, 'only', 'for')) return false;
  const isLast = !chart.tokenAfter(one.end)?.isWord || chart.after(one.end, 'only', 'filler');
  return (
    Boolean(isLast) || (chart.after(one.end, 'things', 'people') !== undefined && chart.tokens.length <= 5)
  );
}

function bare({ start, end, value }: Span & Pick<Reading, 'value'>): Reading {
  return { start, end, value, explicit: false };
}

/** "A few" and "more than 10" name no number. */
function withVagueness({ chart }: Scan, readings: Reading[]): Reading[] {
  const isRead = overlapsAny(readings);
  const few = chart
    .all('few')
    .filter((word) => !isRead(word) && !chart.after(word.end, 'things'))
    .slice(0, 1);
  return [
    ...readings.map((one): Reading => (chart.before(one.start, 'beyond') ? { ...one, doubt: 'vague' } : one)),
    ...few.map((word): Reading => ({ ...bare({ ...word, value: null }), doubt: 'vague' })),
  ];
}

export function readNumbers(scan: Scan): Reading[] {
  const { text, chart } = scan;
  const heads = headCountsIn(scan);
  // "Me and 3 others" is 4 tickets, but "2 adults and 3 kids" may be the reply to "how many adults?".
  const parties = heads.filter(({ form, start }) => form === 'party' || chart.after(start, 'party'));
  const isParty = overlapsAny(parties);
  const isTotal = overlapsAny(heads.filter(({ form }) => form === 'total'));
  const isOther = overlapsAny([...scan.moments.found, ...scan.money]);
  const numbers = freeNumbers(scan)
    .filter((one) => !isParty(one))
    .map((quantity): Reading => {
      const isShort = /^k\b/i.test(text.slice(quantity.end, quantity.end + 2));
      const number = isShort ? asAmount(text, quantity) : { ...quantity, value: exactValue(quantity) };
      const rank = isOther(quantity)
        ? -1
        : isTotal(quantity)
          ? 2
          : Number(chart.counts(quantity) === 'surely');
      return { ...bare(number), rank };
    });
  const counted = parties.map(
    (party): Reading => ({
      ...bare({ ...party, value: party.count ?? null }),
      doubt: party.count ? undefined : 'vague',
      rank: party.count ? 0 : -1,
    }),
  );
  return withVagueness(scan, [...numbers, ...counted]);
}

export function readPeople(scan: Scan): Reading[] {
  const { chart } = scan;
  const heads = headCountsIn(scan);
  const isTaken = overlapsAny([...heads, ...scan.money, ...scan.durations]);
  const isTime = overlapsAny(scan.moments.found);
  const isClockTime = overlapsAny(sureMoments(scan).filter(({ day }) => !day));
  const numbers = freeNumbers(scan)
    .filter((one) => !isTaken(one) && Number.isInteger(one.value) && chart.counts(one) !== 'surely')
    .map((one): Reading => {
      // "For 4" is a head count.
      const isFor =
        chart.before(chart.rewind(one.start, 'about', 'only'), 'for') &&
        !chart.counts(one) &&
        one.value < 100;
      // So is the 3 of "3 at 7:15".
      const word =
        one.value > 1 && one.value < 100 ? chart.after(one.end, 'at', 'for', 'atHours') : undefined;
      const next = word && chart.tokenAfter(word.end);
      return {
        ...bare(one),
        explicit: Boolean(isFor || (next && isClockTime(next))) && !isTime(one) && heads.length === 0,
        rank: isTime(one) || chart.counts(one) ? -1 : 0,
      };
    });
  const counted = heads.map(({ start, end, count, form, isUnclear }): Reading => {
    const doubt = count === undefined ? 'vague' : isUnclear ? 'ambiguous' : undefined;
    return {
      start,
      end,
      value: count ?? null,
      explicit: true,
      doubt,
      rank: count === undefined ? -6 : Number(form === 'total'),
    };
  });
  return withVagueness(scan, [...counted, ...numbers]);
}

export function readRatings(scan: Scan, { max }: Wanted): Reading[] {
  const { text, chart } = scan;
  const numbers = freeNumbers(scan);
  const readings = Array.from(text.matchAll(STARS), ({ 0: stars, index }): Reading => {
    return {
      start: index,
      end: index + stars.length,
      value: [...stars.replace(/[\ufe0f ]/g, '')].length,
      explicit: true,
      rank: -1,
    };
  }).filter(({ start }) => !chart.before(start, 'whole'));
  let read = 0;
  for (const [at, number] of numbers.entries()) {
    const stars = chart.after(number.end, 'stars');
    if (number.start < read || (!stars && chart.counts(number))) continue;
    const outOf = chart.after(stars?.end ?? number.end, 'outOf');
    const next = numbers[at + 1];
    const scale = outOf && next && chart.holdsOnly(outOf.end, next.start, []) ? next : undefined;
    read = scale?.end ?? stars?.end ?? number.end;
    const isOtherScale = scale && max !== undefined && scale.value !== Number(max);
    const explicit = Boolean(stars) || scale?.value === 5 || scale?.value === 10;
    readings.push({
      start: number.start,
      end: read,
      value: number.value,
      explicit,
      doubt: isOtherScale ? 'ambiguous' : undefined,
    });
  }
  return readings;
}

export function readMoney(scan: Scan): Reading[] {
  const { text, chart, money } = scan;
  const readings = money.map((one): Reading => ({ ...one, explicit: true }));
  const isMoney = overlapsAny(money);
  const currency = currencyOf(scan.country);
  let read = 0;
  for (const quantity of freeNumbers(scan)) {
    if (quantity.start < read || isMoney(quantity) || chart.counts(quantity) === 'surely') continue;
    const { start, end, value: amount } = asAmount(text, quantity);
    read = end;
    readings.push(
      currency
        ? bare({ start, end, value: { amount, currency } })
        : { ...bare({ start, end, value: null }), doubt: 'vague' },
    );
  }
  return readings;
}

export function readDurations(scan: Scan): Reading[] {
  const { chart, durations, moments } = scan;
  const isDated = overlapsAny(moments.found);
  const isClockTime = overlapsAny(sureMoments(scan).filter((one) => chart.before(one.start, 'at')));
  const isLength = overlapsAny(durations);
  // A number with no unit could be minutes, hours or days.
  const numbers = freeNumbers(scan).filter((one) => !isLength(one) && !isDated(one) && !chart.counts(one));
  return [
    ...durations.filter((one) => !isClockTime(one)).map((one) => ({ ...bare(one), explicit: !isDated(one) })),
    ...numbers.map((one): Reading => ({ ...bare({ ...one, value: null }), doubt: 'vague' })),
  ];
}
