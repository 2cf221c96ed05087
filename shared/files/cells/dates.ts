import { fold } from '../../text/fold';

/** As `2024-03-15` or `2024-03-15T09:30`, which sort as text. They differ only for a cell such as 01/02/2024. */
export type DateReadings = [dayFirst: string | undefined, monthFirst: string | undefined];

const LONGEST = 60;
const MONTH_LANGUAGES = ['en', 'fr', 'es', 'de', 'it', 'pt', 'nl'];
/** A year of two digits below this is in our century. */
const CENTURY_TURNS = 50;
const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const TIME = /^(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:\.\d+)?)?)? ?(?:([ap])\.?m\.?)?$/i;
const TIME_AFTER = /(?:T|,? (?:at )?)(\d\d?:\d\d[\d:.]*(?: ?[ap]\.?m\.?)?) ?(?:Z|UTC|[-+]\d\d:?\d\d)?$/i;

const two = (part: number): string => String(part).padStart(2, '0');
let monthNames: string[][] | undefined;

function monthOf(word: string): number {
  monthNames ??= MONTH_LANGUAGES.map((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) => fold(format(Date.UTC(2000, month))));
  });
  const found = monthNames.flatMap((names) =>
    names.flatMap((name, at) => (name.startsWith(word) ? at + 1 : [])),
  );
  return new Set(found).size === 1 ? Number(found[0]) : 0;
}

function dayOf(written: string, month: number, day: number): string | undefined {
  const short = Number(written);
  const year = written.length === 4 ? short : short + (short < CENTURY_TURNS ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year > 999 ? `${year}-${two(month)}-${two(day)}` : undefined;
}

function readDay(text: string): DateReadings {
  const [, year, month, day] =
    /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  if (year) return both(dayOf(year, Number(month), Number(day)));
  // With dots and a short year it takes two digits each, as 1.2.10 is a version.
  const [, first, second, last] =
    /^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)$/.exec(text) ??
    /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(text) ??
    /^(\d\d)\.(\d\d)\.(\d\d)$/.exec(text) ??
    [];
  if (last) return [dayOf(last, Number(second), Number(first)), dayOf(last, Number(first), Number(second))];
  const words = fold(text).replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b/g, '');
  const named =
    /^(?:[a-z]+\W+)?(?<day>\d\d?)\W+(?<month>[a-z]{3,})\W+(?<year>\d{4}|\d\d)$/.exec(words) ??
    /^(?:[a-z]+\W+)?(?<month>[a-z]{3,})\W+(?<day>\d\d?)\W+(?<year>\d{4}|\d\d)$/.exec(words);
  const parts = named?.groups;
  return both(parts && dayOf(parts.year ?? '', monthOf(parts.month ?? ''), Number(parts.day)));
}

function both(day: string | undefined): DateReadings {
  return [day, day];
}

/** As `09:30`, with seconds if it has any. */
export function readTime(cell: string): string | undefined {
  const [, hours, minutes, seconds = '00', half] = TIME.exec(cell.replace(/\s/g, ' ')) ?? [];
  if (!(minutes || half) || Number(minutes) > 59 || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return `${two(hour)}:${minutes ?? '00'}${seconds === '00' ? '' : `:${seconds}`}`;
}

function withTime(day: string | undefined, time: string | undefined): string | undefined {
  return day && time && time !== '00:00' ? `${day}T${time}` : day;
}

/** The time is the one that is written, whatever offset follows it. */
export function readDate(cell: string): DateReadings {
  if (cell.length > LONGEST || !/\d/.test(cell)) return both(undefined);
  const text = cell.replace(/\s+/g, ' ');
  const clock = TIME_AFTER.exec(text);
  const [dayFirst, monthFirst] = readDay(text.slice(0, clock?.index));
  const time = readTime(clock?.[1] ?? '');
  return [withTime(dayFirst, time), withTime(monthFirst, time)];
}

/** The day that a spreadsheet stores as a number, from 1927 to 2173. */
export function serialDate(cell: string): string | undefined {
  if (!/^[1-9]\d{4}(\.\d+)?$/.test(cell)) return undefined;
  const moment = new Date(Math.round(((Number(cell) - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000).toISOString();
  return withTime(moment.slice(0, 10), readTime(moment.slice(11, 19)));
}

/** The number that a spreadsheet stores for a day that is written with its year first. */
export function serialOf(text: string): number | undefined {
  const [day] = /^\d{4}-/.test(text) ? readDate(text) : [];
  return day ? Date.parse(day.includes('T') ? `${day}Z` : day) / DAY_MS + SERIAL_OF_1970 : undefined;
}
