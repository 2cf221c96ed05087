import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONE_CELLS } from '../../templates/cell-values';
import { expressionError, expressionIn, isTrue } from '../../templates/text';
import { comparisons, readRules, takesOperand, writeRules } from './rules';
import { describeCondition } from './words';

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('A', 'B', '$&', '" or "', '}}', '\\', 'and'),
);
const path = fc
  .tuple(fc.constantFrom('vars', 'row', 'A'), fc.array(fc.oneof(text, fc.nat(9)), { maxLength: 3 }))
  .map(([root, keys]) => [root, ...keys]);
const number = fc.oneof(
  fc.integer(),
  fc.integer().map((cents) => cents / 100),
);
const rule = fc
  .record({
    subject: path,
    comparison: fc.constantFrom(...Object.keys(comparisons)),
    operand: fc.oneof(
      text,
      number,
      fc.boolean(),
      path.map((path) => ({ path })),
    ),
  })
  .map(({ operand, ...rest }) => (takesOperand(rest.comparison) ? { ...rest, operand } : { ...rest }));

test('any rules are written as a valid expression, which reads back as the same rules', () => {
  const property = fc.property(fc.array(rule, { minLength: 1, maxLength: 4 }), fc.boolean(), (rules, any) => {
    const built = { needs: any && rules.length > 1 ? 'any' : 'all', rules };
    expect(expressionError(writeRules(built))).toBeUndefined();
    expect(readRules(writeRules(built))).toEqual(built);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});

test('an expression is shown as rules only if they are written back as the same tree', () => {
  const value = fc.constantFrom(
    'vars.a',
    "row['b c']",
    '3',
    '-2.5',
    '1.0',
    '0x10',
    "'it\\'s'",
    'r"\\n"',
    'True',
    'none',
    'x | length',
    'f(1)',
  );
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(value, fc.constantFrom('==', '>', '<=', 'in', '+'), value).map((parts) => parts.join(' ')),
      value,
      tie('expression').map((inner) => `not ${inner}`),
      tie('expression').map((inner) => `(${inner})`),
      fc
        .tuple(tie('expression'), fc.constantFrom('and', 'or', '<'), tie('expression'))
        .map((parts) => parts.join(' ')),
    ),
  }));
  const shown = fc.sample(expression, { seed: 7, numRuns: 3000 }).filter(readRules);
  expect(shown.length).toBeGreaterThan(100);
  for (const source of shown)
    expect(expressionIn(writeRules(readRules(source))), source).toEqual(expressionIn(source));
});

test.each([
  'a and b or c',
  'not (a or b)',
  '1 < a < 3',
  'a >',
  'a and',
  '"open',
  '{{ a }} {{ b }}',
  'a.b() == 1',
])('%s stays an expression', (source) => {
  expect(readRules(source)).toBeUndefined();
  expect(describeCondition(source)).toBe(source);
});

test.each([
  ['same_text', 'Paris', 'paris', true],
  ['same_text', null, 'none', false],
  ['contains', 'No nuts please', 'NUTS', true],
  ['contains', null, 'no', false],
  ['lacks', undefined, 'no', true],
  ['starts_with', 'Hello', 'he', true],
  ['includes', ['a'], 'a', true],
  ['excludes', null, 'a', true],
  ['less', undefined, 5, false],
  ['more', '2027-03-19', '2027-03-02', true],
  ['known', 0, undefined, true],
  ['unknown', undefined, undefined, true],
])('%s of %j and %j is %s', (comparison, value, operand, result) => {
  const source = writeRules({ needs: 'all', rules: [{ subject: ['vars', 'x'], comparison, operand }] });
  expect(isTrue(source, { vars: value === undefined ? {} : { x: value } }, { cells: LONE_CELLS })).toBe(
    result,
  );
});

test('a condition is said in plain words', () => {
  expect(describeCondition('vars.party_size > 6 and vars.day < "2027-03-19"')).toBe(
    'party size is more than 6 and day is before 19 Mar 2027',
  );
  expect(describeCondition('{{ vars.dish["Is vegan"] == true or not text }}')).toBe(
    'dish › Is vegan is yes or the message is empty',
  );
});
