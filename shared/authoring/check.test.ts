import { describe, expect, it } from 'vitest';
import { loadBot } from '../bot/load';
import { filesOf } from '../test-support/bots';
import { allProblems } from './check';

// These bots are fragments, so the checks of how a bot hangs together are left to their own tests.
const WHOLE_BOT = [
  'unreachable_context',
  'unconnected_card',
  'no_way_out',
  'unhandled_button',
  'unset_variable',
  'silent_context',
];
const check = (files: Record<string, unknown>) =>
  allProblems(loadBot(filesOf(files))).filter(({ code }) => !WHOLE_BOT.includes(code));
const withAction = (action: string, files = {}) =>
  check({
    'contexts/main.yaml': `blocks:\n  - when: any_text\n    do:\n      - ${action}\n`,
    'contexts/shop.yaml': { contexts: { item: {} } },
    ...files,
  });

describe('check', () => {
  it.each([
    ['change_to: shpo', 'unknown_route', 'Did you mean "shop"?'],
    ['ask: item', 'unknown_route', 'Did you mean "shop/item"?'],
    ['delegate_to: { route: "" }', 'unknown_route', 'No context is chosen yet'],
    ['ask: ""', 'unknown_route', 'No question is chosen yet'],
    ['answer_from: []', 'unfinished', 'No index is chosen yet'],
    ['buttons: { options: [{ title: A, payload: "shpo/x:1" }] }', 'unknown_route', 'Did you mean "shop"?'],
    ['reply: menu', 'unknown_script', 'replies/'],
    ['lookup: products', 'unknown_table', 'datasets/'],
    ['say: "{{ a + }}"', 'template_syntax', 'template is not valid'],
    ['say: "{% if a %}"', 'template_syntax', 'template is not valid'],
    ['set: { a: [{ b: "{{ (" }] }', 'template_syntax', 'template is not valid'],
    ['if: { test: "a >" }', 'template_syntax', 'expression is not valid'],
    ['carousel: [{ title: A, buttons: [{ title: "{{" }] }]', 'template_syntax', 'template is not valid'],
  ])('%s gives %s', (action, code, words) => {
    expect(withAction(action)).toMatchObject([
      {
        severity: 'error',
        code,
        file: 'contexts/main.yaml',
        line: 4,
        message: expect.stringContaining(words),
      },
    ]);
  });

  it.each([
    'change_to: /shop/item',
    'change_to: "{{ vars.next }}"',
    'buttons: { options: [{ title: A, payload: "go:a/b" }] }',
  ])('accepts %s', (action) => expect(withAction(action)).toEqual([]));

  it('reports faults of every kind at once, in line order', () => {
    const main =
      'colour: red\nblocks:\n  - when: { regular_expression: "(?=a)" }\n    do:\n      - say: {{ x }}\n      - change_to: gone\n      - say: "{{"\n';
    const problems = check({
      'bot.yaml': 'start: nowhere',
      'contexts/main.yaml': main,
      'contexts/zoo.yaml': 'a: [',
    });
    expect(problems.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual([
      'bot.yaml:1 unknown_route',
      'contexts/main.yaml:1 unknown_key',
      'contexts/main.yaml:3 invalid_pattern',
      'contexts/main.yaml:5 unquoted_template',
      'contexts/main.yaml:6 unknown_route',
      'contexts/main.yaml:7 template_syntax',
      'contexts/zoo.yaml:1 bad_yaml',
    ]);
  });

  it('does not blame a route into a file that is itself broken', () => {
    expect(withAction('change_to: shop/item', { 'contexts/shop.yaml': 'a: [' })).toMatchObject([
      { code: 'bad_yaml' },
    ]);
  });

  it('warns of a repeated key, in any case', () => {
    const blocks = [
      { when: { keyword: ['a', 'Stop'] } },
      { when: { keyword: 'STOP' } },
      { when: { postback: 'stop' } },
    ];
    expect(check({ 'contexts/main.yaml': { blocks } })).toMatchObject([
      { severity: 'warning', code: 'repeated_key', path: ['blocks', 1, 'when'] },
    ]);
  });

  it('warns that any_text hides intents, unless they come first or it continues', () => {
    const codes = (context: object, actions: string[] = []) =>
      check({
        'contexts/main.yaml': {
          blocks: [{ when: 'any_text', do: actions }, { when: 'any_intent' }],
          ...context,
        },
      }).map(({ code }) => code);
    expect(codes({})).toEqual(['hidden_intents']);
    expect(codes({ intents_first: true })).toEqual([]);
    expect(codes({}, ['continue'])).toEqual([]);
  });

  it('warns of contexts that hand a message round', () => {
    const to = (route: string) => ({ blocks: [{ when: 'everything_else', do: [{ delegate_to: route }] }] });
    expect(check({ 'contexts/main.yaml': to('faq'), 'contexts/faq.yaml': to('main') })).toMatchObject([
      { code: 'endless_loop', message: expect.stringContaining('faq → main → faq') },
      { code: 'endless_loop' },
    ]);
  });
});
