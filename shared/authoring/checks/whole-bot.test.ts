import { describe, expect, it } from 'vitest';
import { loadBot } from '../../bot/load';
import { editYaml } from '../../bot/yaml/edit';
import { when } from '../../dialogue/test-support/chat';
import { filesOf } from '../../test-support/bots';
import { problemsOfFragment } from '../test-support/fragments';

const asFiles = (files: object) =>
  filesOf(
    Object.fromEntries(
      Object.entries(files).map(([path, value]) =>
        path.includes('.')
          ? [path, value]
          : [`contexts/${path}.yaml`, Array.isArray(value) ? { blocks: value } : value],
      ),
    ),
  );
const problemsOf = (files: object, setup?: object) => problemsOfFragment(loadBot(asFiles(files)), setup);
const codesOf = (files: object) =>
  problemsOf(files).map(({ code, file }) => `${code} ${file.replace(/^contexts\/|\.yaml$/g, '')}`);

const on = (keyword: string, ...actions: unknown[]) => when({ keyword }, ...actions);
const button = (payload: string) => ({ buttons: { options: [{ title: 'Go', payload }] } });
const leave = on('bye', 'exit_context');
const go = on('go', { change_to: 'shop' });

describe('the checks of a whole bot', () => {
  it.each([
    ['a context that nothing leads to', { shop: { contexts: { item: {} } } }, ['unreachable_context shop']],
    [
      'one that only such a context leads to',
      { a: [on('x', { delegate_to: 'b' })], b: [] },
      ['unreachable_context a', 'unreachable_context b'],
    ],
    ['none when a deep link can', { shop: [when('deep_link', 'A')] }, []],
    [
      'none when a prefixed intent can',
      { shop: [], 'nlu/en.yaml': { intents: { shop_list: ['items'] } } },
      [],
    ],
    [
      'none when a story or script can',
      {
        shop: [leave],
        'stories/unknown.yaml': { do: [{ reply: 'main/a' }] },
        'replies/main/a.yaml': [{ change_to: 'shop' }],
      },
      [],
    ],
    ['none when a route is computed', { main: [on('x', { change_to: '{{ text }}' })], shop: [] }, []],

    ['a context with no way out', { main: [go], shop: [on('x', 'X', 'keep')] }, ['no_way_out shop']],
    ['none in one that is only delegated to', { main: [on('x', { delegate_to: 'shop' })], shop: [] }, []],
    [
      'none when its button leads to a move',
      { main: [go, when({ postback: 'home' }, 'keep')], shop: [on('x', button('main/home'))] },
      [],
    ],
    [
      'none when it inherits an exit',
      {
        main: [on('go', { change_to: 'shop/item' })],
        shop: { blocks: [{ ...leave, deep: true }], contexts: { item: {} } },
      },
      [],
    ],
    [
      'one when the exit is not inherited',
      { main: [on('go', { change_to: 'shop/item' })], shop: { blocks: [leave], contexts: { item: {} } } },
      ['no_way_out shop'],
    ],

    [
      'a button that only everything_else takes',
      { main: [when('everything_else', button('buy'))] },
      ['unhandled_button main'],
    ],
    [
      'one whose block is in another context',
      { main: [go, on('x', button('buy'))], shop: [leave, when({ postback: 'buy' })] },
      ['unhandled_button main'],
    ],
    [
      'none when its block moves the person there',
      { main: [on('x', button('BUY:1'), { change_to: 'shop' })], shop: [leave, when({ postback: 'buy' })] },
      [],
    ],
    [
      'none when a story takes it',
      { main: [on('x', button('unknown?n=1'))], 'stories/unknown.yaml': {} },
      [],
    ],

    [
      'a button with no title',
      { main: [on('x', { buttons: { options: [{ title: '' }] } })] },
      ['unfinished main'],
    ],
    [
      'a story with no examples and no question',
      { 'stories/book.yaml': { require: [{ role: 'day' }] } },
      ['unknown_intent stories/book', 'unfinished stories/book'],
    ],

    [
      'a keyword behind a pattern',
      { main: [when({ regular_expression: '\\d' }), on('1')] },
      ['hidden_block main'],
    ],
    [
      'none when the pattern continues',
      { main: [when({ regular_expression: '\\d' }, 'continue'), on('1')] },
      [],
    ],
    ['blocks behind a halt', { main: [when('before_anything', 'halt'), on('x')] }, ['hidden_block main']],
    [
      'an intent that its prefix sends away',
      {
        main: [when({ intent: 'shop_list' })],
        shop: [],
        'nlu/en.yaml': { intents: { shop_list: ['items'] } },
      },
      ['hidden_block main'],
    ],

    [
      'a keyword handed back',
      { main: [on('x', { delegate_to: 'faq' })], faq: [on('X', { delegate_to: 'main' })] },
      ['endless_loop faq', 'endless_loop main'],
    ],

    [
      'a variable that nothing sets',
      { main: [on('x', 'vars.a is prose {{ "vars.b" }} {{ vars["c"] }} {{ vars.items() }}')] },
      ['unset_variable main'],
    ],
    [
      'none when a lookup or script sets it',
      {
        main: [on('x', { lookup: 't' }, { script: 'vars.n = 1' }, '{{ vars.rows }}{{ vars.n }}')],
        'datasets/t.csv': 'a\n1',
      },
      [],
    ],
    [
      'a label that no locale has',
      {
        main: [on('x', '{{ label("hi") }}{{ label("bye") }}{{ label(text) }}')],
        'labels/fr.yaml': { hi: 'Salut' },
      },
      ['unknown_label main'],
    ],
  ])('find %s', (_, files, expected) => {
    expect(codesOf(files)).toEqual(expected);
  });

  it('name the variables that a prompt needs and is not given', () => {
    const prompt = {
      'prompts/p/1.0.0.md':
        '{{ question }} {{ tone }} {{ topic }} {{ city }} {{ size | default(1) }} {{ vars.gone }}',
    };
    const main = [on('x', { set: { city: 'Lima' } }, { generate: { prompt: 'p', with: { tone: 'kind' } } })];
    expect(problemsOf({ ...prompt, main })).toMatchObject([
      { code: 'missing_prompt_variable', message: expect.stringContaining('reads topic, vars.gone,') },
    ]);
  });

  it('know the secrets only when they are told them', () => {
    const files = { main: [on('x', { http: { url: 'https://a.example', secret: 'crm' } })] };
    expect(problemsOf(files)).toEqual([]);
    expect(problemsOf(files, { secrets: ['crm'] })).toEqual([]);
    expect(problemsOf(files, { secrets: [] })).toMatchObject([{ code: 'unknown_secret' }]);
  });

  it('hold replies to the limits of the channels that they can go to', () => {
    const four = { quick_replies: { options: ['a', 'b', 'c', 'd'].map((title) => ({ title })) } };
    const messages = (action: object) =>
      problemsOf({ main: [on('x', action)] }).map(({ message }) => message);
    expect(messages(four)).toEqual(['This has 4 items; WhatsApp takes 3.']);
    expect(messages({ per_channel: { whatsapp: [], otherwise: [four] } })).toEqual([]);
    expect(messages({ say: `${'🦊'.repeat(2001)}{{ text }}` })).toEqual([
      'This has 2001 characters; Messenger takes 2000.',
    ]);
  });
});

