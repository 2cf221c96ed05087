import { expect, test } from 'vitest';
import { assertionSchema, readAssertions } from '../../bot/schema/assertions';
import { mockModels } from '../../models/test-support/mock-models';
import { checkAssertions, overallVerdict } from './check';

const output = 'Boots can be returned within 30 days [1].';
const subject = {
  output,
  scope: { expected: '30 DAYS' },
  passages: ['Boots and shoes can be returned within 30 days.'],
};
const run = (spelled, changes = {}, ports = {}) =>
  checkAssertions(readAssertions(assertionSchema.parse(spelled)), { ...subject, ...changes }, ports);
const verdictOf = async (...args) => overallVerdict(await run(...args));

test.each([
  ['equals', output, 'Boots'],
  ['contains', '{{ expected }}', 'indoors'],
  ['pattern', '\\[\\d\\]', '^\\d'],
  ['json_schema', { type: 'array' }, { type: 'object' }],
  ['expression', 'output | wordcount < 9 and json[0] == 1', '"x" in expected'],
  ['similar', 'You can return boots within 30 days.', 'We open at nine.'],
])('%s passes, fails and can be negated', async (kind, holds, fails) => {
  const spellings = [
    { [kind]: holds },
    { [kind]: fails },
    { [`not_${kind}`]: holds },
    { [`not_${kind}`]: fails },
  ];
  expect(await Promise.all(spellings.map((spelled) => verdictOf(spelled)))).toEqual([
    'pass',
    'fail',
    'fail',
    'pass',
  ]);
});

test('support names the sentence that the passages do not bear out', async () => {
  expect(await verdictOf({ supported: true })).toBe('pass');
  const [result] = await run({ supported: true }, { output: `${output} Shipping to Mars is free.` });
  expect(result).toMatchObject({ verdict: 'fail', reason: expect.stringContaining('Shipping to Mars') });
});

test('a model judges, or measures similarity, when one is named', async () => {
  const models = mockModels({ chat: ['{"reason": "It is curt.", "passes": false}'], embed: () => [1, 2] });
  expect(await run({ judge: 'is warm' }, {}, { models })).toMatchObject([
    { verdict: 'fail', reason: 'It is curt.' },
  ]);
  expect(await verdictOf({ similar: 'Other words.', model: 'embedder' }, {}, { models })).toBe('pass');
});

test.each([
  { pattern: '(' },
  { not_pattern: '(' },
  { judge: 'is warm' },
  { not_judge: 'is warm' },
  { expression: '1 / 0' },
  { json_schema: 'x' },
  { not_supported: true },
])('%j could not be checked, which is neither pass nor fail', async (spelled) =>
  expect(await run(spelled, { passages: [] })).toMatchObject([{ verdict: 'unchecked' }]),
);

test('a check with nothing to look for does not apply, and no checks is no pass', async () => {
  expect(await run({ contains: '{{ absent }}' })).toEqual([]);
  expect(overallVerdict([])).toBe('unchecked');
});
