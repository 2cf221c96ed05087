import { runAgent, startAgent } from '@repartee/shared/models/agent/run-agent';
import { botOf } from '@repartee/shared/test-support/bots';
import { describe, expect, it } from 'vitest';
import { sendJson } from '../../base/outbound/test-support/mock-server';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { openaiDriver } from './drivers/openai';
import { listModels } from './endpoint';
import { createModelPort } from './model-port';
import { chatChunk, event } from './test-support/mock-provider';
import { hello, operatorWith, portFor } from './test-support/ports';
import { SIGNATURE, THOUGHT } from './test-support/strict/protocols';
import { capableModel, strictService } from './test-support/strict/services';

const spec = { name: 'code', description: 'Code', parameters: { type: 'object' } };
const agentOn = (models, value = '4817') =>
  runAgent(models, {
    progress: startAgent([{ role: 'user', content: 'My question' }], false),
    tools: [{ spec, run: async () => ({ value }) }],
    budget: { steps: 5, tokens: 1e6 },
  });
const streaming = (body) =>
  mockServer((_, response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).end(body));
const afterCall = (thinking?) => ({
  tools: [spec],
  messages: [
    ...hello.messages,
    { role: 'assistant', content: '', toolCalls: [{ id: 'c', name: 'code', arguments: {} }], thinking },
    { role: 'tool', callId: 'c', name: 'code', content: '1' },
  ],
});

it.each([
  ['https://api.openai.com/v1', {}, 'openai.responses'],
  ['https://eu.api.openai.com/v1', { tools: [spec], stop: ['.'] }, 'openai.responses'],
  ['https://api.openai.com/v1', { stop: ['.'] }, 'openai.chat'],
  ['https://gateway.example/v1', {}, 'openai.chat'],
])('chooses the protocol for OpenAI at %s with %j', (url, request, protocol) => {
  // The model is only made, and never called.
  expect(
    openaiDriver.chat({ url, key: 'k', fetch: expect.unreachable }, 'm', { ...hello, ...request }).provider,
  ).toBe(protocol);
});

it.each([
  ['openai_responses', 'gpt-5.6', 'high', { reasoning: { effort: 'high' } }],
  ['compatible', 'm', 'low', { reasoning_effort: 'low' }],
  ['openrouter', 'm', 'low', { reasoning: { effort: 'low' } }],
  ['deepseek', 'm', 'none', { thinking: { type: 'disabled' } }],
  [
    'anthropic',
    'claude-sonnet-5-5',
    'low',
    { thinking: { type: 'adaptive' }, output_config: { effort: 'low' } },
  ],
  ['anthropic', 'claude-haiku-4-5', 'medium', { thinking: { type: 'enabled', budget_tokens: 4096 } }],
  ['cohere', 'm', 'low', { thinking: { type: 'enabled', token_budget: 1024 } }],
  ['ollama', 'm', 'none', { think: false }],
  ['ollama', 'm', 'high', { think: 'high' }],
])(
  "gives %s (%s) the effort %s in its own terms, over the model's",
  async (kind, model, reasoningEffort, sent) => {
    const service = await strictService(kind);
    await portFor(kind, service.url, { model, reasoning_effort: 'medium' }).chat({
      ...hello,
      reasoningEffort,
    });
    expect(service.requests[0].json).toMatchObject(sent);
  },
);

describe('a service with a preset', () => {
  const kinds = ['gemini', 'deepseek', 'azure', 'mistral', 'openrouter', 'groq'];
  it.each(kinds)('runs an agent when it is set up as merely compatible: %s', async (kind) => {
    const service = await strictService(kind, capableModel);
    const { result } = await agentOn(portFor('compatible', service.url, { max_tokens: 99 }));
    expect(result.text).toBe('It is 4817.');
  });

  it.each(kinds)('is not refused on the way to an answer: %s', async (kind) => {
    const service = await strictService(kind);
    await portFor(kind, service.url, { max_tokens: 99 }).chat(hello);
    expect(service.refusals).toEqual([]);
  });
});

describe('thinking', () => {
  it.each(['gemini', 'deepseek', 'anthropic'])(
    'that an earlier version did not keep is done without by %s',
    async (kind) => {
      const service = await strictService(kind);
      const models = portFor(kind, service.url, { model: service.model, reasoning_effort: 'low' });
      expect((await models.chat(afterCall())).text).toBe('Hello there.');
      expect(service.refusals).toHaveLength(1);
    },
  );

  it('goes to no model but its own', async () => {
    const service = await strictService('compatible');
    const providers = { spare: { kind: 'compatible', url: service.url } };
    const models = {
      default: { provider: 'main', model: 'a', fallback: 'b' },
      b: { provider: 'spare', model: 'b' },
    };
    const thinking = {
      by: 'main/a',
      fields: { reasoning_content: THOUGHT },
      callFields: [{ extra_content: SIGNATURE }],
    };
    await createModelPort(operatorWith({ providers }), botOf({ 'bot.yaml': { models } })).chat(
      afterCall(thinking),
    );
    expect(service.requests[0].body).not.toMatch(new RegExp(`${THOUGHT}|${SIGNATURE}`));
  });
});

