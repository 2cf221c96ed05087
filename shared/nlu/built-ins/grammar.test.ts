import { describe, expect, it } from 'vitest';
import { builtInReader } from './reader';

/** A Wednesday. */
const clock = { now: new Date('2027-03-10T10:00:00Z'), timeZone: 'UTC' };

/** The values in short: `03-19 19:30`, `03-15..03-18`, `number 10`, `12.5 EUR`. */
async function read(locale, text, country?) {
  const short = (iso) => iso.replace('2027-', '').replace('T', ' ').replace(':00+00:00', '');
  const found = (await builtInReader(locale))(text, clock, country).map(({ type, value }) => {
    if (type === 'datetime') return value.from ? `${short(value.from)}..${short(value.to)}` : short(value);
    return type === 'money' ? `${value.amount} ${value.currency}` : `${type} ${value}`;
  });
  return found.join('; ');
}

// biome-ignore format: a table
describe.each(Object.entries({
  'keeps the minutes and the half of the day': {
    en: { '7 in the evening': '03-10 19:00', 'half past 5pm': '03-10 17:30', 'tomorrow at 7 30 pm': '03-11 19:30', 'quarter to 8': '03-11 07:45', 'at 12am': '03-11 00:00' },
    fr: { 'à huit heures et demie': '03-11 08:30', 'il est neuf heures moins le quart': '03-11 08:45', '7h du soir': '03-10 19:00' },
    es: { 'a las 8 y media': '03-11 08:30', 'la una de la tarde': '03-10 13:00' },
    de: { '15 Uhr 30': '03-10 15:30', 'halb acht': '03-11 07:30', 'so gegen 11': '03-10 11:00', 'Freitagabend um 8': '03-12 20:00' },
    it: { 'domani sera alle otto meno un quarto': '03-11 19:45', 'mezzogiorno e mezzo': '03-10 12:30' },
    pt: { 'às 8 e 30 da noite': '03-10 20:30', 'à uma da tarde': '03-10 13:00', 'quinta às 8': '03-11 08:00' },
    nl: { 'tien over half acht': '03-11 07:40', 'zaterdagmiddag half drie': '03-13 14:30' },
  },
  'lets a night run past midnight': {
    en: { 'tonight at 12': '03-11 00:00', 'from 10pm to 2am': '03-10 22:00..03-11 02:00' },
    fr: { 'de 22h à 2h': '03-10 22:00..03-11 02:00' }, es: { 'esta noche a las 12': '03-11 00:00' }, de: { 'heute Nacht um 2': '03-11 02:00' },
    it: { 'stasera alle 12': '03-11 00:00' }, pt: { 'hoje à noite às 12': '03-11 00:00' }, nl: { 'vanavond om 12 uur': '03-11 00:00' },
  },
  'takes no count for a year': {
    en: { 'May 5, 10 guests': '05-05; number 10', '12 March 2 adults': '03-12; number 2' },
    de: { '12. März 2 Erwachsene': '03-12; number 2' }, es: { '5 de mayo, 10 personas': '05-05; number 10' },
  },
  'reads a date of several parts as one': {
    en: { 'next week Friday': '03-19', 'the 3rd of next month': '04-03', 'a week from Friday': '03-19', 'first Monday of April': '04-05', 'on Easter Monday': '03-29' },
    fr: { 'le 3 du mois prochain': '04-03', 'lundi en 15': '03-29' }, es: { 'el viernes de la semana que viene': '03-19' },
    de: { 'Freitag in einer Woche': '03-19', 'am 15.03. um 10 Uhr': '03-15 10:00' }, it: { 'il primo lunedì di aprile': '04-05' },
    pt: { 'sexta da semana que vem': '03-19', 'daqui a 3 dias': '03-13' }, nl: { 'de 3e van volgende maand': '04-03', '15-3 om 10 uur': '03-15 10:00' },
  },
  'shares what one end of a range says': {
    en: { '7:30-9pm': '03-10 19:30..03-10 21:00', 'Mon-Fri': '03-15..03-19' }, fr: { 'de 14h à 16h demain': '03-11 14:00..03-11 16:00' },
    de: { 'vom 15.03. bis 18.03.': '03-15..03-18', 'vom 15. bis 18. März': '03-15..03-18' }, es: { 'entre las 11 y las 12': '03-10 11:00..03-10 12:00' },
    it: { 'tra le 15 e le 17': '03-10 15:00..03-10 17:00' }, pt: { 'de 15 a 18 de março': '03-15..03-18' }, nl: { 'van 11 tot 12 uur': '03-10 11:00..03-10 12:00' },
  },
  'leaves out what is negated, and only that': {
    en: { 'not today, tomorrow': '03-11', 'not 2 but 3': 'number 3', 'the parcel did not come today': '03-10', "I can't wait for tomorrow": '03-11' },
    fr: { 'pas demain, vendredi': '03-12' }, es: { 'hoy no, mañana': '03-11', 'no el viernes': '03-12' }, de: { 'nicht heute, sondern morgen': '03-11' },
    it: { 'non oggi, domani': '03-11' }, pt: { 'hoje não, amanhã': '03-11' }, nl: { 'niet vandaag maar morgen': '03-11' },
  },
  'finds no date or address in ordinary words': {
    en: { 'just a second': '', 'I have 2 m of cable': 'number 2', 'thanks.It works': '', 'at 12 Main Street': 'number 12', 'see amazon.de': 'url https://amazon.de' },
    fr: { 'une seconde': '' }, es: { 'un segundo': '' }, de: { 'es geht um 3 Bestellungen': 'number 3' }, it: { 'sei sicuro': '' }, pt: { 'um segundo': '' }, nl: { 'een seconde': '' },
  },
  'reads amounts as people write them': {
    en: { $5k: '5000 USD', '$1.5M': '1500000 USD', '12,50 €': '12.5 EUR', 'twenty five hundred dollars': '2500 USD', '90071992547409931': 'number 90071992547409931' },
    fr: { 'quatre-vingt': 'number 80', '12 euros 50': '12.5 EUR', '1,5 M€': '1500000 EUR' }, de: { 'zweitausendfünfhundert Euro': '2500 EUR' },
    it: { 'duemilacinquecento euro': '2500 EUR' }, pt: { 'mil e quinhentos reais': '1500 BRL' }, nl: { 'vijftienhonderd euro': '1500 EUR' },
  },
  'reads other scripts': { en: { '٢٥': 'number 25', 'メールはyui@example.comです': 'email yui@example.com' }, pl: { '१५.०३.२०२७': '03-15' } },
}))('%s', (_, languages) => {
  const cases = Object.entries(languages).flatMap(([locale, texts]) => Object.entries(texts).map((pair) => [locale, ...pair]));
  it.each(cases)('%s: %s', async (locale, text, found) => {
    expect(await read(locale, text)).toBe(found);
  });
});

it('follows the country for the order of a date, the dollar and a phone number', async () => {
  expect(await read('en', '03/04/2027 for $5', 'AU')).toBe('04-03; 5 AUD');
  expect(await read('en', '020 7946 0958', 'GB')).toBe('phone +442079460958');
});
