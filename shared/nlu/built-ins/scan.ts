import { canonicalLocale } from '../../bot/schema/names';
import { BoundedMap } from '../../cache';
import { matchesOf } from '../../text/matches';
import { withPlainDigits } from '../../text/numbers';
import type { Span } from '../../text/span';
import { stopWordsFor } from '../../text/stop-words';
import { piecesOf } from '../entities/pieces';
import { languageCodeOf } from '../languages/codes';
import { valueWords } from '../languages/values';
import { type Contact, findLinks, findPhones } from './contacts';
import { type Clock, todayAt } from './dates/calendar';
import { type Joints, joinParts } from './dates/join';
import { findLibraryDates } from './dates/library';
import type { DatePart } from './dates/moment';
import { Chart, type Item, overlapsAny } from './grammar/chart';
import { addDays } from './grammar/days';
import { compileLexicon, lookUp, tokensOf } from './grammar/lexicon';
import { areJoined, type Mention, type Moments, pairingOf, settleMoments } from './grammar/moments';
import { type Stance, stancesOf } from './grammar/stance';
import { addTimes } from './grammar/times';
import type { ValueWords } from './grammar/words';
import { loadLibraries } from './languages';
import { findMoney, type Money } from './money';
import { findOrdinals, findQuantities, numberWords, type Quantity } from './numbers';
import { leadingPhrase, phrasesFor } from './phrases';
import { currencyOf, type Duration, findDurations, type UnitNames, unitNames } from './units';

/** All that a message holds, before anything is known of what was asked. Its spans may overlap. */
export interface Scan {
  /** With plain digits, and cut to the length that is read. */
  text: string;
  clock: Clock;
  country: string;
  chart: Chart;
  joints: Joints;
  moments: Moments;
  /** The days and times that were found, joined where they complete each other. */
  dates: DatePart[];
  quantities: Quantity[];
  ordinals: Quantity[];
  durations: Duration[];
  money: Money[];
  contacts: Contact[];
  /** The language's numbers, by their spellings. */
  cardinals: ReadonlyMap<string, number>;
  stancesOf(values: readonly Span[], isReply?: boolean): Stance[];
}

/** With no country, that of the locale holds. */
export type Scanner = (text: string, clock: Clock, country?: string) => Scan;

