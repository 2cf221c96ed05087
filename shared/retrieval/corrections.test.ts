import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyCorrections, correctionOf } from './corrections';

const corrected = (text, ...corrections) => {
  const { documents, stale } = applyCorrections([{ id: 'a', text }], corrections);
  return { text: documents[0].text, stale };
};

it('names only the lines that change, so that it outlives an edit beside them', () => {
  const text = 'Tent: $90\nStove: $30\nLamp: $9';
  const correction = correctionOf(text, { start: 0, end: text.length }, text.replace('$30', '$35'));
  expect(correction).toEqual({ find: 'Stove: $30', replace: 'Stove: $35' });
  expect(corrected('Tent: $80\nStove: $30', correction)).toEqual({
    text: 'Tent: $80\nStove: $35',
    stale: [],
  });
});

it.each(['Lamp: $95', 'Lamp: $9.50', 'Lamp: free'])('is stale, and changes nothing, in "%s"', (text) => {
  expect(corrected(text, { find: 'Lamp: $9', replace: 'Lamp: $8' })).toEqual({ text, stale: [0] });
});

it('keeps the unchanged lines of a switched-off passage off', () => {
  expect(corrected('Open daily.\nCode 1234.\nAsk Bo.', { find: 'Code 1234.\nAsk Al.', replace: '' })).toEqual(
    {
      text: 'Open daily.\nAsk Bo.',
      stale: [0],
    },
  );
});

it('moves the starts of later pages, and keeps to its record', () => {
  const documents = [
    { id: 'a', text: 'One' },
    { id: 'b', text: 'One\n\nTwo', pages: [0, 5] },
  ];
  expect(
    applyCorrections(documents, [{ find: 'One', replace: 'First', record: 'b' }]).documents,
  ).toMatchObject([{ text: 'One' }, { text: 'First\n\nTwo', pages: [0, 7] }]);
});

it('changes just the span that it was made for, however often the text repeats', () => {
  const pieces = fc.array(fc.constantFrom('a', 'b', ' ', '\n', '1', '.'), { minLength: 1, maxLength: 14 });
  const text = pieces.map((parts) => parts.join(''));
  const property = fc.property(text, text, text, text, (head, old, tail, wanted) => {
    fc.pre(/\S/.test(old) && /\S/.test(wanted));
    const whole = head + old + tail;
    const correction = correctionOf(whole, { start: head.length, end: head.length + old.length }, wanted);
    expect(corrected(whole, correction).text.replace(/\n+/g, '\n')).toBe(
      (head + wanted + tail).replace(/\n+/g, '\n'),
    );
  });
  fc.assert(property, { seed: 16, numRuns: 500 });
});
