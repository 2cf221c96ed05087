import { expect, it } from 'vitest';
import { describeChange } from './describe';

const card = (fields, ...rest) => JSON.stringify({ title: 'Book', do: [{ form: { fields } }, ...rest] });
const party = { into: 'party', type: 'people', ask: 'How many?', max: 12 };
const welcome = (...options) =>
  JSON.stringify({ blocks: [{ when: 'chat_opened', do: [{ buttons: { text: 'Hi', options } }] }] });
const long =
  'Our kitchen is run by the same family as ever, and it cooks what the market has on the day. We open at';

it.each([
  [
    'replies/book.yaml',
    card([party], { say: 'See you soon' }),
    card(
      [
        { ...party, max: 8 },
        { into: 'name', ask: 'Your name?' },
      ],
      { say: 'See you very soon' },
    ),
    'Card “Book”',
    [
      'Changed “At most” of the question “party” from “12” to “8”',
      'Added the question “Your name?”',
      'Changed the message from “See you soon” to “See you very soon”',
    ],
  ],
  [
    'contexts/main.yaml',
    welcome({ title: 'Menu', payload: 'a' }, { title: 'Call us', payload: 'b' }),
    welcome({ title: 'Menu', payload: 'c' }),
    'Card “main”',
    ['Changed “Payload” of “Menu” from “a” to “c”', 'Removed the button “Call us”'],
  ],
  [
    'knowledge/faq/documents/faq.csv',
    'question,answer\nWhen?,At nine',
    'question,answer\nWhen?,At ten\nWhere?,Here',
    'faq.csv in faq',
    ['Changed the answer to “When?” from “At nine” to “At ten”', 'Added the pair “Where?”'],
  ],
  [
    'translations/fr.yaml',
    'texts: []',
    'texts: [{ source: Hi, text: Salut }]',
    'French texts',
    ['Added the translation of “Hi”: “Salut”'],
  ],
  [
    'bot.yaml',
    'name: A',
    'name: A\ntime_zone: Europe/Rome',
    'Settings',
    ['Added “Time zone”: “Europe/Rome”'],
  ],
  [
    'nlu/en.yaml',
    'intents: { a: [x] }',
    'intents: { a: [x, y], b: [z] }',
    'English intents and entities',
    ['Added an example of a: “y”', 'Added the intent “b”'],
  ],
  [
    'prompts/help/1.0.0.md',
    `Be kind.\n${long} nine.`,
    `Be kind.\n${long} ten.`,
    'Prompt help, 1.0.0',
    ['Changed the line from “…et has on the day. We open at nine.” to “…et has on the day. We open at ten.”'],
  ],
  ['contexts/main.yaml', 'blocks: [', 'blocks: []', 'Card “main”', []],
])('describes a change to %s', (path, before, after, title, details) => {
  expect(describeChange(path, before, after)).toEqual({ title, details });
});