/** The date and phone libraries take time quadratic in the number of digits. */
const MAX_LENGTH = 2000;
const MAX_CACHED = 100;
const MONTH_FIRST_COUNTRIES = ['US', 'CA', 'PH', 'PR'];
/** In a language with no table of words, any one short word may stand between the parts of a date. */
const SHORT_WORD = /^[\s,]*(?:[\p{L}'’]{1,3}[\s,]*)?$/u;
const DIGITS_WITH_MARKS = /\d+(?::\d\d)+|\d+(?:[-/.]\d+){2,}/g;
const scanners = new BoundedMap<string, Promise<Scanner>>(MAX_CACHED);

export function scannerFor(tag: string): Promise<Scanner> {
  const locale = canonicalLocale(tag) ?? 'en';
  const scanner = scanners.get(locale) ?? createScanner(locale);
  scanners.set(locale, scanner);
  return scanner;
}

function wordsFor(locale: string): ValueWords {
  const code = languageCodeOf(locale);
  if (code) return valueWords[code];
  const { to = '', between: [between, and] = ['', ''], ...numbers } = phrasesFor(locale) ?? { and: '(?!)' };
  return { numbers, roles: { to, between, and } };
}

async function createScanner(locale: string): Promise<Scanner> {
  const libraries = await loadLibraries(locale);
  const words = wordsFor(locale);
  const phrases = words.numbers;
  const spellings = numberWords(libraries, phrases);
  const lexicon = compileLexicon(words);
  const stopWords = stopWordsFor(locale);
  const isOrdinary = (word: string): boolean => stopWords.has(word);
  const isWord = (word: string): boolean =>
    isOrdinary(word) ||
    lexicon.phrases.get(word)?.some(({ tag }) => tag === 'filler' || tag === 'link') === true;
  const region = new Intl.Locale(locale).maximize().region ?? '';
  const startsWithDay = new Intl.DateTimeFormat(locale).formatToParts()[0]?.type === 'day';
  const unitsByCountry = new BoundedMap<string | undefined, UnitNames>(MAX_CACHED);

  return sharedWithinTurn((written, clock, given) => {
    const whole = withPlainDigits(written);
    const text = whole.slice(0, MAX_LENGTH);
    const country = given ?? region;
    const units = unitsByCountry.get(given) ?? unitNames(locale, phrases, given && currencyOf(given));
    unitsByCountry.set(given, units);

    const pieces = piecesOf(text);
    const chart = new Chart(text, tokensOf(text, pieces), isOrdinary);
    for (const entry of lookUp(lexicon, chart.tokens, isOrdinary) as Item[])
      chart.add(entry.tag, entry, entry.value);
    const links = findLinks(whole, isWord);
    const isHidden = overlapsAny([...links, ...chart.all('noise')]);
    const reading = { text, pieces, locale, words: spellings, phrases };
    const ordinals = findOrdinals(reading).filter((one) => !isHidden(one));
    const quantities = findQuantities(reading, ordinals).filter((one) => !isHidden(one));
    const money = findMoney(text, quantities, units, phrases);
    const isMoney = overlapsAny(money);
    const durations = findDurations(
      text,
      quantities.filter((one) => !isMoney(one)),
      units,
      phrases,
    );
    addNumbers(chart, { quantities, ordinals, durations }, isMoney);

    const today = todayAt(clock);
    const monthFirst = given && words.twelveHour ? MONTH_FIRST_COUNTRIES.includes(given) : !startsWithDay;
    addTimes(chart, words, clock);
    addDays(chart, { words, today, monthFirst });
    const phones = findPhones(text, country).filter((phone) => !isOnlyDates(chart, phone));
    const contacts = [...links, ...phones];
    const isTaken = overlapsAny([...contacts, ...money]);
    const fromLibrary =
      libraries.dates &&
      findLibraryDates(text, {
        chrono: libraries.dates,
        phrases: phrasesFor(locale),
        clock,
        quantities,
        durations,
      })
        .filter((part) => !isTaken(part))
        .map(
          (part): Mention => ({ ...part, strength: part.said.day === 'day_of_month' ? 'likely' : 'sure' }),
        );
    const moments = settleMoments(chart, today, fromLibrary, isTaken);
    const joints: Joints = {
      twelveHour: words.twelveHour,
      pairingOf: (a, b) => pairingOf(chart, a, b, true),
      areJoined: (a, b) =>
        words.weekdays
          ? areJoined(chart, a, b)
          : SHORT_WORD.test(text.slice(a.end, b.start)) && !chart.after(a.end, 'and'),
    };
    const isValue = overlapsAny([
      ...moments.found,
      ...money,
      ...durations,
      ...chart.all('people'),
      ...quantities.filter(({ doubtful }) => !doubtful),
    ]);
    return {
      text,
      clock,
      country,
      chart,
      joints,
      moments,
      dates: joinParts(moments.found, joints),
      quantities: quantities.map((quantity) => {
        const half = leadingPhrase(text.slice(quantity.end, quantity.end + 20), phrases.andAHalf);
        return half
          ? { ...quantity, value: quantity.value + 0.5, end: quantity.end + half, doubtful: false }
          : quantity;
      }),
      ordinals,
      durations,
      money,
      contacts,
      cardinals: spellings.cardinals,
      stancesOf: (values, isReply) => stancesOf(chart, values, isValue, isReply),
    };
  });
}

/** The entities and a form read the same message one after the other. */
function sharedWithinTurn(scanner: Scanner): Scanner {
  let last: { text: string; country?: string; scan: Scan } | undefined;
  return (text, clock, country) => {
    const isSameTurn = last?.scan.clock.now === clock.now && last.scan.clock.timeZone === clock.timeZone;
    if (!last || !isSameTurn || last.text !== text || last.country !== country)
      last = { text, country, scan: scanner(text, clock, country) };
    return last.scan;
  };
}

/** A piece of "19:30", "21st" or "$5" is no number of its own. */
function addNumbers(
  chart: Chart,
  { quantities, ordinals, durations }: Pick<Scan, 'quantities' | 'ordinals' | 'durations'>,
  isMoney: (span: Span) => boolean,
): void {
  const marked = matchesOf(DIGITS_WITH_MARKS, chart.text).map(({ 0: digits, index }) => ({
    start: index,
    end: index + digits.length,
  }));
  const isPiece = overlapsAny([...marked, ...ordinals]);
  for (const quantity of quantities) {
    const { value, start, end, spelled } = quantity;
    const isWhole =
      Number.isSafeInteger(value) &&
      value >= 0 &&
      (spelled || !/[.,]\d\d?$/.test(chart.text.slice(start, end)));
    if (isWhole && !isPiece(quantity) && !isMoney(quantity)) chart.add('whole', quantity, quantity);
  }
  for (const ordinal of ordinals) chart.add('ordinal', ordinal, ordinal);
  for (const duration of durations) chart.add('duration', duration, duration);
}

/** "15.03." and "2027-03-15 19" have the length of a phone number in some countries. */
function isOnlyDates(chart: Chart, phone: Span): boolean {
  const written = chart.text.slice(phone.start, phone.end);
  const isDated = overlapsAny(
    [...chart.all('date'), ...chart.all('time')].filter(({ value }) => value.strength !== 'asked'),
  );
  const loose = [...written.matchAll(/\d/g)].filter(
    ({ index }) => !isDated({ start: phone.start + index, end: phone.start + index + 1 }),
  );
  return loose.length < 5 && !written.startsWith('+') && loose.length < written.replace(/\D/g, '').length;
}
