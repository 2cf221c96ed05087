import { expect, it } from 'vitest';
import { loadBot } from '../../bot/load';
import { chatWith, when } from '../../dialogue/test-support/chat';
import { allProblems } from '../check';
import { applyFix } from '../edit/fix';

const pardon = when('everything_else', 'Pardon?');
const going = (...steps) => ({ main: [when({ keyword: 'go' }, ...steps), pardon] });
const problemsOf = (files) =>
  allProblems(loadBot(chatWith({ 'bot.yaml': { fits: [] }, ...files }).bot.files));
const question = (text) => ({ on_enter: [{ say: text }], blocks: [when('any_text', 'exit_answer')] });
const story = (role, nlu = {}) => ({
  main: [pardon],
  'nlu/en.yaml': { intents: { book: ['book'] }, ...nlu },
  'stories/book.yaml': { require: [{ ...role, ask: [{ say: 'Who?' }] }], do: [{ say: 'Booked' }] },
});
const failing = (...on_error) => ({ http: { url: 'https://example.com', on_error } });
const book = { text: 'book', nlu: { intent: 'book' } };

it.each([
  [
    'second_ask',
    {
      main: {
        blocks: going({ ask: 'a' }, { ask: 'b' }).main,
        contexts: { a: question('A?'), b: question('B?') },
      },
    },
    ['go', 'one'],
    'B? @main/b',
  ],
  [
    'silent_context',
    { 'bot.yaml': { fall_back_to_start: true }, main: [] },
    ['eh'],
    'Sorry, I have not been taught that yet. @main',
  ],
  [
    'silent_context',
    { main: [when('everything_else')] },
    ['eh'],
    'Sorry, I have not been taught that yet. @main',
  ],
  ['unfillable_role', story({ role: 'guest_name' }), [book, 'Ana Ruiz'], 'Booked @main'],
  [
    'unfillable_role',
    story({ role: 'dish', type: 'dish' }, { entities: { dish: { values: [] } } }),
    [book, 'soup'],
    'Booked @main',
  ],
  [
    'mistaken_welcome',
    { main: { on_enter: [{ say: 'Hello' }], blocks: [pardon] } },
    [{ open: true }],
    'Hello @main',
  ],
  ['failure_goes_on', going(failing({ say: 'Sorry' }), 'Booked! Anything else?'), ['go'], 'Sorry @main'],
  [
    'failure_goes_on',
    {
      ...going(failing({ reply: 'failed' }), { reply: 'done' }),
      'replies/failed.yaml': [{ say: 'Sorry' }],
      'replies/done.yaml': [{ say: 'Booked' }],
    },
    ['go'],
    'Sorry @main',
  ],
  ['empty_address', going({ http: '' }, 'Sent'), ['go'], 'Sent @main'],
  ['empty_address', going({ link: { url: ' ', title: 'Menu' } }, 'Sent'), ['go'], 'Sent @main'],
  ['disk_path', going({ image: 'C:\\Users\\me\\terrace.jpg' }, 'Here'), ['go'], 'Here @main'],
  [
    'disk_path',
    going({ carousel: { text: 'Here', cards: [{ title: 'A', image: './a.png' }] } }),
    ['go'],
    'Here @main',
  ],
  ['disk_path', going({ image: { url: 'example.com/a.png', caption: 'Here' } }), ['go'], 'Here @main'],
  [
    'unrendered_template',
    { 'bot.yaml': { widget: { greeting: 'Hi {{ user.first_name }}' } }, main: [pardon] },
    [{ open: true, user: { first_name: 'Ana' } }],
    'Hi Ana @main',
  ],
  [
    'unrendered_template',
    { main: [when({ keyword: 'go {{ vars.x }}' }, 'Gone'), pardon] },
    ['go'],
    'Gone @main',
  ],
  [
    'unrendered_template',
    going({ question: { into: '{{ age }}', type: 'number', ask: 'Age?' } }, 'Thanks'),
    ['go', '7'],
    'Thanks @main',
  ],
])('warns of %s, and its fix works (%#)', async (code, files, events, reply) => {
  const problems = problemsOf(files);
  expect(problems).toMatchObject([{ code, severity: 'warning' }]);
  const { bot } = chatWith({ 'bot.yaml': { fits: [] }, ...files });
  const mended = Object.fromEntries([...bot.files, ...applyFix(bot, problems[0].fix)]);
  expect(problemsOf(mended)).toEqual([]);
  const chat = chatWith(mended);
  const replies = [];
  for (const event of events) replies.push(await chat.send(event));
  expect(replies.at(-1)).toBe(reply);
});

it.each([
  going({ image: 'https://example.com/a.png' }, { image: 'AgACAgIAAxkBAAI' }, { image: '{{ user.photo }}' }),
  { main: { on_enter: [{ say: 'Back' }], blocks: going({ change_to: 'main' }).main } },
  story({ role: 'destination' }, { entities: { city: { values: ['Lyon'] } } }),
  story({ role: 'email' }),
  going(failing({ say: 'Sorry' }), 'Anything else?'),
  going(failing({ set: { failed: true } }), { if: { test: 'vars.failed', else: [{ say: 'Booked' }] } }),
  going(failing({ set: { price: 'unknown' } }), 'The price is {{ vars.price }}.'),
  {
    ...going(failing({ reply: 'failed' }), 'Booked'),
    'replies/failed.yaml': [{ say: 'Sorry' }, 'skip_rest'],
  },
  { main: [when({ regular_expression: 'a{2}' }, 'Two'), pardon] },
])('leaves alone what works (%#)', (files) => expect(problemsOf(files)).toEqual([]));

it('warns of a card that nothing leads to', () => {
  const card = { 'replies/book.yaml': { title: 'Book', do: [{ say: 'Booked' }] } };
  expect(problemsOf({ ...going('Gone'), ...card })).toMatchObject([{ code: 'unconnected_card' }]);
  expect(problemsOf({ ...going({ reply: 'book' }), ...card })).toEqual([]);
});
