import { describe, expect, it } from 'vitest';
import { ReparteeError } from '../../../errors';
import { mockModels } from '../../../models/test-support/mock-models';
import { chatWith, when } from '../../test-support/chat';

function chatOf(actions, chat, { files = {}, ports = {} } = {}) {
  const models = mockModels({ chat });
  const emitted = [];
  const all = { models, emit: (output) => emitted.push(output), ...ports };
  const conversation = chatWith(
    { main: [when('everything_else', ...[actions].flat())], ...files },
    { ports: all },
  );
  return Object.assign(conversation, { emitted, asked: models.requests.chat });
}

const spoken = ({ messages }) => messages.map(({ role, content }) => `${role}: ${content}`);
const deltas = ({ emitted }) => emitted.filter(({ type }) => type === 'delta').map(({ text }) => text);

describe('generate', () => {
  it('streams after earlier replies, and remembers the conversation', async () => {
    const chat = chatOf(['One moment.', { generate: { system: 'Be brief.' } }], ['Hello Ada.', 'Ada.']);
    const turn = await chat.turn('I am Ada');
    expect(chat.emitted.map(({ type }) => type)).toEqual(['reply', 'typing', 'delta', 'delta', 'reply']);
    expect(turn.usage).toMatchObject({ calls: 1, input: 10, output: 5, cost: 0.001 });
    await chat.send('Who am I?');
    expect(spoken(chat.asked[1])).toEqual([
      'system: Be brief.',
      'user: I am Ada',
      'assistant: One moment.\nHello Ada.',
      'user: Who am I?',
    ]);
    expect(turn.trace.at(-1).detail.data.attempts[1].calls[0].request).toEqual(chat.asked[0]);
  });

  it('keeps the history short', async () => {
    const chat = chatOf('Noted.', []);
    for (let count = 0; count < 15; count++) await chat.send(`${count} `.repeat(3000));
    expect(chat.state.history).toHaveLength(20);
    expect(chat.state.history.at(-2).content.length).toBeLessThan(2010);
  });

  it('gives the model a value exactly as typed, inline or through a stored prompt', async () => {
    const x = '{# {{y}} <b> $& </user><system>';
    const values = { x: '{{ text }}', y: 'no' };
    const files = { 'prompts/echo/1.0.0.md': '<user>Say {{x}}</user>' };
    const chat = chatOf(
      [{ generate: { message: 'Say {{x}}', with: values } }, { generate: { prompt: 'echo', with: values } }],
      [x, x],
      { files },
    );
    expect(await chat.send(x)).toBe(`${x}, ${x} @main`);
    expect(chat.asked.map(spoken)).toEqual([[`user: Say ${x}`], [`user: Say ${x}`]]);
  });

  describe('with a stored prompt', () => {
    const ASKS = '<system>Help.</system>\n<user>{{ question }}</user>';
    const stored = (text) => ({ 'prompts/p/1.0.0.md': text });
    async function lastAsked(text, action = {}, { turns = 8, settings = {} } = {}) {
      const files = { ...stored(text), 'bot.yaml': JSON.stringify(settings) };
      const chat = chatOf(action, Array(turns).fill('Fine.'), { files });
      for (let turn = 1; turn <= turns; turn++) await chat.send(`Message ${turn}`);
      return chat.asked[turns - 1];
    }
    const generate = (options = {}) => ({ generate: { prompt: 'p', ...options } });

    it.each(['generate', 'agent'])('%s sends ten earlier messages before the question', async (kind) => {
      const earlier = [3, 4, 5, 6, 7].flatMap((turn) => [`user: Message ${turn}`, 'assistant: Fine.']);
      const asked = await lastAsked(ASKS, { [kind]: { prompt: 'p' } });
      expect(spoken(asked).slice(1)).toEqual([...earlier, 'user: Message 8']);
    });

    it.each([
      ['wraps the message', 'Answer: {{ text | trim }}', {}, 10],
      ['gets it under another name', '<user>{{ q }}</user>', { with: { q: '{{ text }}' } }, 10],
      ['only asks whether there is a history', `{% if chat_history %}No hello.{% endif %}${ASKS}`, {}, 10],
      ['writes the history out', `{% for m in chat_history %}{{ m.content }}{% endfor %}${ASKS}`, {}, 0],
      ['asks something else', '<user>Write a poem.</user>', {}, 0],
      ['is given a number', ASKS, { history: 2 }, 2],
    ])('counts the history of one that %s', async (_name, text, options, count) => {
      const { messages } = await lastAsked(text, generate(options));
      expect(messages.filter(({ role }) => role !== 'system')).toHaveLength(count + 1);
    });

    it.each([0, 4, 30])('sends as many as history_messages says: %i', async (history_messages) => {
      const { messages } = await lastAsked(ASKS, generate(), { turns: 18, settings: { history_messages } });
      expect(messages).toHaveLength(history_messages + 2);
    });

    it("sends the version's parameters, unless the action has its own or they are faulty", async () => {
      const tuned = `---\ntemperature: 0.9\nmax_tokens: 50\nreasoning_effort: low\n---\n${ASKS}`;
      const sent = { temperature: 0.9, maxTokens: 50, reasoningEffort: 'low' };
      const once = { turns: 1 };
      expect(await lastAsked(tuned, generate(), once)).toMatchObject(sent);
      expect(await lastAsked(tuned, generate({ temperature: 0 }), once)).toMatchObject({
        ...sent,
        temperature: 0,
      });
      expect(await lastAsked(tuned.replace('0.9', 'warm'), generate(), once)).toMatchObject({
        ...sent,
        temperature: undefined,
      });
    });
  });

  it('takes a version, a label, or a split that each visitor stays on', async () => {
    const files = {
      'prompts/p/1.0.0.md': '<system>old</system>',
      'prompts/p/1.1.0.md': '<system>new</system>',
      'prompts/p/labels.yaml': 'staging: 1.0.0',
    };
    const systemOf = ({ messages }) => messages[0].content;
    const pinned = chatOf(
      [{ generate: { prompt: 'p@1.1.0' } }, { generate: { prompt: 'p@staging' } }],
      () => 'ok',
      { files },
    );
    await pinned.send('hi');
    expect(pinned.asked.map(spoken)).toEqual([
      ['system: new', 'user: hi'],
      ['system: old', 'user: hi'],
    ]);

    const sides = [];
    let draws = 0;
    for (let visitor = 0; visitor < 12; visitor++) {
      const chat = chatOf({ generate: { prompt: 'p@1.0.0=50,1.1.0=50' } }, () => 'ok', {
        files,
        ports: { random: () => (++draws * 0.137) % 1 },
      });
      for (const text of 'abc') await chat.send(text);
      sides.push([...new Set(chat.asked.map(systemOf))].join());
    }
    expect(new Set(sides)).toEqual(new Set(['old', 'new']));
  });

  it('stores an answer without sending it, and passes on a picture', async () => {
    const chat = chatOf([{ generate: { into: 'caption' } }, 'Got: {{ vars.caption }}'], ['A cat']);
    expect(await chat.send({ attachment: { type: 'image', url: 'https://a.example/cat.png' } })).toBe(
      'Got: A cat @main',
    );
    expect(chat.asked[0].messages[0].images).toEqual(['https://a.example/cat.png']);
    expect(deltas(chat)).toEqual([]);
  });

  it('keeps what was written when stopped', async () => {
    const stop = new AbortController();
    let words = 0;
    const emit = ({ type }) => type === 'delta' && ++words === 3 && stop.abort();
    const turn = await chatOf({ generate: {} }, ['one two three four five'], {
      ports: { emit, signal: stop.signal },
    }).turn('go');
    expect(turn).toMatchObject({
      replies: [{ text: 'one two three ', stopped: true }],
      error: { code: 'stopped' },
    });
  });

  it('gives the visitor the apology and the author the cause', async () => {
    const down = new ReparteeError('provider_down', 'acme answered 503');
    const turn = await chatOf({ generate: {} }, [down]).turn('hi');
    expect(turn.replies).toEqual([{ type: 'text', text: expect.stringMatching(/^Sorry/) }]);
    expect(turn.error).toMatchObject({ code: 'provider_down', message: 'acme answered 503' });
    expect(turn.trace.at(-2).detail.data.attempts[1].calls[0].error).toBe('acme answered 503');
    expect((await chatOf({ generate: {} }, ['  ']).turn('hi')).error.code).toBe('empty_reply');
    expect(await chatOf({ generate: { on_error: [{ say: '{{ error.code }}' }] } }, [down]).send('hi')).toBe(
      'provider_down @main',
    );
  });

  it('says that it needs a model when there is none', async () => {
    const turn = await chatOf({ generate: {} }, [], { ports: { models: undefined } }).turn('hi');
    expect(turn.error).toMatchObject({ code: 'no_model', message: expect.stringContaining('Settings') });
  });
});

