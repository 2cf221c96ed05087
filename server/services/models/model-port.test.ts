import { emptyState } from '@repartee/shared/dialogue/state';
import { botOf } from '@repartee/shared/test-support/bots';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sendJson } from '../../base/outbound/test-support/mock-server';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { testWorkspace } from '../../test-support/workspace';
import { takeTurn } from '../turns/take-turn';
import { createModelPort } from './model-port';
import { retryAfterMs } from './provider-error';
import { chatChunk, event, startMockProvider, streamReply } from './test-support/mock-provider';
import { hello, KEY, operatorWith, portFor, writeInPieces } from './test-support/ports';

// No recording of these failures exists, so their bodies are made up here, after each provider's documentation.

const sse = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' });
const inTurn = (...handlers) => mockServer((request, response) => handlers.shift()(request, response));
const says = (text) => (_, response) => streamReply(response, { text });
const fails = (status, headers) => (_, response) =>
  sendJson(response, { error: { message: 'Busy' } }, status, headers);
const portOf = (providers, models, files = {}) =>
  createModelPort(operatorWith({ providers }), botOf({ 'bot.yaml': { models }, ...files }));

describe('streaming', () => {
  it('keeps every character when bytes arrive one by one', async () => {
    const body = `${chatChunk({ content: 'Ёж 猫' })}${chatChunk({ content: ' 🦊' }, 'stop')}data: [DONE]\n\n`;
    const mock = await mockServer((_, response) => writeInPieces(sse(response), body, () => 1));
    const deltas = [];
    const { text } = await portFor('openai', mock.url).chat(hello, { onText: (delta) => deltas.push(delta) });
    expect([text, deltas]).toEqual(['Ёж 猫 🦊', ['Ёж 猫', ' 🦊']]);
  });

  it('keeps reasoning out of the reply, in tags or in a field of its own', async () => {
    const pieces = ['<th', 'ink>Hm', 'm.</thi', 'nk>\n\n', 'Yes, use <think>.'].map((content) =>
      chatChunk({ content }),
    );
    const mock = await mockServer((_, response) =>
      sse(response).end(chatChunk({ reasoning_content: 'So. ' }) + pieces.join('') + chatChunk({}, 'stop')),
    );
    let streamed = '';
    const result = await portFor('compatible', mock.url).chat(hello, {
      onText: (delta) => (streamed += delta),
    });
    expect([streamed, result.text, result.reasoning]).toEqual([
      'Yes, use <think>.',
      'Yes, use <think>.',
      'So. Hmm.',
    ]);
  });

  it('closes the upstream request when stopped, and does not fall back', async () => {
    const mock = await mockServer((_, response) => sse(response).write(chatChunk({ content: 'One' })));
    const stop = new AbortController();
    const models = portOf(
      { a: { kind: 'openai', url: mock.url } },
      { default: { provider: 'a', model: 'm', fallback: 'b' }, b: { provider: 'a', model: 'm' } },
    );
    await expect(
      models.chat(hello, { signal: stop.signal, onText: () => stop.abort() }),
    ).rejects.toMatchObject({ code: 'stopped' });
    expect(await mock.requests[0].hungUp).toBe(true);
    expect(mock.requests).toHaveLength(1);
  });

  it('keeps raw chunks only when asked', async () => {
    const mock = await mockServer(says('Hi'));
    expect((await portFor('openai', mock.url).chat(hello)).raw).toBeUndefined();
    const { raw } = await portFor('openai', mock.url, {}, { keepRaw: true }).chat(hello);
    expect(raw[0]).toEqual({ choices: [{ index: 0, delta: { content: 'Hi' }, finish_reason: null }] });
  });

  it("counts Cohere's offsets in code points", async () => {
    const citations = { start: 2, end: 6, text: 'Oslo', sources: [{ id: '1' }] };
    const events = [
      { type: 'content-delta', index: 0, delta: { message: { content: { text: '🙂 Oslo' } } } },
      { type: 'citation-start', index: 0, delta: { message: { citations } } },
      {
        type: 'message-end',
        delta: { finish_reason: 'COMPLETE', usage: { tokens: { input_tokens: 1, output_tokens: 1 } } },
      },
    ];
    const mock = await mockServer((_, response) => sse(response).end(events.map(event).join('')));
    expect((await portFor('cohere', mock.url).chat(hello)).citations).toEqual([
      { start: 3, end: 7, documentIds: ['1'] },
    ]);
  });
});

