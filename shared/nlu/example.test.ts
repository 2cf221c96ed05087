import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseExample, writeExample } from './example';

it('reads marks with and without a role', () => {
  expect(parseExample('from [Paris](city:origin) to [ Lyon ](city)')).toEqual({
    text: 'from Paris to  Lyon ',
    marks: [
      { start: 5, end: 10, type: 'city', role: 'origin' },
      { start: 15, end: 19, type: 'city' },
    ],
    faults: [],
  });
});

it('counts in UTF-16 units', () => {
  const { text, marks } = parseExample('🙂 to [Oslo](city)');
  expect([marks[0].start, text.slice(marks[0].start, marks[0].end)]).toEqual([6, 'Oslo']);
});

it('leaves other brackets and backslashes alone', () => {
  for (const text of ['what does [sic] mean', 'C:\\temp [1] (draft)', 'a ] b [']) {
    expect(parseExample(text)).toEqual({ text, marks: [], faults: [] });
    expect(writeExample({ text, marks: [] })).toBe(text);
  }
  expect(writeExample({ text: 'items[0](x)', marks: [] })).toBe('items\\[0\\](x)');
});

it('reports what looks like a mark and is none', () => {
  expect(parseExample('to [Lyon](big city').faults).toEqual(['[Lyon](big']);
  expect(parseExample('to [](city)').faults).toEqual(['[](city)']);
});

it('reads back whatever it wrote', () => {
  const piece = fc.string({ unit: fc.constantFrom(...'a[]()\\:{🙂'), maxLength: 6 });
  const pieces = fc.array(fc.tuple(piece, fc.boolean()), { maxLength: 5 });
  fc.assert(
    fc.property(pieces, (parts) => {
      const example = { text: '', marks: [] };
      for (const [part, marked] of parts) {
        const start = example.text.length;
        example.text += part;
        if (marked && part) example.marks.push({ start, end: example.text.length, type: 'a' });
      }
      expect(parseExample(writeExample(example))).toEqual({ ...example, faults: [] });
    }),
    { seed: 1, numRuns: 3000 },
  );
});
