import { describe, expect, it } from 'vitest';
import { mergeDates } from './dates/merge';
import { builtInReader } from './reader';

/** A Monday, at 11:00 in Paris. */
const clock = { now: new Date('2027-03-01T10:00:00Z'), timeZone: 'Europe/Paris' };
const at = (day, time, offset = '+01:00') => `2027-${day}T${time}:00${offset}`;

async function read(locale, text) {
  return (await builtInReader(locale))(text, clock).map(({ type, value, start, end }) => [
    type,
    text.slice(start, end),
    value,
  ]);
}

it.each([
  ['en', 'twenty-one seats', 'number', 'twenty-one', 21],
  ['en', 'two thousand three hundred and five', 'number', 'two thousand three hundred and five', 2305],
  ['en', 'a hundred people', 'number', 'a hundred', 100],
  ['en', 'about 2.5 million', 'number', '2.5 million', 2_500_000],
  ['en', '🙂 -1,200.50', 'number', '-1,200.50', -1200.5],
  ['en', 'one ticket', 'number', 'one', 1],
  ['fr', 'quatre-vingt-dix-sept places', 'number', 'quatre-vingt-dix-sept', 97],
  ['fr', 'un colis de 1 200,5', 'number', '1 200,5', 1200.5],
  ['de', 'einundzwanzig Karten', 'number', 'einundzwanzig', 21],
  ['es', 'tres mil quinientos', 'number', 'tres mil quinientos', 3500],
  ['zh', '我要十二张票', 'number', '十二', 12],
  ['ja', '三万五千個', 'number', '三万五千', 35_000],
  ['en', 'the third one', 'ordinal', 'third', 3],
  ['en', 'the 2nd option', 'ordinal', '2nd', 2],
  ['fr', 'la première', 'ordinal', 'première', 1],
  ['en', 'for two hours and a half', 'duration', 'two hours and a half', 9000],
  ['en', '1 hour and 30 mins', 'duration', '1 hour and 30 mins', 5400],
  ['en', 'half an hour', 'duration', 'half an hour', 1800],
  ['en', 'for a week', 'duration', 'a week', 604_800],
  ['fr', 'pendant trois jours', 'duration', 'trois jours', 259_200],
  ['en', 'under $1,200.50', 'money', '$1,200.50', { amount: 1200.5, currency: 'USD' }],
  ['en-CA', 'twenty dollars', 'money', 'twenty dollars', { amount: 20, currency: 'CAD' }],
  ['en', '30 pounds or less', 'money', '30 pounds', { amount: 30, currency: 'GBP' }],
  ['fr', 'pour 19,90 €', 'money', '19,90 €', { amount: 19.9, currency: 'EUR' }],
  ['ja', '500円です', 'money', '500円', { amount: 500, currency: 'JPY' }],
  ['en', 'write to ada2@example.com.', 'email', 'ada2@example.com', 'ada2@example.com'],
  ['en', 'see example.com/a?b=1', 'url', 'example.com/a?b=1', 'https://example.com/a?b=1'],
  ['en', 'call (555) 123-4567', 'phone', '(555) 123-4567', '+15551234567'],
  ['fr', 'au 06 12 34 56 78', 'phone', '06 12 34 56 78', '+33612345678'],
  ['en', '+44 20 7946 0958', 'phone', '+44 20 7946 0958', '+442079460958'],
])('%s: "%s" holds one %s', async (locale, text, ...entity) => {
  expect(await read(locale, text)).toEqual([entity]);
});

