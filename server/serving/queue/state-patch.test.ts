import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patchBetween, patched } from './state-patch';

const stored = (value) => JSON.parse(JSON.stringify(value ?? {}));

it('turns any state into any other, also after being stored', () => {
  const { data } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 0, 1, 'a'),
      fc.array(tie('value'), { maxLength: 4 }),
      tie('data'),
    ),
    data: fc.dictionary(fc.constantFrom('a', 'b', '__proto__', 'constructor'), tie('value')),
  }));
  fc.assert(
    fc.property(data.map(stored), data.map(stored), (from, to) => {
      const made = patched(from, stored(patchBetween(from, to)));
      const sorted = (value) =>
        JSON.stringify(value, (_, one) =>
          one && typeof one === 'object' && !Array.isArray(one)
            ? ['map', Object.entries(one).sort(([a], [b]) => a.localeCompare(b))]
            : one,
        );
      expect(sorted(made)).toBe(sorted(to));
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('keeps only what left a sliding window', () => {
  const window = (first) => Array.from({ length: 20 }, (_, index) => ({ content: first + index }));
  const [before, after] = [0, 2].map((first) => ({
    history: window(first),
    vars: { big: 'x'.repeat(999), first },
  }));
  expect(patchBetween(after, before)).toEqual({
    history: [[{ content: 0 }, { content: 1 }], 18],
    vars: { first: [0] },
  });
  expect(patchBetween(after, structuredClone(after))).toBeUndefined();
});
