import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexSettings } from '../../bot/schema/knowledge-index';
import { chunkDocument } from './chunk';

const chunksOf = (text: string, chunk = {}, rest = {}) =>
  chunkDocument({ id: 'a', text, ...rest }, indexSettings({ chunk }).chunk);
const textsOf = (text: string, chunk = {}) => chunksOf(text, chunk).map((each) => each.text);

it('starts a chunk at each heading, and knows the headings above it', () => {
  const text =
    '# Shop\n\n## Returns\n\nThirty days.\n\n```\n# a comment\n```\n\n### Socks\n\nNever.\n\n## Hours\n\nNine.';
  expect(chunksOf(text).map(({ headings }) => headings)).toEqual([
    ['Shop', 'Returns'],
    ['Shop', 'Returns', 'Socks'],
    ['Shop', 'Hours'],
  ]);
  expect(chunksOf(text, { headings: false })).toHaveLength(1);
});

it('cuts at the coarsest separator that fits, and overlaps by whole pieces', () => {
  const text = 'One is here. Two is here. Six is here. Ten is here.';
  expect(textsOf(text, { size: 30, overlap: 0 })).toEqual([
    'One is here. Two is here.',
    'Six is here. Ten is here.',
  ]);
  expect(textsOf(text, { size: 30, overlap: 15 })).toEqual([
    'One is here. Two is here.',
    'Two is here. Six is here.',
    'Six is here. Ten is here.',
  ]);
  expect(textsOf('alpha beta gamma|delta epsilon', { size: 20, separators: ['|'] })).toEqual([
    'alpha beta gamma|',
    'delta epsilon',
  ]);
});

it('can keep sentences, or whole documents, together', () => {
  const text = 'Ask the kind Dr. Lee first. Then wait for a long while.';
  expect(textsOf(text, { method: 'sentences', size: 30 })).toEqual([
    'Ask the kind Dr. Lee first.',
    'Then wait for a long while.',
  ]);
  expect(textsOf(text, { method: 'whole', size: 30 })).toEqual([text]);
});

it('gives each chunk its page, and an empty text none', () => {
  const chunks = chunksOf(
    'The first page is here.\n\nThe second page follows.',
    { size: 30 },
    { pages: [0, 25] },
  );
  expect(chunks.map(({ page }) => page)).toEqual([1, 2]);
  expect(chunksOf(' \n ')).toEqual([]);
});

it('loses no character, passes no size and splits no emoji', () => {
  const pieces = fc.constantFrom('word', ' ', '. ', '\n', '\n\n', '\n# ', '🦊🦊🦊', '猫。', 'x'.repeat(45));
  fc.assert(
    fc.property(
      fc.array(pieces, { maxLength: 80, size: 'max' }),
      fc.integer({ min: 20, max: 90 }),
      fc.nat(200),
      fc.constantFrom('recursive', 'sentences'),
      (parts, size, overlap, method) => {
        const text = parts.join('');
        const left = text.split('');
        for (const chunk of chunksOf(text, { size, overlap, method })) {
          expect(chunk.text).toBe(text.slice(chunk.start, chunk.end));
          expect(chunk.text.length).toBeLessThanOrEqual(size);
          expect(chunk.text.isWellFormed()).toBe(true);
          left.fill(' ', chunk.start, chunk.end);
        }
        expect(left.join('').trim()).toBe('');
      },
    ),
    { seed: 6 },
  );
});
