import { expect, it, onTestFinished, vi } from 'vitest';
import { mockServer } from '../../../base/outbound/test-support/mocks';
import { liveBot } from '../../../serving/queue/test-support/chatting';
import { testWorkspace } from '../../../test-support/workspace';
import { tracingOf } from './trace-turn';

const FILES = {
  'contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ agent: { tools: [stock] } }] }]',
};
const JSON_PROTOCOL = { OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json' };

const callsTheToolOnce = ({ messages }) =>
  messages.at(-1).role === 'tool' ? { text: 'We have zebras.' } : { calls: { stock: { item: 'zebra' } } };

/** The requests that a collector has had once a bot has answered one message and its server has stopped. */
async function collected(variables = {}, answer = callsTheToolOnce, status = 200) {
  const collector = await mockServer((_, response) => response.writeHead(status).end());
  const shop = await mockServer((_, response) => response.end('3 zebras'));
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `${collector.url}/otel/`,
    REPARTEE_ALLOW: shop.host,
    ...variables,
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const stock = JSON.stringify({
    kind: 'http',
    description: 'Counts the stock.',
    url: `${shop.url}/{{ args.item }}`,
    parameters: { properties: { item: { type: 'string' } } },
  });
  const bot = await liveBot(
    { ...FILES, 'tools/stock.yaml': stock },
    (files) => testWorkspace(files, env),
    answer,
  );
  const { replies } = await bot.send({ text: 'Any zebras?' });
  await bot.workspace.close();
  return { requests: collector.requests, reply: replies[0].text };
}

const plain = (attributes) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
const spansIn = ({ json }) =>
  json.resourceSpans[0].scopeSpans[0].spans.map((span) => ({ ...span, ...plain(span.attributes) }));

it('sends a turn as one trace, with its calls of models and tools and none of its text', async () => {
  const { requests } = await collected({ ...JSON_PROTOCOL, OTEL_SERVICE_NAME: 'shop-bots' });
  expect(plain(requests[0].json.resourceSpans[0].resource.attributes)['service.name']).toBe('shop-bots');
  const spans = spansIn(requests[0]);
  const turn = spans.pop();
  expect(turn).toMatchObject({
    name: 'invoke_agent demo',
    'gen_ai.agent.name': 'demo',
    'repartee.channel': 'web',
  });
  const below = {
    traceId: turn.traceId,
    parentSpanId: turn.spanId,
    'gen_ai.conversation.id': expect.any(String),
  };
  const chat = {
    ...below,
    name: 'chat any',
    kind: 3,
    'gen_ai.operation.name': 'chat',
    'gen_ai.provider.name': 'compatible',
  };
  expect(spans).toMatchObject([
    chat,
    { ...below, name: 'GET', 'http.response.status_code': 200 },
    { ...below, name: 'execute_tool stock', 'gen_ai.tool.name': 'stock' },
    { ...chat, 'gen_ai.usage.input_tokens': 100, 'gen_ai.usage.output_tokens': 20 },
  ]);
  expect(requests[0].body).not.toContain('zebra');
});

it('adds the text when asked to', async () => {
  const { requests } = await collected({
    ...JSON_PROTOCOL,
    OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT: 'true',
  });
  const [, , tool, chat, turn] = spansIn(requests[0]);
  expect(tool['gen_ai.tool.call.arguments']).toBe('{"item":"zebra"}');
  expect(JSON.parse(chat['gen_ai.input.messages']).slice(-3)).toMatchObject([
    { role: 'user', parts: [{ type: 'text', content: 'Any zebras?' }] },
    { role: 'assistant', parts: [{ type: 'tool_call', name: 'stock' }] },
    { role: 'tool', parts: [{ type: 'tool_call_response', response: '3 zebras' }] },
  ]);
  expect(JSON.parse(turn['gen_ai.output.messages'])).toEqual([
    { role: 'assistant', parts: [{ type: 'text', content: 'We have zebras.' }], finish_reason: 'stop' },
  ]);
});

it("marks a failure by its code, without the provider's words", async () => {
  const { requests } = await collected(JSON_PROTOCOL, () => ({ status: 400, text: 'No zebras here.' }));
  const failed = { status: { code: 2 }, 'error.type': expect.any(String) };
  expect(spansIn(requests[0])).toMatchObject([failed, failed]);
  expect(requests[0].body).not.toContain('zebra');
});

it("speaks protobuf by default, with the operator's headers, and answers whatever the collector says", async () => {
  const { requests, reply } = await collected(
    { OTEL_EXPORTER_OTLP_HEADERS: 'Authorization=Basic%20abc' },
    undefined,
    401,
  );
  expect(reply).toBe('We have zebras.');
  expect(requests).toMatchObject([
    {
      path: '/otel/v1/traces',
      headers: { 'content-type': 'application/x-protobuf', authorization: 'Basic abc' },
      body: expect.stringContaining('invoke_agent demo'),
    },
  ]);
});

it.each([{ OTEL_TRACES_SAMPLER: 'always_off' }, { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' }])(
  'answers and sends nothing with %j',
  async (variables) => expect(await collected(variables)).toEqual({ requests: [], reply: 'We have zebras.' }),
);

const ENDPOINT = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.test' };

it.each([{}, { ...ENDPOINT, OTEL_SDK_DISABLED: 'TRUE' }, { ...ENDPOINT, OTEL_TRACES_EXPORTER: 'none' }])(
  'loads nothing with %j',
  async (env) => expect(tracingOf((await testWorkspace({}, env)).workspace)).toBeUndefined(),
);
