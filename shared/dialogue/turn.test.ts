import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { checkBot } from '../authoring/check';
import { findNumbers } from '../text/numbers';
import { chatWith, when } from './test-support/chat';

const fail = { reply: 'missing' };

describe('a failed turn', () => {
  it('changes no state, drops its replies and apologises', async () => {
    const main = [when('any_text', 'lost', { set: { n: 1 } }, { change_to: 'shop' }, fail)];
    const chat = chatWith({ 'bot.yaml': { apology: 'Oops, {{ vars.n }}.', vars: { n: 0 } }, main, shop: {} });
    const before = structuredClone(chat.state);
    expect(await chat.turn('x')).toMatchObject({
      replies: [{ type: 'text', text: 'Oops, 0.' }],
      route: 'main',
      vars: { n: 0 },
      error: { code: 'unknown_script', place: { file: 'contexts/main.yaml', path: ['blocks', 0, 'do', 3] } },
    });
    expect(chat.state).toEqual(before);
  });

  it('keeps what was flushed', async () => {
    const emit = vi.fn();
    const chat = chatWith({ main: [when('any_text', 'early', 'flush', 'late', fail)] }, { ports: { emit } });
    const { replies } = await chat.turn('x');
    expect(replies.map(({ text }) => text)).toEqual([
      'early',
      'Sorry, something went wrong. Please try again.',
    ]);
    expect(emit.mock.calls).toEqual([[{ type: 'reply', reply: { type: 'text', text: 'early' } }]]);
  });

  it('does not apologise for being stopped', async () => {
    const chat = chatWith({ main: [when('any_text', 'A')] }, { ports: { signal: AbortSignal.abort() } });
    expect(await chat.turn('x')).toMatchObject({ replies: [], error: { code: 'stopped' } });
  });
});

describe('loops', () => {
  const circle = {
    main: [when({ keyword: 'go' }, { change_to: 'a' }), when('everything_else', 'fine')],
    a: { on_enter: [{ say: 'tick' }, { change_to: 'b' }] },
    b: { on_enter: [{ say: 'tock' }, { change_to: 'a' }] },
  };

  it('two contexts that enter each other are warned of, and end at a limit that names them', async () => {
    const chat = chatWith(circle);
    expect(checkBot(chat.bot)).toMatchObject([
      {
        code: 'endless_loop',
        file: 'contexts/a.yaml',
        line: 3,
        message: expect.stringContaining('a → b → a'),
      },
      { code: 'endless_loop', file: 'contexts/b.yaml' },
    ]);
    const { error, replies } = await chat.turn('go');
    expect(error).toMatchObject({
      code: 'step_limit',
      message: expect.stringMatching(/a → b → a|b → a → b/),
    });
    expect(replies).toHaveLength(1);
    expect(await chat.send('x')).toBe('fine @main');
  });

  it('a restart intent that leads to its own context fires once', async () => {
    const main = {
      on_enter: [{ say: 'Welcome' }],
      blocks: [when({ intent: 'restart' }, { change_to: '/' })],
    };
    expect(await chatWith({ main }).send({ text: 'again', nlu: { intent: 'restart' } })).toBe(
      'Welcome @main',
    );
  });

  it.each([
    [
      'delegation',
      { main: [when('any_text', { delegate_to: 'faq' })], faq: [when('any_text', { delegate_to: 'main' })] },
      'main → faq → main',
    ],
    [
      'before_delegate',
      {
        main: {
          before_delegate: [{ delegate_to: 'faq' }],
          blocks: [when('any_text', { delegate_to: 'faq' })],
        },
        faq: {},
      },
      'faq → faq',
    ],
    [
      'on_exit',
      {
        main: { on_exit: [{ change_to: 'faq' }], blocks: [when('any_text', { change_to: 'faq' })] },
        faq: {},
      },
      'main → main',
    ],
    [
      'a script',
      { main: [when('any_text', { reply: 'a' })], 'replies/main/a.yaml': [{ reply: 'a' }] },
      'main/a → main/a',
    ],
  ])('a cycle through %s is named', async (_, files, cycle) => {
    expect((await chatWith(files).turn('x')).error).toMatchObject({
      code: 'step_limit',
      message: expect.stringContaining(cycle),
    });
  });

  it('nested loops end at the step limit, even when they do nothing', async () => {
    const loop = (...inner: unknown[]) => ({ each: { in: 'vars.list', do: inner } });
    const chat = chatWith({
      'bot.yaml': { vars: { list: Array(200).fill(0) } },
      main: [when('any_text', loop(loop(loop())))],
    });
    expect((await chat.turn('x')).error?.code).toBe('step_limit');
  });

  it('a pattern that would backtrack for ever just fails to match', async () => {
    const chat = chatWith({
      main: [when({ regular_expression: '^(a+)+$' }, 'A'), when('everything_else', 'E')],
    });
    expect(await chat.send(`${'a'.repeat(20_000)}!`)).toBe('E @main');
  });
});