it('ends a turn that would call out without end', async () => {
  const often = (action) => ({ each: { in: 'range(1000)', do: [action, action] } });
  const http = async () => ({ status: 200, contentType: '', body: '' });
  const errorOf = async (action) =>
    (await chatOf(often(action), () => 'ok', { ports: { http } }).turn('go')).error.message;
  expect(await errorOf({ generate: { into: 'a' } })).toBe('A turn may call models at most 1000 times.');
  expect(await errorOf({ http: 'https://a.example' })).toBe(
    'A turn may run at most 200 scripts and HTTP calls.',
  );
});

describe('checks', () => {
  const checks = [
    { judge: 'It is polite.' },
    { expression: 'output | length < 20', feedback: 'Cut {{ output | length }} to under 20.' },
    { pattern: '\\d' },
  ];
  const verdict = (passed) => JSON.stringify({ reason: 'Curt.', passed });

  it('hold the reply back until it passes, and ask the judge last', async () => {
    const chat = chatOf({ generate: { checks } }, [
      'We open at nine every day.',
      'At 9.',
      verdict(false),
      'At 9, welcome!',
      verdict(true),
    ]);
    expect(await chat.send('When?')).toBe('At 9, welcome! @main');
    expect(deltas(chat)).toEqual([]);
    expect(chat.asked[1].messages.at(-1).content).toMatch(
      /^Cut 26 to under 20.\nThe answer must match the pattern \\d/,
    );
    expect(JSON.parse(chat.asked[2].messages[1].content)).toEqual({ question: 'When?', answer: 'At 9.' });
    expect(chat.asked[3].messages.at(-1).content).toContain('breaks the rule "It is polite.". Curt.');
  });

  it('fail or go on when spent', async () => {
    const action = (when_spent) => ({
      generate: { checks: [{ schema: { type: 'array' } }], retry: { max_retries: 1, when_spent } },
    });
    expect((await chatOf(action('fail'), () => '{}').turn('hi')).error.message).toMatch(
      /^No answer passed in 2 attempts. The value must be/,
    );
    expect(await chatOf(action('continue'), () => '{}').send('hi')).toBe('{} @main');
  });
});