describe('a provider in trouble', () => {
  it('is tried again after 429 and 5xx, no sooner than it asks', async () => {
    const mock = await inTurn(
      fails(429, { 'retry-after': '1' }),
      fails(503, { 'retry-after-ms': '5' }),
      says('Hi'),
    );
    const { text, receipt } = await portFor('openai', mock.url, { retries: 2 }).chat(hello);
    expect(text).toBe('Hi');
    expect(receipt.setbacks).toEqual([
      'acme answered 429: Busy (Waited 1.0 s.)',
      'acme answered 503: Busy (Waited 0.0 s.)',
    ]);
    expect(receipt.ms).toBeGreaterThanOrEqual(1000);
  });

  it('may name a date to come back at', () => {
    const headers = new Headers({ 'retry-after': 'Wed, 21 Oct 2026 07:28:09 GMT' });
    expect(retryAfterMs(headers, Date.parse('2026-10-21T07:28:00Z'))).toBe(9000);
  });

  it('is not tried again after a 400, or when it asks for a long wait', async () => {
    const mock = await inTurn(fails(400), fails(429, { 'retry-after': '3600' }));
    const models = portFor('openai', mock.url, { retries: 5 });
    await expect(models.chat(hello)).rejects.toMatchObject({ code: 'provider_refused' });
    await expect(models.chat(hello)).rejects.toThrow('It asks for a wait of 3600 s');
  });

  it('times out and hangs up', async () => {
    const mock = await mockServer(() => {});
    await expect(portFor('anthropic', mock.url, { timeout: 1.5 }).chat(hello)).rejects.toThrow(
      'acme did not finish answering within 1.5 s',
    );
    expect(await mock.requests[0].hungUp).toBe(true);
  });

  it('gives way to its fallback, once each even in a circle', async () => {
    const [down, up] = [await mockServer(fails(500)), await inTurn(says('Hi'), fails(502))];
    const models = portOf(
      { a: { kind: 'openai', url: down.url }, b: { kind: 'compatible', url: up.url } },
      {
        default: { provider: 'a', model: 'big', retries: 0, fallback: 'spare' },
        spare: {
          provider: 'b',
          model: 'small',
          retries: 0,
          fallback: 'default',
          price: { input: 1, output: 5 },
        },
      },
    );
    expect((await models.chat(hello)).receipt).toMatchObject({
      name: 'spare',
      model: 'small',
      cost: 0.0002,
      setbacks: ['a answered 500: Busy (Fell back to "spare".)'],
    });
    await expect(models.chat(hello)).rejects.toThrow(/^b answered 502: Busy Before that: a answered 500/);
    await expect(models.embed({ model: 'default', texts: ['a'], purpose: 'query' })).rejects.toThrow(
      /^a answered 500: Busy$/,
    );
  });

  it('is not asked again once its words have gone out', async () => {
    const mock = await mockServer((_, response) =>
      sse(response).write(chatChunk({ content: 'One' }), () => setTimeout(() => response.destroy(), 200)),
    );
    await expect(portFor('openai', mock.url, { retries: 3 }).chat(hello, { onText() {} })).rejects.toThrow(
      'closed the connection',
    );
    expect(mock.requests).toHaveLength(1);
  });

  const kinds = ['openai', 'openai_responses', 'compatible', 'anthropic', 'cohere', 'ollama'];
  it.each(kinds)('is caught talking nonsense as %s', async (kind) => {
    for (const body of ['<html>Sign in</html>', '', 'data: {"a": \n\n', '{"ok": true}']) {
      const mock = await mockServer((_, response) => response.end(body));
      await expect(portFor(kind, mock.url).chat(hello), body).rejects.toMatchObject({
        code: 'provider_nonsense',
      });
    }
  });

  it.each([
    ['openai', chatChunk({ content: 'Half' }), 'broke off'],
    [
      'openai',
      chatChunk({ content: 'Half' }) + event({ error: { message: 'Lost it', type: 'server_error' } }),
      'Lost it',
    ],
    [
      'anthropic',
      event({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }),
      'Overloaded',
    ],
    ['ollama', '{"error":"model ran out of memory"}\n', 'model ran out of memory'],
  ])('fails in the middle of a %s stream', async (kind, body, message) => {
    const mock = await mockServer((_, response) => sse(response).end(body));
    await expect(portFor(kind, mock.url).chat(hello)).rejects.toThrow(message);
  });
});

