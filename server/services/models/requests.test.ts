import { describe, expect, it } from 'vitest';
import { sendJson } from '../../base/outbound/test-support/mock-server';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { listModels } from './endpoint';
import { streamReply } from './test-support/mock-provider';
import { hello, KEY, operatorWith, portFor } from './test-support/ports';
import { createWebSearch } from './web-search';

// Each expectation is the shape that the provider's own reference gives.

const PNG = 'iVBORw0KGgo=';
const parameters = { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] };
const closed = { ...parameters, additionalProperties: false };
const documents = [{ id: '1', title: 'Met', text: 'Rain' }];
const conversation = {
  messages: [
    { role: 'system', content: 'Be brief.' },
    { role: 'user', content: 'Here?', images: [`data:image/png;base64,${PNG}`] },
    {
      role: 'assistant',
      content: 'Plan: look.',
      toolCalls: [{ id: 'c1', name: 'weather', arguments: { city: 'Oslo' } }],
    },
    { role: 'tool', callId: 'c1', name: 'weather', content: '[1] Rain', documents },
  ],
  tools: [{ name: 'weather', description: 'Forecasts', parameters }],
  toolChoice: 'none',
  temperature: 0.2,
  maxTokens: 50,
  stop: ['END'],
};
const functionTool = {
  type: 'function',
  function: { name: 'weather', description: 'Forecasts', parameters },
};
const functionCall = {
  id: 'c1',
  type: 'function',
  function: { name: 'weather', arguments: '{"city":"Oslo"}' },
};
const imageParts = [
  { type: 'text', text: 'Here?' },
  { type: 'image_url', image_url: { url: `data:image/png;base64,${PNG}` } },
];

async function sent(kind, base, call) {
  const mock = await mockServer((_, response) => sendJson(response, { error: 'seen' }, 400));
  await expect(call(portFor(kind, mock.url + base))).rejects.toThrow('acme answered 400: seen');
  return mock.requests[0];
}

describe('what is sent', () => {
  it.each(['openai', 'compatible'])('to %s chat completions', async (kind) => {
    const { headers, json } = await sent(kind, '/v1', (models) => models.chat(conversation));
    expect(headers.authorization).toBe(`Bearer ${KEY}`);
    expect(json).toEqual({
      model: 'm-1',
      messages: [
        { role: 'system', content: 'Be brief.' },
        { role: 'user', content: imageParts },
        { role: 'assistant', content: 'Plan: look.', tool_calls: [functionCall] },
        { role: 'tool', tool_call_id: 'c1', content: '[1] Rain' },
      ],
      tools: [functionTool],
      tool_choice: 'none',
      temperature: 0.2,
      max_tokens: 50,
      stop: ['END'],
      stream: true,
      stream_options: { include_usage: true },
    });
  });

  it("to OpenAI's responses, which is told to store nothing", async () => {
    const { json } = await sent('openai_responses', '/v1', (models) => models.chat(conversation));
    expect(json).toMatchObject({ store: false, stream: true, max_output_tokens: 50, tool_choice: 'none' });
    expect(json.tools).toEqual([
      { type: 'function', name: 'weather', description: 'Forecasts', parameters, strict: false },
    ]);
    expect(json.input[1].content[1]).toEqual({
      type: 'input_image',
      image_url: `data:image/png;base64,${PNG}`,
    });
    expect(json.input.slice(-2)).toEqual([
      { type: 'function_call', call_id: 'c1', name: 'weather', arguments: '{"city":"Oslo"}' },
      { type: 'function_call_output', call_id: 'c1', output: '[1] Rain' },
    ]);
  });

  it('to Anthropic', async () => {
    const { path, headers, json } = await sent('anthropic', '', (models) => models.chat(conversation));
    expect(path).toBe('/v1/messages');
    expect(headers).toMatchObject({ 'x-api-key': KEY, 'anthropic-version': '2023-06-01' });
    expect(json).toMatchObject({
      max_tokens: 50,
      stop_sequences: ['END'],
      system: [{ type: 'text', text: 'Be brief.' }],
      tools: [{ name: 'weather', input_schema: parameters }],
      tool_choice: { type: 'none' },
      messages: [
        {
          role: 'user',
          content: [
            { text: 'Here?' },
            { type: 'image', source: { type: 'base64', media_type: 'image/png', data: PNG } },
          ],
        },
        {
          role: 'assistant',
          content: [{ text: 'Plan: look.' }, { type: 'tool_use', id: 'c1', input: { city: 'Oslo' } }],
        },
        { role: 'user', content: [{ type: 'tool_result', tool_use_id: 'c1', content: '[1] Rain' }] },
      ],
    });
  });

  it('to Cohere, with documents that it can cite', async () => {
    const request = { ...conversation, documents, toolChoice: 'auto' };
    const { json } = await sent('cohere', '/v2', (models) => models.chat(request));
    const document = { id: '1', data: { title: 'Met', text: 'Rain' } };
    expect(json).toMatchObject({
      documents: [document],
      tools: [functionTool],
      stop_sequences: ['END'],
    });
    expect(json.messages.slice(1)).toEqual([
      { role: 'user', content: imageParts },
      { role: 'assistant', tool_calls: [functionCall] },
      { role: 'tool', tool_call_id: 'c1', content: [{ type: 'document', document }] },
    ]);
  });

  it('to Ollama, with sampling under options', async () => {
    const { json } = await sent('ollama', '', (models) =>
      models.chat({ ...conversation, toolChoice: 'auto' }),
    );
    expect(Object.keys(json).sort()).toEqual(['messages', 'model', 'options', 'stream', 'tools']);
    expect(json.options).toEqual({ num_ctx: 16_384, temperature: 0.2, num_predict: 50, stop: ['END'] });
    expect(json.messages.slice(1)).toMatchObject([
      { role: 'user', content: 'Here?', images: [PNG] },
      { role: 'assistant', tool_calls: [{ function: { name: 'weather', arguments: { city: 'Oslo' } } }] },
      { role: 'tool', tool_name: 'weather', content: '[1] Rain' },
    ]);
  });

  it('as a native schema, strict only where OpenAI allows it', async () => {
    const body = async (kind, schema) =>
      (await sent(kind, '/v1', (models) => models.chat({ ...hello, schema }))).json;
    expect((await body('openai', closed)).response_format).toEqual({
      type: 'json_schema',
      json_schema: { name: 'result', schema: closed, strict: true },
    });
    expect((await body('openai', parameters)).response_format.json_schema.strict).toBe(false);
    expect((await body('compatible', parameters)).response_format.json_schema).toMatchObject({
      schema: parameters,
      strict: false,
    });
    expect((await body('openai_responses', closed)).text.format).toEqual({
      type: 'json_schema',
      name: 'result',
      schema: closed,
      strict: true,
    });
    expect((await body('cohere', closed)).response_format).toEqual({
      type: 'json_object',
      json_schema: closed,
    });
    expect((await body('ollama', closed)).format).toEqual(closed);
  });

  it('for embeddings and reranking', async () => {
    const embed = (models) => models.embed({ model: 'default', texts: ['a'], purpose: 'document' });
    expect((await sent('openai', '/v1', embed)).json).toEqual({
      model: 'm-1',
      input: ['a'],
      encoding_format: 'base64',
    });
    expect((await sent('ollama', '', embed)).json).toEqual({ model: 'm-1', input: ['a'] });
    expect((await sent('cohere', '/v2', embed)).json).toEqual({
      model: 'm-1',
      texts: ['a'],
      input_type: 'search_document',
      embedding_types: ['float'],
    });
    const rerank = (models) => models.rerank({ model: 'default', query: 'q', documents: ['a'], topN: 1 });
    expect(await sent('compatible', '/v1', rerank)).toMatchObject({
      path: '/v1/rerank',
      json: { model: 'm-1', query: 'q', documents: ['a'], top_n: 1 },
    });
    await expect(rerank(portFor('anthropic', 'https://anthropic.test'))).rejects.toThrow(
      'acme does not offer reranking',
    );
  });

  it('to Tavily', async () => {
    const mock = await mockServer((_, response) =>
      sendJson(response, { detail: { error: 'Unauthorized' } }, 401),
    );
    const search = createWebSearch(
      operatorWith({ providers: { web: { kind: 'tavily', url: mock.url, key: KEY } } }),
    );
    await expect(search({ query: 'tea', domains: ['a.example'] })).rejects.toThrow(
      'web answered 401: Unauthorized',
    );
    expect(mock.requests[0].headers.authorization).toBe(`Bearer ${KEY}`);
    expect(mock.requests[0].json).toEqual({ query: 'tea', max_results: 5, include_domains: ['a.example'] });
  });
});