it.each([
  ['a mistyped key', { main: { blcks: [] } }, 'blocks: []'],
  ['a mistyped action', { main: [on('x', { sya: 'A' })] }, 'say: A'],
  ['a mistyped bare word', { main: [{ when: 'any_txt' }] }, 'when: any_text'],
  [
    'a mistyped route',
    { main: [on('x', { delegate_to: 'shpo' }, { delegate_to: 'shop' })], shop: [] },
    'delegate_to: shop',
  ],
  ['a new context', { main: [on('x', { delegate_to: 'billing' })] }, 'blocks: []'],
  ['hidden intents', { main: [when('any_text'), when('any_intent')] }, 'intents_first: true'],
  ['a button with no block', { main: [on('x', button('buy'))] }, 'when: { postback: buy }'],
  [
    'a mistyped variable',
    { main: [on('x', { set: { total: 1 } }, 'totl: {{ vars.totl }}')] },
    'totl: {{ vars.total }}',
  ],
  ['a new variable', { main: [on('x', '{{ vars.total }}')] }, 'total: ""'],
  ['a new label', { main: [on('x', '{{ label("hi") }}')] }, 'hi: hi'],
  ['a channel limit', { main: [on('x', 'a'.repeat(2001))] }, 'fits:'],
])('the fix for %s leaves no problem', (_, bot, expected) => {
  const files = new Map(asFiles(bot));
  const [{ fix }] = problemsOf(bot);
  files.set(fix.file, editYaml(files.get(fix.file) ?? '', [fix.edit]));
  expect(files.get(fix.file)).toContain(expected);
  expect(problemsOfFragment(loadBot(files))).toEqual([]);
});
