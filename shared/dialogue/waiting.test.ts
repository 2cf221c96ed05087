import { describe, expect, it } from 'vitest';
import { checkBot } from '../authoring/check';
import { stateSchema } from './state';
import { chatWith, when } from './test-support/chat';

const ask = (into, more = {}) => ({ question: { into, type: 'number', ask: `${into}?`, ...more } });
const go = (...actions) => when({ keyword: 'go' }, ...actions);
const ifTrue = (test, ...then) => ({ if: { test, then } });

async function talk(chat, ...events) {
  const said = [];
  for (const event of events) said.push((await chat.send(event)).replace(/ ?@main$/, ''));
  return said;
}

describe('a list that waits', () => {
  it('asks two questions in a row one at a time, and gives each its own answer', async () => {
    const chat = chatWith({ main: [go('Hi', ask('a'), ask('b'), '{{ vars.a }}+{{ vars.b }}')] });
    expect(await talk(chat, 'go', '1', '2')).toEqual(['Hi, a?', 'b?', '1+2']);
  });

  it('goes on inside loops, branches and scripts, with their locals', async () => {
    const loop = {
      each: {
        in: ['x', 'y'],
        do: [
          ifTrue(
            'true',
            { reply: { script: 'size', with: { of: '{{ item }}' } } },
            { say: '{{ loop.index }}' },
          ),
        ],
      },
    };
    const chat = chatWith({
      main: [go({ per_channel: { web: [loop] } }, 'end of {{ match }}')],
      'replies/main/size.yaml': [ask('n', { ask: '{{ of }}?' }), { say: '{{ of }}={{ vars.n }}' }],
    });
    expect(await talk(chat, 'go', '5', '6')).toEqual(['x?', 'x=5, 1, y?', 'y=6, 2, end of go']);
  });

  it('goes on inside on_error and on_cancel', async () => {
    const inner = ask('a', { on_cancel: [ask('why'), { say: '{{ error.code }}' }] });
    const chat = chatWith({ main: [go({ script: { code: '1', on_error: [inner] } }, 'never')] });
    const said = await talk(chat, 'go', 'cancel', '3');
    expect(said).toEqual(['a?', 'why?', expect.stringMatching(/^\w+_\w+$/)]);
  });

  it('holds a move until the question on leaving is answered', async () => {
    const leaving = () =>
      chatWith({
        main: {
          on_exit: [ask('sure', { type: 'yes_no' }), ifTrue('not vars.sure', 'halt')],
          blocks: [go({ change_to: 'shop' }, 'after')],
        },
        shop: { on_enter: [ask('size'), { say: 'in' }] },
      });
    expect(await talk(leaving(), 'go', 'yes', '3')).toEqual(['sure?', 'size? @shop', 'in, after @shop']);
    expect(await talk(leaving(), 'go', 'no')).toEqual(['sure?', 'after']);
  });

  it('does not start over in a hook that runs at every message', async () => {
    const before_blocks = [
      ifTrue('not vars.known', ask('a'), ask('b'), { set: { known: true } }, { say: 'Welcome' }),
    ];
    const chat = chatWith({
      main: { before_blocks, after_blocks: [{ say: '.' }], blocks: [when('everything_else', 'Else')] },
    });
    expect(await talk(chat, 'hi', '1', '2', 'hi')).toEqual(['a?, .', 'b?, .', 'Welcome, .', 'Else, .']);
  });

  it("keeps a hook's question until the open form has ended, and lets it be cancelled", async () => {
    const chat = chatWith({ main: { after_blocks: [ask('stars')], blocks: [go(ask('a'), 'Done')] } });
    expect(await talk(chat, 'go', '1', 'cancel')).toEqual(['a?', 'Done, stars?', 'All right, cancelled.']);
    expect(chat.state.forms).toEqual([]);
  });

  it("goes on with a story's later parts", async () => {
    const story = {
      preconditions: [ifTrue('not vars.a', ask('a'))],
      require: [{ role: 'size', ask: [ask('b'), { set_entity: { size: '{{ vars.b }}' } }] }],
      do: [{ say: '{{ vars.a }}+{{ entities.size }}' }],
    };
    const chat = chatWith({ main: [], 'stories/order.yaml': story });
    expect(await talk(chat, { text: 'order', nlu: { intent: 'order' } }, '1', '2')).toEqual([
      'a?',
      'b?',
      '1+2',
    ]);
  });

  it('is refused inside parallel, by check and by a turn', async () => {
    const chat = chatWith({
      main: [go({ parallel: [{ reply: 'size' }] })],
      'replies/main/size.yaml': [ask('n')],
    });
    expect(checkBot(chat.bot).map(({ code }) => code)).toContain('cannot_wait');
    expect((await chat.turn('go')).error.code).toBe('cannot_wait');
  });

  it('is absent from a state that an earlier release stored', () => {
    expect(stateSchema.parse({ route: 'shop', vars: { a: 1 } })).toMatchObject({ forms: [], formCount: 0 });
  });
});

describe('a new release', () => {
  const [a, b] = ['a', 'b'].map((into) => ask(into).question);
  const form = (...fields) => ({ form: { name: 'sum', fields } });
  const sum = '{{ vars.a }}+{{ vars.b }}';
  const other = when({ keyword: 'other' }, form(a, b), 'WRONG');
  const fallback = when('everything_else', 'Else');
  const LOST = 'Sorry, my questions have changed, so we will have to start again., Else';

  it.each([
    ['a block added above', [when({ keyword: 'x' }, 'X'), go(form(a, b), sum)], '1+2'],
    ['actions added around it', [go('Hi', form(a, b), 'New', sum)], 'New, 1+2'],
    ['another trigger', [when({ keyword: ['go', 'start'] }, form(a, b), sum)], '1+2'],
    ['another wording and order', [go(form({ ...b, ask: 'B?' }, a), sum)], '1+2'],
    ['a new field', [go(form(a, b, { into: 'c', ask: 'c?' }), sum)], 'c?'],
    ['a stricter limit', [go(form({ ...a, min: 2 }, b), sum)], 'Sorry, it has to be at least 2., a?'],
    ['the block removed', [other, fallback], LOST],
    ['the form removed', [go('WRONG', 'WRONG'), fallback], LOST],
    ['another form in its place', [go({ form: { name: 'refund', fields: [b] } }, 'WRONG'), fallback], LOST],
  ])('with %s', async (_, blocks, expected) => {
    const old = chatWith({ main: [go(form(a, b), sum), other] });
    await talk(old, 'go', '1');
    expect(await talk(chatWith({ main: blocks }, { state: old.state }), '2')).toEqual([expected]);
  });
});