describe('a raw prompt', () => {
  const request = { prompt: '<BOS_TOKEN>Hi', stop: ['<END>'] };

  it('reaches a completions endpoint untouched', async () => {
    const mock = await mockServer((_, response) => streamReply(response, { text: 'Hello there' }, true));
    expect((await portFor('compatible', `${mock.url}/v1`).complete(request)).text).toBe('Hello there');
    expect(mock.requests[0]).toMatchObject({
      path: '/v1/completions',
      json: { ...request, max_tokens: 1024 },
    });
  });

  it("reaches Ollama's raw mode", async () => {
    const line = (more) =>
      `${JSON.stringify({ model: 'm-1', created_at: '2026-01-01T00:00:00Z', ...more })}\n`;
    const end = { response: '', done: true, done_reason: 'stop', prompt_eval_count: 3, eval_count: 1 };
    const mock = await mockServer((_, response) =>
      response.end(line({ response: 'Hello', done: false }) + line(end)),
    );
    const result = await portFor('ollama', mock.url).complete(request);
    expect(result).toMatchObject({ text: 'Hello', receipt: { usage: { input: 3, output: 1 } } });
    expect(mock.requests[0]).toMatchObject({
      path: '/api/generate',
      json: { prompt: request.prompt, raw: true, options: { stop: ['<END>'] } },
    });
  });
});

it.each([
  ['openai', '/v1', '/v1/models', { data: [{ id: 'b' }, { id: 'a' }] }],
  ['anthropic', '/v1', '/v1/models?limit=1000', { data: [{ id: 'b' }, { id: 'a' }] }],
  ['cohere', '/v2', '/v1/models?page_size=1000', { models: [{ name: 'b' }, { name: 'a' }] }],
  ['ollama', '', '/api/tags', { models: [{ name: 'b' }, { name: 'a' }] }],
])('lists the models of %s', async (kind, base, path, body) => {
  const mock = await mockServer((_, response) => sendJson(response, body));
  expect(await listModels(operatorWith(), 'acme', { kind, url: mock.url + base, key: KEY })).toEqual([
    'a',
    'b',
  ]);
  expect(mock.requests[0].path).toBe(path);
  expect(JSON.stringify(mock.requests[0].headers)).toContain(KEY);
});