describe('understanding', () => {
  const found = { intent: 'greet', confidence: 0.9, ranking: [], entities: [] };

  it('runs once a turn, and only when something needs it', async () => {
    const understand = vi.fn(async () => found);
    const main = [
      when({ keyword: 'k' }, 'K'),
      when({ keyword: 'i' }, '{{ intent }}'),
      when({ intent: 'greet' }, 'G', 'continue'),
      when('any_intent', 'I'),
    ];
    const chat = chatWith({ main }, { ports: { understand } });
    await chat.send('k');
    expect(understand).toHaveBeenCalledTimes(0);
    expect(await chat.send('hey')).toBe('G, I @main');
    expect(understand).toHaveBeenCalledTimes(1);
    expect(await chat.send('i')).toBe('greet @main');
  });

  it('means no intent when it fails, and says so in the trace', async () => {
    const understand = () => Promise.reject(new Error('no model'));
    const turn = await chatWith(
      { main: [when('any_intent', 'I'), when('everything_else', 'E')] },
      { ports: { understand } },
    ).turn('x');
    expect(turn.replies).toEqual([{ type: 'text', text: 'E' }]);
    expect(turn.trace).toContainEqual(expect.objectContaining({ kind: 'understanding', note: 'no model' }));
  });

  it('tries entities in text order, each with all its values', async () => {
    const chat = chatWith({
      main: [when({ entity: 'size' }, 'S'), when({ entity: 'color' }, '{{ match | join("+") }}', 'continue')],
    });
    const entities = [
      { type: 'size', value: 'L', start: 4 },
      { type: 'color', value: 'red', start: 0 },
      { type: 'color', value: 'blue', start: 9 },
    ];
    expect(await chat.send({ text: 'red L or blue', nlu: { entities } })).toBe('red+blue, S @main');
  });

  it('gives a range in ascending order', async () => {
    const chat = chatWith({ main: [when('datetime_range', '{{ match.from }} {{ match.to }}')] });
    const entities = ['2027-03-09', '2027-03-02'].map((value) => ({ type: 'datetime', value }));
    expect(await chat.send({ text: 'x', nlu: { entities } })).toBe('2027-03-02 2027-03-09 @main');
  });
});

describe('a message', () => {
  it('with no text, payload or attachment skips the later rows', async () => {
    const chat = chatWith({ main: [when('everything_else', 'E'), when('after_all', 'A')] });
    for (const event of [{ location: { latitude: 1, longitude: 2 } }, { deep_link: 'x' }, { text: ' ' }]) {
      expect(await chat.send(event)).toBe('A @main');
    }
    expect(await chat.send({ payload: 'unknown' })).toBe('E, A @main');
    expect(await chat.send({ wait: 5 })).toBe('@main');
  });

  it('is never read as a template, or as a property of an object', async () => {
    const chat = chatWith({ main: [when('any_text', { set: { said: '{{ text }}' } }, '{{ vars.said }}')] });
    for (const text of ['{{ 7 * 7 }} {# <b>', 'constructor', '__proto__'])
      expect(await chat.send(text)).toBe(`${text} @main`);
  });

  it('explains in the trace what lost and what won', async () => {
    const chat = chatWith({
      main: [when({ keyword: 'a' }, 'A'), when({ intent: 'b' }, 'B'), when('everything_else', 'E')],
    });
    const { trace } = await chat.turn({ text: 'x', nlu: { intent: 'b', confidence: 0.01 } });
    expect(
      trace
        .filter(({ kind }) => kind === 'block')
        .map(({ label, outcome, note, place }) => [label, outcome, note, place.path[1]]),
    ).toEqual([
      ['keyword a', 'missed', 'no match', 0],
      ['intent b', 'missed', 'b 0.01, under threshold', 1],
      ['everything_else', 'matched', undefined, 2],
    ]);
  });

  it.each([
    ['3-4 of XR-200', 'en', [3, 4, 200]],
    ['1,5 and .5 and 1,234,567.25.', 'en', [1, 5, 0.5, 1234567.25]],
    ['1.200,50 oder 2.5', 'de', [1200.5, 2.5]],
    ['1 200,5 et −2', 'fr', [1200.5, -2]],
    ['12,34,567', 'en-IN', [1234567]],
    ['١٢ و ３', 'ar-EG', [12, 3]],
  ])('%s in %s holds %j', (text, locale, numbers) => {
    expect(findNumbers(text, locale).map(({ value }) => value)).toEqual(numbers);
  });
});

it('random bots given random events always end a turn, with a reply or an error that has a cause', async () => {
  const route = fc.constantFrom('main', 'shop', 'shop/item', './item', '../', 'gone');
  const action = fc.oneof(
    fc.constantFrom(
      'halt',
      'continue',
      'keep',
      'exit_context',
      'exit_answer',
      'end',
      'flush',
      'reset_dialog',
      { say: '{{ match }}' },
    ),
    fc.tuple(fc.constantFrom('change_to', 'ask', 'delegate_to'), route).map(([name, to]) => ({ [name]: to })),
  );
  const actions = fc.array(action, { maxLength: 3 });
  const trigger = fc.constantFrom(
    'before_anything',
    'after_all',
    'everything_else',
    'any_text',
    'any_postback',
    { keyword: 'a' },
    { command: 'a' },
  );
  const blocks = fc.array(fc.record({ when: trigger, deep: fc.boolean(), do: actions }), { maxLength: 4 });
  const hooks = Object.fromEntries(
    ['on_enter', 'on_exit', 'before_exit', 'before_blocks', 'on_delegate', 'before_delegate'].map((hook) => [
      hook,
      actions,
    ]),
  );
  const context = fc.record({ blocks, ...hooks }, { requiredKeys: ['blocks'] });
  const event = fc.constantFrom(
    'a',
    '/a',
    '1',
    { payload: 'shop/item/x' },
    { payload: 'x?y=1' },
    { membership: 'new' },
    { wait: 1e6 },
  );
  await fc.assert(
    fc.asyncProperty(
      context,
      context,
      context,
      fc.array(event, { maxLength: 5 }),
      async (main, shop, item, events) => {
        const chat = chatWith({ main, shop: { ...shop, contexts: { item } } });
        for (const next of events) {
          const { error, route } = await chat.turn(next);
          expect([undefined, 'step_limit', 'reply_limit']).toContain(error?.code);
          expect(chat.bot.contexts.has(route)).toBe(true);
        }
      },
    ),
    { seed: 3, numRuns: 120 },
  );
});
