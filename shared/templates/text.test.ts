import { describe, expect, test } from 'vitest';
import { LONE_CELLS } from './cell-values';
import { evaluate, expressionError, isTrue, renderText, renderValue, templateError } from './text';

describe('text in a reply', () => {
  test('a missing or null value prints nothing, however deep', () => {
    expect(renderText('[{{ a.b.c }}|{{ n }}|{{ n.x }}|{{ a.upper() }}]\n', { n: null })).toBe('[|||]\n');
  });

  test('markers inside a value are never read', () => {
    expect(renderText('Say {{x}}', { x: '{# {{y}} <b> $&', y: 'no' })).toBe('Say {# {{y}} <b> $&');
  });

  test('a key named like a method is data', () => {
    expect(renderText('{{ order.items }} {{ order.keys }}', { order: { items: 3 } })).toBe('3 ');
  });

  test('escapes each value once, but not the template or what is marked safe', () => {
    const source = '{% macro m(v) %}*{{ v }}*{% endmacro %}{{ m(x) }} {{ x | safe }}';
    expect(renderText(source, { x: '*' }, { escape: (text) => text.replaceAll('*', '\\*') })).toBe('*\\** *');
  });

  test('calls functions in scope, with keywords last', () => {
    const label = (key, values) => `${key}:${values.n}`;
    expect(renderText('{{ label("hi", n="Ana") }}', { label })).toBe('hi:Ana');
  });

  test('formats for the locale', () => {
    const french = { locale: 'fr', timeZone: 'Europe/Paris' };
    expect(renderText('{{ 0 | plural("place", "places") }}', {}, french)).toBe('place');
    expect(renderText('{{ 3 | plural(one="a", few="b", other="c") }}', {}, { locale: 'pl' })).toBe('b');
    expect(renderText('{{ "2030-01-31T23:30:00Z" | date("long") }}', {}, french)).toBe('1 février 2030');
    expect(renderText('{{ "2030-01-31" | date }}', {}, { timeZone: 'America/Lima' })).toBe('Jan 31, 2030');
    expect(renderText('{{ "14:30" | time }}', {}, french)).toBe('14:30');
    expect(renderText('{{ "1234.5" | money("USD") }} {{ 2 | number(1) }}', {})).toBe('$1,234.50 2.0');
  });
});

test('one whole expression keeps its type', () => {
  expect(renderValue('{{ vars.visits + 1 }}', { vars: { visits: 1 } })).toBe(2);
  expect(renderValue('{{ {"a": [1, none]} }}', {})).toEqual({ a: [1, null] });
  expect(renderValue('{{ 1 }}{{ 2 }}', {})).toBe('12');
  expect(renderValue('{{ nope }}', {})).toBeNull();
});

test('tests follow Jinja truth', () => {
  expect(['[]', '{}', '""', 'nope', '0.0', '"0"'].map((each) => isTrue(each, {}))).toEqual([
    false,
    false,
    false,
    false,
    false,
    true,
  ]);
});

test('syntax errors name the cause and the line', () => {
  expect(templateError('a\n{% if x %}')).toEqual({ line: 2, message: expect.stringContaining('endif') });
  expect(templateError('{{ x | uper }}')?.message).toContain('"upper"');
  expect(expressionError('{{ x }}')?.message).toContain('without {{');
  expect(expressionError('a > 1')).toBeUndefined();
});

describe('a template cannot harm its host', () => {
  test.each([
    'x.constructor',
    'x.__proto__',
    '"".constructor',
    '[].length',
    'f.name',
    'range.call',
    'constructor',
    'loop',
  ])('%s is out of reach', (expression) => expect(evaluate(expression, { x: {}, f: () => 1 })).toBeNull());

  test('changes stay inside the render', () => {
    const scope = { list: [1], map: {} };
    const source = '{% do list.append(2) %}{% do map.update({"__proto__": {"bad": 1}}) %}{{ list }}';
    expect(renderText(source, scope)).toBe('[1, 2]');
    expect(scope).toEqual({ list: [1], map: {} });
    expect({}).not.toHaveProperty('bad');
  });

  const doubled = (step, end) =>
    `{% set n = namespace(v="x") %}{% for i in range(99) %}{% set n.v = ${step} %}{% endfor %}${end}`;
  test.each([
    '{{ "x" * 10**10 }}',
    '{{ [1] * 10**10 }}',
    '{{ range(10**10) }}',
    '{{ "x" | center(10**10) }}',
    '{{ "%9999999999d" % 1 }}',
    '{{ ("x" * 10**5) | replace("x", "y" * 10**5) }}',
    '{{ range(10**5) | join("y" * 10**5) }}',
    '{{ ("a\n" * 10**5) | indent(10**5) }}',
    '{{ [[1]] | tojson(indent=10**9) }}',
    '{% for a in range(10**4) %}{% for b in range(10**4) %}{% endfor %}{% endfor %}',
    '{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}',
    '{% set a = [] %}{% do a.append(a) %}{{ a }}',
    doubled('n.v ~ n.v', ''),
    doubled('[n.v, n.v]', '{{ n.v }}'),
    `{{ ${'('.repeat(50_000)}1${')'.repeat(50_000)} }}`,
  ])('stops runaway %#', (source) => {
    expect(() => renderText(source, {})).toThrow(expect.objectContaining({ code: 'template_limit' }));
  });
});

test.each([
  ['price | float', 1049],
  ['"84,5" | int', 84],
  ['price | round', 1049],
  ['price * 2', 2098],
  ['1 + price - small', 100],
  ['-price', -1049],
  ['small < price', true],
  ['[price, small] | sort', ['950.00', '1,049.00']],
  ['[price, small] | max', '1,049.00'],
  ['[price, small] | sum', 1999],
  ['[price, small] | map("float") | list', [1049, 950]],
  ['price + small', '1,049.00950.00'],
  ['price ~ 1', '1,049.001'],
  ['"0" * 3', '000'],
  ['code * 2', '007007'],
  ['"11" | int(base=2)', 3],
  ['"1,049" | float(-1)', -1],
])('text that is certainly a number counts as one: %s', (source, value) => {
  expect(
    evaluate(source, { price: '1,049.00', small: '950.00', code: '007' }, { cells: LONE_CELLS }),
  ).toEqual(value);
});

test.each([
  ['price | float', 'could mean 1049 or 1.049'],
  ['price * 2', 'could mean 1049 or 1.049'],
  ['["500 g", "2 kg"] | sum', 'Cannot use +'],
])('a figure that is not certain is not guessed: %s', (source, message) => {
  expect(() => evaluate(source, { price: '1,049' }, { cells: LONE_CELLS })).toThrow(message);
});
