import { describe, expect, it } from 'vitest';
import { choicesOf } from '../../bot/reply';
import { formMessages } from '../../nlu/languages/messages';
import { sendVisitors } from '../../testing/explore/visitors';
import { statusOf, takeOver } from '../handoff';
import { chatWith, when } from '../test-support/chat';

const menu = [
  { title: 'Book a kayak', reply: 'book' },
  { title: 'Our boats', reply: 'boats' },
  { title: 'Talk to a person', reply: 'person' },
];
const call = { http: { url: 'https://example.com/book', on_error: [{ reply: 'down' }, 'skip_rest'] } };
const guess = async () => ({
  intent: null,
  confidence: 0,
  ranking: [{ intent: 'book', confidence: 0.5 }],
  entities: [],
});

function rental({ settings = {}, ask = 'Which boat?', after = [call], statuses = [], blocks = [] } = {}) {
  const fields = [
    { into: 'people', type: 'people', ask: 'How many?' },
    { into: 'boat', ask },
  ];
  const cards = [{ title: '{{ row.name }}', buttons: [{ title: 'Price', reply: 'price' }] }];
  return chatWith(
    {
      'bot.yaml': { typed_postbacks: 'until_replaced', cancel_waiting: true, ...settings },
      'datasets/boats.csv': 'name,price\nSolo Swift,25\nTandem Duo,40\n',
      'nlu/en.yaml': { intents: { book: ['I want to book a kayak', 'can I rent a boat'] } },
      'replies/book.yaml': [
        { form: { name: 'hire', fields, confirm: '{{ answers }}' } },
        ...after,
        { say: 'Booked' },
      ],
      'replies/boats.yaml': [{ carousel: { table: 'boats', into: 'chosen', cards } }],
      'replies/price.yaml': [{ say: 'It is {{ vars.chosen.price }}' }],
      'replies/person.yaml': [{ handoff: { message: 'Fetching' } }],
      'replies/down.yaml': [{ say: 'Down' }],
      main: [
        ...blocks,
        when('chat_opened', { buttons: { text: 'Hello', options: menu } }),
        when({ intent: 'book' }, { reply: 'book' }),
        when('everything_else', { did_you_mean: { otherwise: [{ say: 'Pardon' }] } }),
      ],
    },
    {
      ports: {
        understand: guess,
        http: async () => ({ status: statuses.shift() ?? 200, headers: {}, body: '{}' }),
      },
    },
  );
}

async function last(chat, ...events) {
  for (const event of events.slice(0, -1)) await chat.turn(event);
  const turn = await chat.turn(events.at(-1));
  expect(turn.error).toBeUndefined();
  return { ...turn, said: turn.replies.map(({ text }) => text).join(' | ') };
}

const begun = [{ open: true }, 'Book a kayak'];
const atBoat = [...begun, '2'];
const atReadBack = [...atBoat, 'Red one'];
const languages = Object.entries(formMessages).map(([language, { texts }]) => [language, texts]);

describe('a title that is typed at a question', () => {
  it.each([[begun], [atBoat], [atReadBack]])('is a click on an earlier button, after %j', async (before) => {
    const chat = rental();
    const { vars } = await last(chat, ...before);
    expect(await last(chat, 'talk to a person!')).toMatchObject({ said: 'Fetching', handoff: {} });
    expect(chat.state.vars).toEqual(vars);
  });

  it('is the answer when it comes twice, but not after a hand-over', async () => {
    expect((await last(rental(), ...atBoat, 'Our boats', 'Our boats')).vars.boat).toBe('Our boats');
    const again = await last(rental(), ...atBoat, 'Talk to a person', 'cancel', 'Talk to a person');
    expect(again.said).toBe('Fetching');
  });

  it("is the answer if it is a row's and the field takes it, and otherwise a tap", async () => {
    expect((await last(rental(), ...atBoat, 'Our boats', 'Tandem Duo')).vars).toEqual({
      people: 2,
      boat: 'Tandem Duo',
    });
    expect((await last(rental(), ...begun, 'Our boats', 'Solo Swift')).said).toBe('It is 25 | How many?');
  });

  it('is tried by the difficult visitors', async () => {
    const found = async (options) => {
      const { findings } = await sendVisitors({ bot: rental(options).bot, ports: { understand: guess } });
      return findings.map(({ kind, message }) => `${kind}: ${message}`).join('\n');
    };
    expect(await found({})).toBe('');
    expect(await found({ settings: { typed_postbacks: true } })).toMatch(
      /wrong_value: .*boat becomes “Book a kayak”/,
    );
    expect(await found({ blocks: [when({ keyword: 'Solo Swift' }, 'Light')] })).toMatch(
      /answer_taken: .*“Solo Swift”/,
    );
  }, 30_000);
});