it.each([
  ['en', 'tomorrow', '2027-03-02'],
  ['en', 'tomorrow evening', at('03-02', '18:00')],
  ['en', 'tomorrow at five', at('03-02', '17:00')],
  ['en', 'friday at 8 in the evening', at('03-05', '20:00')],
  ['en', 'at 9am', at('03-02', '09:00')],
  ['en', 'this morning', at('03-01', '08:00')],
  ['en', 'tonight', at('03-01', '21:00')],
  ['en', 'in 2 hours', at('03-01', '13:00')],
  ['en', 'in three days', '2027-03-04'],
  ['en', 'the day after tomorrow', '2027-03-03'],
  ['en', 'last friday', '2027-02-26'],
  ['en', 'friday the 12th at 6pm', at('03-12', '18:00')],
  ['en', 'the 12th of April', '2027-04-12'],
  ['en', 'July 4 at 10:30', at('07-04', '10:30', '+02:00')],
  ['en', 'tomorrow at 5pm EST', at('03-02', '17:00', '-05:00')],
  ['en', '03/04/2027', '2027-03-04'],
  ['en-GB', '03/04/2027', '2027-04-03'],
  ['en', 'from March 3 to March 8', { from: '2027-03-03', to: '2027-03-08' }],
  ['en', 'from friday to tuesday', { from: '2027-03-05', to: '2027-03-09' }],
  ['en', 'between 3 and 5 pm', { from: at('03-01', '15:00'), to: at('03-01', '17:00') }],
  ['en', 'tomorrow from 9am to 11am', { from: at('03-02', '09:00'), to: at('03-02', '11:00') }],
  ['en', 'tuesday morning until friday evening', { from: at('03-02', '08:00'), to: at('03-05', '18:00') }],
  ['en', 'in April', { from: '2027-04-01', to: '2027-04-30' }],
  ['fr', 'apres-demain à 8h30', at('03-03', '08:30')],
  ['fr', 'demain après-midi', at('03-02', '14:00')],
  ['fr', 'demain à huit heures du soir', at('03-02', '20:00')],
  ['fr', 'du 3 au 8 mars', { from: '2027-03-03', to: '2027-03-08' }],
  ['es', 'mañana por la mañana', at('03-02', '08:00')],
  ['de', 'morgen früh', at('03-02', '08:00')],
  ['nl', 'morgenavond', at('03-02', '18:00')],
  ['zh', '明天下午三点', at('03-02', '15:00')],
  ['ja', '明日の朝', at('03-02', '08:00')],
  ['pl', '2027-05-06 14:30', at('05-06', '14:30', '+02:00')],
])('%s: "%s" is one date', async (locale, text, value) => {
  expect((await read(locale, text)).map(([type, , found]) => [type, found])).toEqual([['datetime', value]]);
});

it.each([
  ['en', 'good morning, may I have a ticket'],
  ['en', 'which one is in the sun'],
  ['fr', 'un billet, bonsoir'],
  ['de', 'guten Morgen, so ein Zug'],
])('%s: "%s" holds nothing', async (locale, text) => {
  expect(await read(locale, text)).toEqual([]);
});

describe('merging dates', () => {
  async function after(locale, stored, text) {
    const [next] = (await builtInReader(locale))(text, clock).filter(({ type }) => type === 'datetime');
    return mergeDates({ type: 'datetime', role: 'datetime', value: stored, start: 0, end: 0 }, next, clock)
      .value;
  }

  it.each([
    ['en', 'in the evening', 'on the 12th', 'on friday', 'the day after'],
    ['fr', 'le soir', 'le 12', 'vendredi', 'le lendemain'],
    ['es', 'a las 18:00', 'el 12', 'el viernes', 'al día siguiente'],
    ['de', 'am Abend', 'am 12.', 'am Freitag', 'am Tag danach'],
    ['it', 'di sera', 'il 12', 'venerdì', 'il giorno dopo'],
    ['pt', 'às 18h', 'no dia 12', 'sexta-feira', 'no dia seguinte'],
    ['nl', "'s avonds", 'op de 12e', 'vrijdag', 'de dag erna'],
    ['sv', 'på kvällen', 'den 12', 'på fredag', 'dagen efter'],
    ['ru', 'вечером', '12 числа', 'в пятницу', 'на следующий день'],
    ['uk', 'ввечері', '12 числа', "у п'ятницю", 'наступного дня'],
    ['ja', '夕方', '12日', '金曜日', '次の日'],
    ['zh', '晚上', '12号', '星期五', '第二天'],
  ])('follows the four rules in %s', async (locale, ...texts) => {
    const merged = await Promise.all(texts.map((text) => after(locale, '2027-04-20', text)));
    expect(merged).toEqual([at('04-20', '18:00', '+02:00'), '2027-04-12', '2027-04-23', '2027-04-21']);
  });

  it.each([
    ['2027-02-20', 'at 6pm', at('03-01', '18:00')],
    ['2027-02-20', 'on the 12th', '2027-03-12'],
    ['2027-04-20', 'on the 31st', '2027-05-31'],
    ['2027-02-27', 'on wednesday', '2027-03-03'],
    ['2027-03-12', 'on monday', '2027-03-08'],
    [at('03-12', '18:00'), 'two days earlier', at('03-10', '18:00')],
    ['2027-04-20', 'tomorrow', '2027-03-02'],
    ['2027-04-20', 'this friday', '2027-03-05'],
    ['2027-03-12', 'from 3pm to 5pm', { from: at('03-12', '15:00'), to: at('03-12', '17:00') }],
  ])('after %s, "%s"', async (stored, text, value) => {
    expect(await after('en', stored, text)).toEqual(value);
  });
});
