import { expect, it } from 'vitest';
import { findPairs } from './find';

const read = (text: string) =>
  findPairs(text).map(({ questions, answer }) => [...questions, text.slice(answer.start, answer.end)]);
const TWO = [
  ['Is there a trial?', 'Yes, 14 days.'],
  ['Who are you?', 'A shop.'],
];

it.each([
  ['Q: and A:', 'Q: Is there a trial?\nA: Yes, 14 days.\nQ: Who are you?\nA: A shop.'],
  ['spaced lines', 'Q: Is there a trial?\n\nA: Yes, 14 days.\n\nQ: Who are you?\n\nA: A shop.'],
  ['numbers', 'Q1. Is there a trial?\nA1. Yes, 14 days.\n\n2. Question: Who are you?\nAnswer: A shop.'],
  ['German and French marks', 'F: Is there a trial?\nA: Yes, 14 days.\n\nQ : Who are you?\nR : A shop.'],
  ['lines run together', 'Q: Is there a trial? A: Yes, 14 days. Q: Who are you? A: A shop.'],
  [
    'no mark on the answer',
    'Q: Is there a trial?\nYes, 14 days.\n\nBilling\n\nQ: Who are you?\nA shop.\n\n---\n\nBye.',
  ],
  [
    'headings',
    '# FAQ\n\nWelcome.\n\n## 1. Is there a trial?\n\nYes, 14 days.\n\n## 2. Who are you?\n\nA shop.',
  ],
  ['marked headings', '## Q: Is there a trial?\n\nA: Yes, 14 days.\n\n## Q: Who are you?\n\nA: A shop.'],
  [
    'a section of a manual',
    '# Setup\n\nPlug in.\n\n# Care\n\nDust.\n\n# FAQ\n\n## Is there a trial?\n\nYes, 14 days.\n\n## Who are you?\n\nA shop.\n\n# Law\n\nNone.',
  ],
])('reads pairs written with %s', (_, text) => {
  expect(read(text)).toEqual(TWO);
});

it('takes questions with nothing between them as wordings, and keeps an answer whole', () => {
  const answer = 'Do this:\n\n1. Open it.\n2. Shut it.\n\nThat is all.';
  expect(read(`Q: Reset\nQ: How do I start again?\nA: ${answer}`)).toEqual([
    ['Reset', 'How do I start again?', answer],
  ]);
  expect(read('## Why?\n\n## What for?\n\nSo.\n\n### More\n\nThus.\n\n## Export mail\n\nClick.')).toEqual([
    ['Why?', 'What for?', 'So.\n\n### More\n\nThus.'],
    ['Export mail', 'Click.'],
  ]);
});

it('reads lines that are questions only where they make up the text', () => {
  const lines = [...TWO, ['Where?', 'Here.']];
  const text = lines.map((pair) => pair.join('\n')).join('\n\n');
  expect(read(text)).toEqual(lines);
  expect(read(`${'A long story. '.repeat(20)}\n\n${text}`)).toEqual([]);
});

it.each([
  'P: 555 0100\nF: 555 0101\nA: 1 High Street',
  '## Setup\n\nPlug in.\n\n## Why us?\n\nWe care.\n\n## Care\n\nDust it.',
  'Q1: 400 sold\nQ2: 500 sold\nQ3: 450 sold',
])('finds none in %j', (text) => {
  expect(read(text)).toEqual([]);
});