describe('a call that fails after a form', () => {
  it('marks the run, which can be sent again until it works, and then no more', async () => {
    const chat = rental({ statuses: [500, 503] });
    const failed = await last(chat, ...atReadBack, 'yes');
    expect(failed.forms).toMatchObject([{ status: 'completed', failure: 'example.com answered 500.' }]);
    const [{ payload }] = failed.replies.flatMap(choicesOf);
    expect((await last(chat, 'try again')).said).toBe('Down');
    const sent = await last(chat, { payload });
    expect(sent).toMatchObject({
      said: 'Booked',
      forms: [{ id: 1, values: { people: 2, boat: 'Red one' } }],
    });
    expect(sent.forms[0].failure).toBeUndefined();
    expect((await last(chat, { payload })).said).toBe(formMessages.en.texts.old_button);
  });

  it.each([
    ['an earlier call worked', [call, call], [200, 500]],
    ['the steps go on', [{ http: { ...call.http, on_error: [{ say: 'Down' }] } }], [500]],
  ])('is marked, and not offered again, if %s', async (_, after, statuses) => {
    const { forms, replies } = await last(rental({ after, statuses }), ...atReadBack, 'yes');
    expect([forms[0].failure, replies.flatMap(choicesOf)]).toEqual(['example.com answered 500.', []]);
  });
});

describe.each(languages)('in %s', (language, texts) => {
  const chatIn = () => rental({ settings: { language } });

  it('asks once more after a bare no, and for a whole number after a fraction', async () => {
    const chat = chatIn();
    expect((await last(chat, ...begun, language === 'en' ? '2.5' : '2,5')).said).toContain(texts.not_whole);
    expect((await last(chat, '2', texts.no)).asking.field).toBe('boat');
    expect((await last(chat, texts.no)).vars.boat).toBe(texts.no);
  });

  it('asks for a field that is named at the read-back, and says what changed', async () => {
    const chat = chatIn();
    expect((await last(chat, ...atReadBack, 'boat')).said).toBe('Which boat?');
    expect((await last(chat, 'Kon-Tiki')).said).toMatch(/boat.*Kon-Tiki\. \| /);
  });

  it('lets a visitor stop waiting for a person', async () => {
    const chat = chatIn();
    expect((await last(chat, { open: true }, 'Talk to a person', 'Kon-Tiki')).said).toBe('');
    expect((await last(chat, 'Our boats')).said).toBe(texts.still_waiting);
    expect((await last(chat, texts.cancel)).said).toBe(texts.stopped_waiting);
    expect(statusOf(chat.state)).toBe('bot');
  });
});

it('takes a no where the question invites one', async () => {
  expect((await last(rental({ ask: 'Thanks. Any wishes?' }), ...atBoat, 'no')).vars.boat).toBe('no');
});

it('reads back with French spacing', async () => {
  expect((await last(rental({ settings: { language: 'fr' } }), ...atReadBack)).said).toBe(
    'People : 2\nBoat : Red one',
  );
});

it('ends a wait only on a plain wish, with the setting, and before a person has come', async () => {
  const waiting = [{ open: true }, 'Talk to a person'];
  expect((await last(rental(), ...waiting, 'never mind')).handoff).toBeUndefined();
  expect((await last(rental(), ...waiting, 'I want to cancel my booking')).handoff).toBeDefined();
  expect((await last(rental({ settings: { cancel_waiting: false } }), ...waiting, 'cancel')).said).toBe('');
  const chat = rental();
  const [{ payload }] = (await last(chat, ...waiting, { payload: 'any' })).replies.flatMap(choicesOf);
  const { state } = chat;
  expect((await last(chat, { payload })).handoff).toBeUndefined();
  chat.state = takeOver(state, 'Sam');
  expect((await last(chat, 'cancel')).said).toBe('');
});

it.each([
  ['I need a human', 'Pardon'],
  ['I want to cancel my booking', 'Pardon'],
  ['weekend kayak prices', 'Did you mean this?'],
])('suggests only an intent that has something in common with "%s"', async (text, said) =>
  expect((await last(rental(), text)).said).toBe(said),
);
