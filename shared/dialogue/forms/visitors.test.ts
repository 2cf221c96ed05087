import { describe, expect, it } from 'vitest';
import { builtInReader } from '../../nlu/built-ins/reader';
import { formMessages } from '../../nlu/languages/messages';
import { chatWith, when } from '../test-support/chat';

const booking = [
  { into: 'party', type: 'people', ask: 'How many?' },
  { into: 'time', type: 'time', ask: 'When?', min: '12:00', max: '22:00' },
  { into: 'name', type: 'name', ask: 'Name?' },
];
const hotel = [
  { into: 'arrival', type: 'date', ask: 'From?' },
  { into: 'departure', type: 'date', ask: 'Until?', min: '{{ vars.arrival }}' },
  { into: 'adults', type: 'number', ask: 'Adults?', min: 1 },
  { into: 'children', type: 'number', ask: 'Children?', min: 0 },
];
const survey = [
  { into: 'food', type: 'rating', ask: 'Food?' },
  { into: 'service', type: 'rating', ask: 'Service?' },
  { into: 'liked', type: 'choice', multiple: true, options: ['Price', 'Staff', 'Music'], ask: 'Liked?' },
  { into: 'comment', optional: true, ask: 'Anything else?' },
];
const lead = [
  { into: 'name', type: 'name', ask: 'Name?' },
  { into: 'phone', type: 'phone', ask: 'Phone?' },
  { into: 'firm', ask: 'Firm?' },
  { into: 'email', type: 'email', ask: 'Email?' },
];
const repair = { into: 'job', type: 'choice', options: ['Flat tire', 'Brakes'], ask: 'Which repair?' };
const intents = {
  book: ['book a table', 'a table for tonight'],
  hours: ['when are you open', 'what time do you close'],
  human: ['talk to a person', 'I want a human'],
};

/** A classifier that is sure of one intent, whatever it is sent. */
const alwaysFinding = (intent, entitiesIn = (_text) => []) => ({
  async understand(text, { now }) {
    const builtIn = (await builtInReader('en'))(text, { now, timeZone: 'UTC' });
    return { intent, confidence: 0.9, ranking: [], entities: [...builtIn, ...entitiesIn(text)] };
  },
});

/** Messages are between bars. It gives the last replies and the variables. */
async function play(fields, messages, { locale = 'en', intent = null } = {}) {
  const form = { form: { name: 'form', fields, confirm: 'OK?' } };
  const main = [
    when({ keyword: 'go' }, form),
    when({ intent: 'book' }, form),
    when({ intent: 'hours' }, 'Noon to ten.'),
    when({ intent: 'human' }, 'handoff'),
  ];
  const chat = chatWith({ main, 'nlu/en.yaml': { intents } }, { ports: alwaysFinding(intent) });
  let said = '';
  for (const text of ['go', ...messages.split(' | ')]) said = await chat.send({ text, locale });
  return { said: said.replace(/ ?@\w+$/, ''), vars: chat.state.vars, forms: chat.state.forms };
}

describe('an intent that a small bot is sure of', () => {
  it.each([
    ['hours', '4 | do you have vegan options?', "Sorry, I can't answer that., When?"],
    ['hours', '4 | why do you need the time?', 'I need it to complete your request., When?'],
    ['hours', '4 | is the kitchen open late?', 'Noon to ten., When?'],
    ['book', '4 | evening', 'Sorry, I need one time, such as "7:30 pm"., When?'],
    ['book', 'I need to cancel my other booking', 'Sorry, I need a number., How many?'],
  ])('interrupts a form only on evidence: %s for "%s"', async (intent, messages, said) => {
    expect(await play(booking, messages, { intent })).toMatchObject({ said });
  });

  it('does not take a name or a text that has one of its words', async () => {
    const { vars } = await play([{ into: 'firm', ask: '?' }], 'Human Resources Inc', { intent: 'human' });
    expect(vars).toEqual({ firm: 'Human Resources Inc' });
  });

  it.each([
    ['what is the weather in Paris?', undefined],
    ['where is Paris?', undefined],
    ['is Paris warm in spring?', undefined],
    ['can I leave from Paris?', 'Paris'],
    ['what about Paris?', 'Paris'],
    ['which train goes from Paris?', 'Paris'],
  ])("makes no answer to a story's question of %s", async (text, origin) => {
    const cities = (message) =>
      Array.from(message.matchAll(/Paris/g), ({ index: start }) => ({
        type: 'city',
        role: 'origin',
        value: 'Paris',
        start,
        end: start + 5,
      }));
    const files = {
      main: [],
      'nlu/en.yaml': { intents: { trip: ['book a train', 'a train from [Lyon](city:origin)'] } },
      'stories/trip.yaml': {
        require: [{ role: 'origin', ask: [{ say: 'From?' }] }],
        do: [{ set: { origin: '{{ entities.origin }}' } }],
      },
    };
    const chat = chatWith(files, { ports: alwaysFinding('trip', cities) });
    for (const message of ['book a train', text]) await chat.send(message);
    expect(chat.state.vars.origin).toBe(origin);
  });
});

it('resumes a form of the same name in another block', async () => {
  const fields = booking.slice(0, 2);
  const form = { form: { name: 'booking', fields } };
  const chat = chatWith({
    main: [when({ keyword: 'one' }, form), when({ keyword: 'other' }, form, 'Done.')],
  });
  for (const text of ['one', '4']) await chat.send(text);
  expect(await chat.send('other')).toBe('When? @main');
  expect(await chat.send('8pm')).toBe('Done. @main');
  expect(chat.state.forms).toEqual([]);
});