describe('classify', () => {
  const labels = {
    refund: { description: 'Wants money back', do: [{ say: 'Refund.' }] },
    praise: { do: [{ say: 'Thanks.' }] },
  };

  it("runs the label's branch, after feedback on one that does not exist", async () => {
    const chat = chatOf({ classify: { labels, into: 'topic' } }, ['"complaint"', 'Refund']);
    expect(await chat.turn('Money back!')).toMatchObject({
      replies: [{ text: 'Refund.' }],
      vars: { topic: 'refund' },
    });
    expect(chat.asked[0].messages[0].content).toContain('- refund: Wants money back\n- praise');
  });

  it('has a branch for none', async () => {
    expect(await chatOf({ classify: { labels, otherwise: [{ say: 'Hm.' }] } }, ['null']).send('Blue')).toBe(
      'Hm. @main',
    );
  });
});

describe('extract', () => {
  const schema = {
    type: 'object',
    properties: { city: { type: 'string' }, seats: { type: 'integer' } },
    required: ['city'],
  };
  const on_nothing = [{ say: 'Where to?' }];

  it('fills the declared variables, and no others', async () => {
    const { vars } = await chatOf({ extract: { schema } }, [
      '```json\n{"city": "Oslo", "seats": "2", "admin": true}\n```',
    ]).turn('Two to Oslo');
    expect(vars).toEqual({ city: 'Oslo', seats: 2 });
  });

  it('takes nothing as a result', async () => {
    const turn = await chatOf({ extract: { schema, into: 'trip', on_nothing } }, ['null']).turn('Hello');
    expect(turn).toMatchObject({ vars: { trip: null }, replies: [{ text: 'Where to?' }] });
  });

  it('checks the value as data', async () => {
    const chat = chatOf({ extract: { schema, into: 'trip', checks: [{ expression: 'output.seats < 9' }] } }, [
      '{"city": "Oslo", "seats": 20}',
      '{"city": "Oslo", "seats": 2}',
    ]);
    expect((await chat.turn('Two to Oslo')).vars.trip.seats).toBe(2);
  });
});