describe('Ollama', () => {
  it.each([
    [{}, 16_384],
    [{ context_tokens: 4096 }, 4096],
  ])("keeps the visitor's question beside long results, with %j", async (settings, window) => {
    const service = await strictService('ollama', ({ text }) =>
      service.accepted.length < 5
        ? { call: { name: 'code', arguments: '{}' } }
        : { text: String(text.includes('My question')) },
    );
    const { result } = await agentOn(portFor('ollama', service.url, settings), 'word '.repeat(4000));
    expect(result.text).toBe('true');
    expect(new Set(service.accepted.map(({ options }) => options.num_ctx))).toEqual(new Set([window]));
  });

  it('says when a conversation was shortened for it', async () => {
    const service = await strictService('ollama');
    const { receipt } = await portFor('ollama', service.url).chat({
      messages: [{ role: 'user', content: 'a '.repeat(50_000) }],
    });
    expect(receipt.setbacks).toEqual([expect.stringContaining('Raise context_tokens')]);
  });
});

describe('a compatible server', () => {
  it('may list its models as a bare array', async () => {
    const mock = await mockServer((_, response) => sendJson(response, [{ id: 'a' }]));
    expect(await listModels(operatorWith(), 'acme', { kind: 'compatible', url: mock.url })).toEqual(['a']);
  });

  it('may count only the total of tokens', async () => {
    const mock = await streaming(
      chatChunk({ content: 'Hi' }, 'stop') + event({ choices: [], usage: { total_tokens: 7 } }),
    );
    expect((await portFor('compatible', mock.url).chat(hello)).receipt.usage).toEqual({
      input: 7,
      output: null,
    });
  });

  it.each([
    ['model_length', 'length'],
    ['content_filter: SAFETY', 'filtered'],
  ])('may end with %s', async (reason, finish) => {
    const mock = await streaming(chatChunk({ content: 'Hi' }, reason));
    expect((await portFor('compatible', mock.url).chat(hello)).finish).toBe(finish);
  });

  it.each(['{"order": 7, "amount": 12', '{"amount": 1}{"amount": 2}'])(
    'may call %s whole, which is not repaired',
    async (text) => {
      const call = { index: 0, id: 'c', function: { name: 'pay', arguments: text } };
      const mock = await streaming(chatChunk({ tool_calls: [call] }, 'tool_calls'));
      expect((await portFor('compatible', mock.url).chat(hello)).toolCalls[0].arguments).toBe(text);
    },
  );

  it.each([413, 422])('may answer %i to many documents, which are then ranked in halves', async (status) => {
    const mock = await mockServer(({ json: { documents } }, response) =>
      documents.length > 2
        ? sendJson(response, { error: 'Too large' }, status)
        : sendJson(response, {
            results: documents.map((text, index) => ({ index, relevance_score: Number(text) })),
          }),
    );
    const { ranking } = await portFor('compatible', mock.url).rerank({
      model: 'default',
      query: 'q',
      documents: [...'15243'],
    });
    expect(ranking.map(({ index }) => index)).toEqual([1, 3, 4, 2, 0]);
  });

  it('has its refusal passed on when even one text is too large', async () => {
    const mock = await mockServer((_, response) => sendJson(response, { error: 'Too long' }, 413));
    const embedding = portFor('compatible', mock.url).embed({
      model: 'default',
      texts: [...'abcd'],
      purpose: 'document',
    });
    await expect(embedding).rejects.toThrow('acme answered 413: Too long');
    expect(mock.requests).toHaveLength(3);
  });
});

it("sits out a rate limit while indexing, but not for a visitor's question", async () => {
  let limited = 5;
  const mock = await mockServer(({ json: { texts } }, response) =>
    texts.length < 96 && limited-- > 0
      ? sendJson(response, { message: '2000 inputs a minute' }, 429, { 'retry-after-ms': '1' })
      : sendJson(response, {
          embeddings: { float: texts.map(() => [1]) },
          meta: { billed_units: { input_tokens: 1 } },
        }),
  );
  const embed = (texts, purpose) => portFor('cohere', mock.url).embed({ model: 'default', texts, purpose });
  await expect(embed(['a'], 'query')).rejects.toMatchObject({ code: 'rate_limited' });
  expect((await embed(Array(100).fill('a'), 'document')).vectors).toHaveLength(100);
  expect(mock.requests.map(({ json }) => json.texts.length)).toEqual([1, 96, 4, 4, 4, 4, 4]);
});