describe.each([
  [
    'en',
    'we have a train at 9 so 6',
    'one sec let me ask my wife',
    'why do you need that?',
    "don't book it",
    '3 nights | 2 adults, no kids',
  ],
  [
    'fr',
    'on a un train à 21h donc 18h',
    'attendez, je demande à ma femme',
    'pourquoi ?',
    'ne réservez pas',
    '3 nuits | 2 adultes sans enfants',
  ],
  [
    'es',
    'tenemos un tren a las 9 así que a las 6',
    'un momento',
    '¿para qué lo necesitas?',
    'no lo reserves',
    '3 noches | 2 | ninguno',
  ],
  [
    'de',
    'unser Zug fährt um 21 Uhr, also 18 Uhr',
    'einen Moment bitte',
    'wozu brauchen Sie das?',
    'bitte nicht buchen',
    '3 Nächte | 2 | keine',
  ],
  [
    'it',
    'abbiamo un treno alle 21 quindi alle 18',
    'un attimo',
    'a cosa ti serve?',
    'non prenotare',
    '3 notti | 2 adulti senza bambini',
  ],
  [
    'pt',
    'temos um trem às 21h então 18h',
    'um momento',
    'por que precisa disso?',
    'não reserve',
    '3 noites | 2 | nenhuma',
  ],
  ['nl', 'onze trein gaat om 21:00 dus 18:00', 'momentje', 'waarom?', 'niet boeken', '3 nachten | 2 | geen'],
])('a visitor who writes in %s', (locale, reasoned, pause, why, callOff, stay) => {
  it('gives a reason before the answer', async () => {
    expect((await play(booking, `4 | ${reasoned}`, { locale })).vars.time).toBe('18:00');
  });

  it('asks for time or for the reason, which uses no try', async () => {
    const { vars, forms } = await play(booking, `4 | 19:00 | ${pause} | ${why}`, { locale });
    expect([vars.name, forms[0].tries]).toEqual([undefined, 0]);
    const { texts } = formMessages[locale];
    expect((await play(booking, pause, { locale })).said).toContain(texts.take_your_time);
    expect((await play(booking, why, { locale })).said).toContain(texts.why);
  });

  it('calls it off', async () => {
    expect((await play(booking, `4 | ${callOff}`, { locale })).forms).toEqual([]);
  });

  it('gives a length of stay, and no children', async () => {
    const { vars } = await play(hotel, `2027-06-05 | ${stay}`, { locale });
    expect(vars).toEqual({ arrival: '2027-06-05', departure: '2027-06-08', adults: 2, children: 0 });
  });
});

it.each([
  ['4 | we have a train at 9, 6', booking, 'time', undefined],
  ['4 | do you close at 6?', booking, 'time', undefined],
  ['4 | is 6 ok?', booking, 'time', '18:00'],
  ['are you open on Sunday?', hotel, 'arrival', undefined],
  ['Jonh | sorry, I meant John', lead, 'name', 'John'],
  ['Ana | +14155552671 | Acne | sorry, I meant Acme Ltd', lead, 'firm', 'Acme Ltd'],
  ['Me llamo José García', lead, 'name', 'José García'],
  ['sí', lead, 'name', undefined],
  ['Sam Jones +1 415 555 2671', lead, 'name', 'Sam Jones'],
  ["a brake repair for 2 bikes, I'm Ann Lee", [repair, lead[0]], 'name', 'Ann Lee'],
  ["a brake repair for 2 bikes, I'm Ann Lee", [repair, lead[0]], 'job', 'Brakes'],
  ['wait, 5', booking, 'party', 5],
  ["what's the weather tomorrow?", hotel, 'arrival', undefined],
  ['5 June | Monday', hotel, 'departure', '2027-06-07'],
  ['5 June | the day after', hotel, 'departure', '2027-06-06'],
  ['5 to 8 June | 2 adults and 1 child', hotel, 'children', 1],
  ['5 to 8 June | 2 rooms', hotel, 'adults', undefined],
  ['5 to 8 June | 4 of us, 2 are kids', hotel, 'adults', undefined],
  ['5 to 8 June | 2 | my son is 4', hotel, 'children', undefined],
  ['3 | actually the food was a 4', survey, 'food', 4],
  ['we had 3 waiters', survey, 'food', undefined],
  ['Price | also the music', [survey[2], survey[0]], 'liked', ['Price', 'Music']],
  ['3 | 4 | the price was too high but the staff were nice', survey, 'liked', undefined],
  ['3 | 4 | Price | no thanks', survey, 'comment', null],
  ['3 | 4 | Price | wait times are long', survey, 'comment', 'wait times are long'],
  ['Ana | my name is actually Anna', [booking[2], survey[3]], 'name', 'Anna'],
])('stores rightly, or not at all: %s', async (messages, fields, name, value) => {
  expect((await play(fields, messages)).vars[name]).toEqual(value);
});

it.each([
  ['flat tire and brakes', 'Please choose just one., Which repair?'],
  ["I don't want to book a repair", 'All right, cancelled.'],
  ['how about brakes?', 'Noted: Brakes., OK?'],
])('says what it made of "%s"', async (text, said) => {
  expect(await play([repair], text)).toMatchObject({ said });
});
