import { expect, it } from 'vitest';
import { nameFrom } from './folder-name';

it.each([
  ['Campsite info', 'campsite-info'],
  ['FAQ_en', 'FAQ_en'],
  ['Tarifs d’été (2027)', 'tarifs-d-été-2027'],
  ['../prices', 'prices'],
  [`${'a'.repeat(47)} b`, 'a'.repeat(47)],
  ['?!', ''],
])('makes a name from "%s"', (typed, name) => {
  expect(nameFrom(typed)).toBe(name);
});
