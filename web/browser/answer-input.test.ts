import { expect, it } from 'vitest';
import { keyboardFor, readablePick } from './answer-input';

it.each([
  [{ type: 'number', whole: true }, 'numeric'],
  [{ type: 'number' }, 'decimal'],
  [{ type: 'phone' }, 'tel'],
  [{ type: 'email' }, 'email'],
  [{ type: 'date' }, undefined],
])('gives the latest question, %j, the keyboard %s', (input, keyboard) => {
  expect(keyboardFor([{ input: { type: 'url' } }, { input }, { text: 'Take your time.' }])).toBe(keyboard);
});

it.each([
  ['2027-03-19', '19.03.2027'],
  ['2027-03-19T19:30', '19.03.2027, 19:30'],
  ['2027-02-30', '2027-02-30'],
  ['2027-13-01', '2027-13-01'],
  ['on 2027-03-19', 'on 2027-03-19'],
])('shows %s as %s', (text, shown) => {
  expect(readablePick(text, 'de')).toBe(shown);
});
