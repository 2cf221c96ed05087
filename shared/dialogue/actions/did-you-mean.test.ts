import { expect, it } from 'vitest';
import { chatWith, when } from '../test-support/chat';

const ASK = { did_you_mean: { otherwise: [{ say: 'Pardon' }] } };
const CITY = { type: 'city', role: 'city', value: 'Lyon', start: 0, end: 4 };

/** Each message is its own ranking, as in "book 0.3 track 0.2". */
async function understand(text, { intent }) {
  const ranking = [...text.matchAll(/(\S+) ([\d.]+)/g)].map(([, name, share]) => ({
    intent: name,
    confidence: Number(share),
  }));
  return { intent: null, confidence: 0, ranking, entities: intent === 'book' ? [CITY] : [] };
}

const chatOf = (files = {}, state = {}) =>
  chatWith(
    {
      'bot.yaml': { fall_back_to_start: true, typed_postbacks: 'until_replaced' },
      'nlu/en.yaml': {
        intents: {
          book: ['to [Lyon](city)', 'book a ticket'],
          track: ['where is it?'],
          lost_property: [],
          idle: ['x'],
        },
      },
      'nlu/fr.yaml': { intents: { book: ['réserver un billet'] } },
      'stories/track.yaml': { do: [{ say: 'Tracking' }] },
      main: [
        when({ intent: ['book', 'lost_property'] }, '{{ intent }} {{ entities.city }}: {{ text }}'),
        when('everything_else', ASK),
      ],
      ...files,
    },
    { ports: { understand }, state },
  );
const shown = ({ replies: [{ text, options = [] }] }) => [text, ...options.map(({ title }) => title)];

it('offers the likely intents that something takes, in words from their examples', async () => {
  expect(shown(await chatOf().turn('idle 0.3 book 0.2 track 0.2 lost_property 0.1'))).toEqual([
    'Did you mean one of these?',
    'Book a ticket',
    'Where is it?',
    'Lost property',
    'Something else',
  ]);
  expect(shown(await chatOf().turn({ text: 'book 0.3', locale: 'fr-CA' }))).toEqual([
    'Vouliez-vous dire ceci ?',
    'Réserver un billet',
    'Autre chose',
  ]);
  expect(shown(await chatOf().turn('book 0.02'))).toEqual(['Pardon']);
});

it("runs the chosen block with the first message's text and entities, or the story, however late the click", async () => {
  const chat = chatOf();
  const [book, track, none] = (await chat.turn('book 0.3 track 0.2')).replies[0].options;
  expect(await chat.send({ payload: none.payload })).toBe('Pardon @main');
  expect(await chat.send({ payload: book.payload })).toBe('book Lyon: book 0.3 track 0.2 @main');
  expect(await chat.send({ payload: track.payload })).toBe('Tracking @main');
});

it.each([
  ['Yes.', 'book Lyon: book 0.3 @main'],
  ['book a ticket', 'book Lyon: book 0.3 @main'],
  ['no', 'Pardon @main'],
])('takes %s as an answer, in the next message only', async (typed, reply) => {
  const chat = chatOf();
  await chat.turn('book 0.3');
  expect(await chat.send(typed)).toBe(reply);
  await chat.turn('book 0.3');
  await chat.turn('hm');
  expect(await chat.send(typed)).toBe('Pardon @main');
});

it('reaches a block of another context, and fits a payload that the channel cannot carry', async () => {
  const chat = chatOf({ shop: [when('everything_else', ASK)] }, { route: 'shop', channel: 'telegram' });
  const text = `book 0.3 ${'word '.repeat(30)}end`;
  const [{ payload }] = (await chat.turn(text)).replies[0].options;
  expect(payload.length).toBeLessThan(64);
  expect(await chat.send({ payload })).toBe(`book Lyon: ${text} @shop`);
});

it("uses the author's words, and is never silent", async () => {
  const own = { did_you_mean: { text: 'Is it', none: 'No', titles: { track: 'Track it', book: '' } } };
  const chat = chatOf({ main: [when({ intent: 'book' }, 'A'), when('everything_else', own)] });
  expect(shown(await chat.turn('book 0.3 track 0.2'))).toEqual(['Is it', 'Track it', 'No']);
  expect(await chat.send('no')).toContain('Could you put it another way?');
});
