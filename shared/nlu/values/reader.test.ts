import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSpansIn } from '../../test-support/properties';
import { valueReader } from './reader';

/** A Wednesday. */
const clock = { now: new Date('2027-03-10T10:00:00Z'), timeZone: 'UTC' };

/** The value, or why there is none to store. */
async function answer(locale, text, wanted) {
  const found = (await valueReader(locale))(text, clock).answer(wanted);
  return found ? (found.doubt ?? found.value) : null;
}

const evening = { type: 'time', min: '12:00', max: '22:00' };

// biome-ignore format: a table
describe.each([
  ['a bare hour takes the half of the day that fits', evening, {
    en: { 8: '20:00', '7ish': '19:00', 'half 7': '19:30', 'seven thirty': '19:30', 730: '19:30', '20h': '20:00', '9am': '09:00', 'table for 4 at 8': '20:00' },
    fr: { '8h30': '20:30' }, es: { 'ocho y cuarto': '20:15' }, de: { 'halb acht': '19:30' }, it: { '8 e mezza': '20:30' }, pt: { 'oito e quinze': '20:15' }, nl: { '8 uur': '20:00' }, ru: { 8: '20:00' },
  }],
  ['with no limits, the message tells the half', { type: 'time' }, { en: { 5: '17:00', 9: '09:00', 'dinner at 9': '21:00', 'not 7pm, 8': '20:00', 'today at 9': '21:00', '5pm EST': '22:00' } }],
  ['a corrected time stays near the old one', { type: 'time', near: '19:00' }, { en: { 'make it 9': '21:00' } }],
  ['a time that is replaced gives way', evening, {
    en: { '6, no wait, 7': '19:00', 'change it from 6 to 7': '19:00', '7 instead of 6': '19:00', "7 doesn't work, 8 does": '20:00', '7pm is too late': null, "can't you do 7?": '19:00' },
    de: { 'von 6 auf 7 ändern': '19:00' }, es: { 'a las 6, perdón, a las 7': '19:00' },
  }],
  ['a time that is not clear is not stored', evening, { en: { evening: 'vague', '5 or 6': 'ambiguous', '7 or 8pm': 'ambiguous', 'do you have 2 highchairs': null, '2 of us': null, '£20': null } }],
  ['an amount is no hour', evening, { en: { 'a couple': null, 'half a dozen': null } }],
  ['an amount is no day', { type: 'date' }, { en: { 'a couple': null, 'a pair': null } }],
  ['a day is read as people type it', { type: 'date' }, {
    en: { 14: '2027-03-14', tmrw: '2027-03-11', firday: '2027-03-12', 'christmas eve': '2027-12-24', 'Friday, not Thursday': '2027-03-12', 'next week, maybe friday': '2027-03-19' },
    fr: { 'apres demain': '2027-03-12' }, es: { 'el 14': '2027-03-14' }, de: { Sa: '2027-03-13' }, it: { pasquetta: '2027-03-29' }, pt: { segunda: '2027-03-15' }, nl: { 'a.s. vrijdag': '2027-03-12' },
  }],
  ['a day that is not clear is not stored', { type: 'date' }, {
    en: { 'next week': 'vague', '30 February': 'impossible', 'Friday or Saturday': 'ambiguous', 'Friday 14 March': 'ambiguous', "I can't do Friday": null, 'the second one': null, '4 people': null, 'may I ask something': null },
  }],
  ['a field for the past looks back', { type: 'date', max: '2027-03-10' }, { en: { '20 March': '2026-03-20', Monday: '2027-03-08' } }],
  ['a day beyond the limit is not moved to fit', { type: 'date', max: '2027-03-15' }, { en: { '20 March': '2027-03-20' } }],
  ['a head count adds up everyone named', { type: 'people' }, {
    en: { 'for 4': 4, 'just me': 1, 'a couple': 2, 'myself and 5 others': 6, 'me +1': 2, '4 adults and 2 kids': 6, '6 including 2 kids': 6, '4 people, 2 adults and 2 kids': 4, '4 people and I want a window': 4 },
    fr: { 'ma femme et moi': 2, 'pour 4 à 20h': 4 }, es: { 'dos adultos y un niño': 3 }, de: { 'zu viert': 4 }, it: { 'siamo in quattro': 4 }, pt: { 'eu e mais 3': 4 }, nl: { "met z'n vieren": 4 },
  }],
  ['a head count that is not clear is not stored', { type: 'people' }, { en: { 'a few': 'vague', '4 or 5 people': 'ambiguous', 'me and some friends': 'vague', 'can I talk to a person': null, 'works for me': null, '8pm': null } }],
  ['a number may have a unit', { type: 'number' }, { en: { 'for 3 days': 3, 'four days from the 7th': 4, '5k': 5000, 'two and a half': 2.5 } }],
  ['a day and a time may stand apart', { type: 'datetime' }, { en: { 'Friday would be good, say 6': '2027-03-12T18:00:00+00:00', tomorrow: 'vague' } }],
  ['a rating keeps to its scale', { type: 'rating', max: 5 }, { en: { '4/5': 4, '⭐⭐⭐': 3, '4 out of 10': 'ambiguous' } }],
  ['a bare amount is in the currency of the country', { type: 'money', country: 'GB' }, { en: { '12,50': { amount: 12.5, currency: 'GBP' } } }],
  ['a length needs its unit', { type: 'duration' }, { en: { 'an hour and a half': 5400, 2: 'vague' } }],
  ['a phone number is one of the country', { type: 'phone', country: 'FR' }, { en: { '0612345678': '+33612345678', 123456: 'impossible' } }],
])('%s', (_, wanted, languages) => {
  const cases = Object.entries(languages).flatMap(([locale, texts]) => Object.entries(texts).map((pair) => [locale, ...pair]));
  it.each(cases)('%s: %s', async (locale, text, value) => {
    expect(await answer(locale, text, wanted)).toEqual(value);
  });
});

it('gives each end of a range with its own words', async () => {
  const text = 'from 15 to 18 March';
  const ends = (await valueReader('en'))(text, clock).candidates({ type: 'date' });
  expect(ends.map(({ start, end, value, range }) => [text.slice(start, end), value, range])).toEqual([
    ['15', '2027-03-15', 'from'],
    ['18 March', '2027-03-18', 'to'],
  ]);
});

it.each(['en', 'de'])(
  'in %s, any words give values that lie in the text and are plain JSON',
  async (locale) => {
    const read = await valueReader(locale);
    const words =
      'not in at to or for half halb um Uhr me and people 31st 31. Februar May Friday noon night pm EST 0 8 12 24 30 2030 99999999999 24:00 1/2 29.02. - , $ hours years ago week next';
    const types = ['number', 'people', 'date', 'time', 'datetime', 'duration', 'money', 'phone', 'rating'];
    const holds = fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 7 }), (some) => {
      const text = some.join(' ');
      const message = read(text, clock);
      const found = types.flatMap((type) => message.candidates({ type }));
      for (const one of found) expectSpansIn(text, [one]);
      for (const { value, doubt } of found)
        if (!doubt) expect(JSON.stringify(value), text).not.toMatch(/NaN|null/);
    });
    fc.assert(holds, { seed: 14, numRuns: 150 });
  },
);
