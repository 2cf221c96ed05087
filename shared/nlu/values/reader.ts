import { cachedBy } from '../../cache';
import { findAskedPhones, findSpelledPhones } from '../built-ins/contacts';
import type { Clock } from '../built-ins/dates/calendar';
import { overlapsAny } from '../built-ins/grammar/chart';
import { type Scan, scannerFor } from '../built-ins/scan';
import { readDurations, readMoney, readNumbers, readPeople, readRatings } from './amounts';
import type { MessageValues, Reading, ValueType, Wanted } from './candidate';
import { readDateTimes, readDays, readTimes } from './moments';
import { bestOf, weigh } from './weigh';

export type ValueReader = (text: string, clock: Clock) => MessageValues;

const readers: Record<ValueType, (scan: Scan, wanted: Wanted) => Reading[]> = {
  number: readNumbers,
  people: readPeople,
  rating: readRatings,
  money: readMoney,
  duration: readDurations,
  date: readDays,
  time: readTimes,
  datetime: readDateTimes,
  email: readContacts,
  url: readContacts,
  phone: readPhones,
};

/** Reads a message as the reply to a question, which the built-in entities know nothing of. */
export async function valueReader(locale: string): Promise<ValueReader> {
  const scanner = await scannerFor(locale);
  return (text, clock) => {
    const scans = new Map<string | undefined, Scan>();
    const weighed = cachedBy((wanted: Wanted) => {
      const country = wanted.country?.toUpperCase();
      const scan = scans.get(country) ?? scanner(text, clock, country);
      scans.set(country, scan);
      return weigh(scan, wanted.type, readers[wanted.type](scan, wanted));
    });
    return { candidates: weighed, answer: (wanted) => bestOf(weighed(wanted)) };
  };
}

function readContacts({ contacts }: Scan, wanted: Wanted): Reading[] {
  return contacts
    .filter(({ type }) => type === wanted.type)
    .map((contact) => ({ ...contact, explicit: true }));
}

function readPhones(scan: Scan, wanted: Wanted): Reading[] {
  const isTaken = overlapsAny([
    ...scan.contacts,
    ...scan.money,
    ...scan.moments.found.filter(({ strength }) => strength === 'sure'),
  ]);
  const asked = [
    ...findAskedPhones(scan.text, scan.country).filter((phone) => !isTaken(phone)),
    ...findSpelledPhones(scan.text, scan.country, scan.cardinals),
  ].map((phone): Reading => ({ ...phone, explicit: false, doubt: phone.value ? undefined : 'impossible' }));
  return [...readContacts(scan, wanted), ...asked];
}
