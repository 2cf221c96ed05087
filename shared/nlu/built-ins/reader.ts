import { canonicalLocale } from '../../bot/schema/names';
import { BoundedMap } from '../../cache';
import type { Json } from '../../json';
import type { Span } from '../../text/span';
import { longestFirst, piecesOf } from '../entities/pieces';
import type { BuiltInType } from '../entity-types';
import type { FoundEntity } from '../understanding';
import { findLinks, findPhones } from './contacts';
import type { Clock } from './dates/calendar';
import { findDates } from './dates/find';
import { loadLibraries } from './languages';
import { findOrdinals, findQuantities, numberWords } from './numbers';
import { phrasesFor } from './phrases';
import { findDurations, findMoney, unitNames } from './units';

/** Finds the built-in types in a text, in text order. */
export type BuiltInReader = (text: string, clock: Clock) => FoundEntity[];

/** The date and phone libraries take time quadratic in the number of digits. */
const MAX_LENGTH = 2000;
const MAX_CACHED = 100;
const readers = new BoundedMap<string, Promise<BuiltInReader>>(MAX_CACHED);

export function builtInReader(tag: string): Promise<BuiltInReader> {
  const locale = canonicalLocale(tag) ?? 'en';
  const reader = readers.get(locale) ?? createReader(locale);
  readers.set(locale, reader);
  return reader;
}

async function createReader(locale: string): Promise<BuiltInReader> {
  const libraries = await loadLibraries(locale);
  const phrases = phrasesFor(locale);
  const words = numberWords(libraries);
  const units = unitNames(locale, phrases);
  return (whole, clock) => {
    const text = whole.slice(0, MAX_LENGTH);
    const reading = { text, pieces: piecesOf(text), locale, words, phrases };
    const ordinals = findOrdinals(reading);
    const quantities = findQuantities(reading, ordinals);
    const durations = findDurations(text, quantities, units, phrases);
    const numbers = quantities.filter(
      ({ doubtful, start }) => !doubtful && !/[A-Za-z]/.test(text.charAt(start - 1)),
    );
    const counts = longestFirst([...typed('ordinal', ordinals), ...typed('number', numbers)]);
    const contacts = [...findLinks(whole), ...findPhones(text, locale)];
    const found = longestFirst<FoundEntity>([
      ...contacts.map((contact) => ({ ...contact, role: contact.type })),
      ...findDates(text, locale, { chrono: libraries.dates, phrases, clock, quantities, durations }),
      ...typed('duration', durations),
      ...typed('money', findMoney(text, quantities, units)),
      ...counts,
    ]);
    // "The 2nd" may be a day or a choice from a list; only the conversation can tell.
    const dayNumbers = found.filter(
      ({ date, start, end }) => date?.day === 'day_of_month' && end - start <= 'the 22nd'.length,
    );
    const choices = counts.filter(({ start, end }) =>
      dayNumbers.some((day) => day.start < start && day.end === end),
    );
    return [...found, ...choices].sort((a, b) => a.start - b.start);
  };
}

function typed(type: BuiltInType, found: readonly (Span & { value: Json })[]): FoundEntity[] {
  return found.map(({ value, start, end }) => ({ type, role: type, value, start, end }));
}
