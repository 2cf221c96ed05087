import type { Json } from '../../json';
import type { Span } from '../../text/span';
import { longestFirst } from '../entities/pieces';
import type { BuiltInType } from '../entity-types';
import type { FoundEntity } from '../understanding';
import type { Clock } from './dates/calendar';
import { isoValue, joinRanges } from './dates/join';
import { inWakingHours, type Moment } from './dates/moment';
import { overlapsAny } from './grammar/chart';
import { exactValue } from './numbers';
import { type Scan, scannerFor } from './scan';

/** Finds the built-in types in a text, in text order. A value that the text negates is left out. */
export type BuiltInReader = (text: string, clock: Clock, country?: string) => FoundEntity[];

/** From this many seconds on, "20h30" is only a time. */
const LONGEST_TWIN = 13 * 3600;

export async function builtInReader(locale: string): Promise<BuiltInReader> {
  const scan = await scannerFor(locale);
  return (text, clock, country) => entitiesIn(scan(text, clock, country));
}

function entitiesIn(scan: Scan): FoundEntity[] {
  const { text, quantities, ordinals, durations, money, contacts } = scan;
  const finds = [ordinals, durations, money, contacts, scan.dates];
  if (quantities.every(({ doubtful }) => doubtful) && finds.every(({ length }) => length === 0)) return [];
  const numbers = quantities
    .filter(({ doubtful, start }) => !doubtful && !/[A-Za-z]/.test(text.charAt(start - 1)))
    .map((quantity) => ({ ...quantity, value: exactValue(quantity) }));
  const counts = longestFirst([...typed('ordinal', ordinals), ...typed('number', numbers)]);
  const dates = datesIn(scan);
  const isDated = overlapsAny(scan.dates);
  const isSurelyDated = overlapsAny(scan.moments.found.filter(({ strength }) => strength === 'sure'));
  const others = longestFirst<FoundEntity>([
    ...contacts.map((contact) => ({ ...contact, role: contact.type })),
    ...typed(
      'duration',
      durations.filter((one) => !isDated(one)),
    ),
    ...typed('money', money),
    ...counts.filter((one) => !isDated(one)),
  ]);
  // "The 2nd" may be a day or a choice from a list, and "2h" a time or a length; only the conversation can tell.
  const isAlone = overlapsAny(
    dates.filter(({ date, start, end }) => date?.day !== 'fixed' && end - start <= 'the 22nd'.length),
  );
  const isDayNumber = overlapsAny(dates.filter(({ date }) => date?.day === 'day_of_month'));
  const twins = [
    ...counts.filter(isDayNumber),
    ...typed(
      'duration',
      durations.filter(({ value }) => value < LONGEST_TWIN),
    ),
  ].filter((one) => isAlone(one) && !isSurelyDated(one));
  const kept = [...new Set(others.map(({ type }) => type))].flatMap((type) =>
    affirmed(
      scan,
      others.filter((one) => one.type === type),
    ),
  );
  return [...dates, ...kept, ...twins].sort((a, b) => a.start - b.start);
}

function affirmed<Found extends Span>({ stancesOf }: Scan, found: Found[]): Found[] {
  const stances = stancesOf(found, false);
  return found.filter((_, at) => stances[at] !== 'negated');
}

function datesIn(scan: Scan): FoundEntity[] {
  const { chart, joints, clock } = scan;
  const awake = (moment: Moment): Moment =>
    joints.twelveHour && moment.vague === 'hour' ? { ...moment, minutes: inWakingHours(moment) } : moment;
  return affirmed(scan, joinRanges(scan.dates, joints))
    .filter(({ doubt, until }) => doubt !== 'impossible' && until?.doubt !== 'impossible')
    .map(({ start, end, until, ...moment }) => ({
      type: 'datetime',
      role: 'datetime',
      value: isoValue(awake(moment), until && awake(until), clock),
      start: chart.before(start, 'from', 'to')
        ? start
        : (chart.before(start, 'at', 'the', 'dayMark')?.start ?? start),
      end,
      date: moment.said,
    }));
}

function typed(type: BuiltInType, found: readonly (Span & { value: Json })[]): FoundEntity[] {
  return found.map(({ value, start, end }) => ({ type, role: type, value, start, end }));
}