it.each([
  ['down', fails(503), 'openai answered 503: Busy'],
  ['slow', () => {}, 'openai did not finish answering within 2 s.'],
  [
    'talking nonsense',
    (_, response) => response.end('<html>Sign in</html>'),
    'openai sent something that is not a stream',
  ],
])(
  "gives the visitor the bot's apology, and the author the cause, when a provider is %s",
  async (_, handle, cause) => {
    const mock = await mockServer(handle);
    const files = {
      'bot.yaml':
        'apology: Sorry!\nmodels: { default: { provider: openai, model: m, retries: 0, timeout: 2 } }',
      'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [generate] }]',
    };
    const { runtime } = await testWorkspace(files, { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: mock.url });
    const { turn } = await takeTurn(runtime, emptyState(), { text: 'Hello' });
    expect(turn.replies).toEqual([{ type: 'text', text: 'Sorry!' }]);
    expect(turn.error.message).toContain(cause);
  },
);

describe('keys', () => {
  it('never come back in an error, a setback, a reply or a raw chunk', async () => {
    const quotes = (status) => (_, response) =>
      sendJson(response, { error: { message: `Bad key ${KEY}.` } }, status, { 'retry-after': '0' });
    const mock = await inTurn(quotes(401), quotes(500), says(`It is ${KEY}`));
    const models = portFor('openai', mock.url, { retries: 1 }, { keepRaw: true });
    const error = await models.chat(hello).catch((thrown) => thrown);
    expect([error.message, error.cause]).toEqual([
      'acme answered 401: Bad key [secret]. (Check its key in Settings.)',
      undefined,
    ]);
    expect(JSON.stringify(await models.chat(hello))).not.toContain(KEY);
  });

  it("cannot be led elsewhere by a bot's files", async () => {
    const withUrl = { default: { provider: 'openai', model: 'm', url: 'https://elsewhere.example' } };
    expect(() => portOf({}, withUrl)).toThrow('url');
    const models = portOf({}, { default: { provider: 'https://elsewhere.example', model: 'm' } });
    expect(models.describe()).toBeUndefined();
    await expect(models.chat(hello)).rejects.toMatchObject({
      code: 'no_model',
      message: expect.stringContaining('Settings'),
    });
  });
});

it("fetches an image by the address rules, not the provider's allowance", async () => {
  const mock = await mockServer(({ path }, response) =>
    path === '/cat.png'
      ? response.writeHead(200, { 'content-type': 'image/png' }).end('png')
      : streamReply(response, { text: 'A cat' }),
  );
  const request = { messages: [{ role: 'user', content: 'What?', images: [`${mock.url}/cat.png`] }] };
  await expect(portFor('openai', mock.url).chat(request)).rejects.toMatchObject({ code: 'address_refused' });
  const operator = operatorWith({
    providers: { a: { kind: 'openai', url: mock.url } },
    allowed_addresses: [mock.host],
  });
  await createModelPort(
    operator,
    botOf({ 'bot.yaml': { models: { default: { provider: 'a', model: 'm' } } } }),
  ).chat(request);
  expect(mock.requests[1].json.messages[0].content[1].image_url.url).toBe('data:image/png;base64,cG5n');
});

it('embeds in batches, in order', async () => {
  const mock = await startMockProvider();
  onTestFinished(mock.close);
  const texts = Array.from({ length: 200 }, (_, index) => (index === 150 ? 'tea' : 'coffee'));
  const { vectors, receipt } = await portFor('compatible', mock.url).embed({
    model: 'default',
    texts,
    purpose: 'document',
  });
  expect(mock.requests.map(({ json }) => json.input.length)).toEqual([96, 96, 8]);
  expect(vectors.findIndex((vector) => String(vector) !== String(vectors[0]))).toBe(150);
  expect(receipt.usage.input).toBe(200);
});

it('replays scripted answers, labelled as such, and makes none up', async () => {
  const answers = [
    { when: 'weather', call: { forecast: { city: 'Oslo' } } },
    { after: 'forecast', say: 'Rain.' },
  ];
  const models = portOf(
    {},
    { default: { provider: 'scripted', model: 'demo' } },
    { 'scripted/demo.yaml': { answers } },
  );
  expect(models.describe().scripted).toBe(true);
  const first = await models.chat({ messages: [{ role: 'user', content: 'Weather?' }] });
  expect(first).toMatchObject({
    toolCalls: [{ name: 'forecast', arguments: { city: 'Oslo' } }],
    receipt: { scripted: true, cost: null },
  });
  expect(
    (await models.chat({ messages: [{ role: 'tool', callId: '1', name: 'forecast', content: 'weather' }] }))
      .text,
  ).toBe('Rain.');
  await expect(models.chat(hello)).rejects.toThrow('scripted/demo.yaml has no answer for "Hello"');
});
