import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { readClip } from '../authoring/edit/clip';
import { botOf } from '../test-support/bots';
import { anyJson, SEEDED, soupOf } from '../test-support/properties';
import { formatChoice, parseChoice, parsePayload } from './payload';
import { resolveRoute } from './routes';
import { editYaml } from './yaml/edit';
import { readYaml } from './yaml/source';

const holds = (...property) => fc.assert(fc.property(...property), SEEDED);
const name = fc.stringMatching(/^[a-z_][\w-]{0,6}$/);

it('a payload gives back its route, action and parameters', () => {
  holds(fc.array(name, { maxLength: 3 }), name, anyJson, (parts, action, params) => {
    const route = parts.length > 0 ? parts.join('/') : undefined;
    const payload = `${[...parts, action].join('/')}:${JSON.stringify(params)}`;
    expect(parsePayload(payload)).toEqual({ route, action, params });
  });
});

it("a story's choice reads back, whatever its values look like", () => {
  const value = fc.oneof(anyJson, soupOf('007 true null " & = ? % + { } 1e3'));
  holds(name, fc.dictionary(fc.stringMatching(/^[a-z&= ]{1,4}$/), value), (intent, params) => {
    expect(parseChoice(formatChoice({ intent, params }))).toEqual({ intent, params });
  });
});

it('every context is reached from every other, by its route and by a relative one', () => {
  const inner = { contexts: { a: { contexts: { b: {} } }, main: {} } };
  const bot = botOf({ 'contexts/main.yaml': inner, 'contexts/a.yaml': inner });
  const route = fc.constantFrom(...bot.contexts.keys());
  holds(route, route, soupOf('. .. / main b'), (from, to, other) => {
    expect(resolveRoute(bot, from, `/${to.toUpperCase()}`).route).toBe(to);
    expect(resolveRoute(bot, from, '../'.repeat(from.split('/').length) + to).route).toBe(to);
    expect([undefined, ...bot.contexts.values()]).toContain(resolveRoute(bot, from, other));
  });
});

it('YAML with anchors reads as the data that it was written from', () => {
  holds(
    fc.array(anyJson, { minLength: 1, maxLength: 3 }),
    fc.array(fc.nat(2), { maxLength: 3 }),
    (values, picks) => {
      const boxes = values.map((value) => ({ value }));
      const data = { boxes, again: picks.map((pick) => boxes[pick % boxes.length]) };
      expect(readYaml(stringify(data))).toMatchObject({ data, faults: [] });
    },
  );
});

it('any text is read as the YAML library reads it, or has a fault on one of its lines', () => {
  holds(soupOf('a: b: - [ ] { } , &x *x <<: ? | # " --- !!set 1'), (text) => {
    readClip(text);
    const { data, faults } = readYaml(text);
    for (const { line } of faults) expect(line >= 1 && line <= text.split('\n').length).toBe(true);
    if (faults.length === 0 && !text.includes('\u00a0'))
      expect(data).toEqual(parse(text, { merge: true, logLevel: 'error' }));
  });
});

it('a file with many aliases can be edited', () => {
  const text = `a: &a { b: 1 }\nall:\n${'  - *a\n'.repeat(150)}`;
  const all = [...Array(150).fill({ b: 1 }), 2];
  expect(editYaml(text, [{ op: 'set', path: ['all'], value: all }])).toBe(`${text}  - 2\n`);
});
