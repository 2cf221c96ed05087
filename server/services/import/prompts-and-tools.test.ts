import { emptyState } from '@repartee/shared/dialogue/state';
import { readApi } from '@repartee/shared/import/openapi/document';
import { planTools } from '@repartee/shared/import/openapi/openapi';
import { planImport } from '@repartee/shared/import/prompts/plan';
import { expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { sendJson } from '../../base/outbound/test-support/mock-server';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { testWorkspace } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { prepareRun } from '../prompts/runner';
import { takeTurn } from '../turns/take-turn';
import { importUpload } from './read-bot';

const API = `openapi: 3.1.0
info: { title: Shop }
servers: [{ url: "https://shop.example" }]
security: [{ token: [] }]
paths:
  /orders/{order-id}/{ids}:
    parameters: [{ name: order-id, in: path, schema: { type: string } }]
    get:
      operationId: find
      security: [{ key: [] }]
      parameters:
        - { name: ids, in: path, schema: { type: array, items: { type: string } } }
        - { name: tag, in: query, schema: { type: array, items: { type: string } } }
        - { name: size, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - { name: filter, in: query, style: deepObject, schema: { properties: { min: { type: integer }, max: {} } } }
        - { name: paid, in: query, schema: { type: boolean } }
        - { name: unused, in: query, schema: { type: string } }
        - { name: X-Fast, in: header, schema: { type: boolean } }
        - { name: X-Unused, in: header, schema: { type: boolean } }
        - { name: shop, in: cookie, schema: { type: string } }
  /orders:
    patch:
      operationId: change
      summary: Change an order
      requestBody:
        required: true
        content: { application/merge-patch+json: { schema: { properties: { note: { type: string }, n: { type: integer } } } } }
    post:
      operationId: add
      requestBody:
        content: { application/x-www-form-urlencoded: { schema: { properties: { q: { type: string }, n: { type: integer } } } } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
    key: { type: apiKey, in: query, name: api_key }
`;

async function botWith(files, answer, allow = '') {
  const provider = await startMockProvider(answer);
  onTestFinished(provider.close);
  const settings = 'models: { default: { provider: openai, model: m } }';
  const env = { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url, REPARTEE_ALLOW: allow };
  return { provider, ...(await testWorkspace({ ...files, 'bot.yaml': settings }, env)) };
}

it("sends an agent's calls as the document says, and asks before those with effects", async () => {
  const shop = await mockServer(({ path }, response) => sendJson(response, { path }));
  const { changes } = planTools(new Map(), readApi('api.yaml', API), {
    server: `${shop.url}/v1`,
    secret: 'shop',
  });
  const calls = {
    find: {
      order_id: 'a/b é',
      ids: ['1,', '2'],
      tag: ['x&y', 'z'],
      size: [3, 4],
      filter: { min: 0 },
      paid: false,
      X_Fast: true,
      shop: 'a;b',
    },
    change: { body: { note: '"{{ 1 }}"\n' } },
    add: { body: { q: 'a&b', n: 2 } },
  };
  const { runtime, api } = await botWith(
    {
      ...Object.fromEntries(changes),
      'contexts/main.yaml': 'blocks: [{ when: everything_else, do: [{ agent: [find, change, add] }] }]',
    },
    ({ messages }) => {
      const { role, content } = messages.at(-1);
      return role === 'tool' ? content : { calls: { [content]: calls[content] } };
    },
    shop.host,
  );
  await api('PUT', '/settings/secrets/shop', { value: 'shop/token-12345', origins: [shop.url] });
  const say = (text, state = emptyState()) => takeTurn(runtime, state, { text });

  const found = await say('find');
  expect(shop.requests[0]).toMatchObject({
    method: 'GET',
    path: '/v1/orders/a%2Fb%20%C3%A9/1%2C,2?tag=x%26y&tag=z&size=3%2C4&filter%5Bmin%5D=0&paid=false&api_key=shop%2Ftoken-12345',
    headers: { 'x-fast': 'true', cookie: 'shop=a%3Bb;' },
  });
  expect(Object.keys(shop.requests[0].headers).filter((name) => /unused|authorization/.test(name))).toEqual(
    [],
  );
  expect(JSON.stringify(found.turn)).not.toContain('token-12345');

  const asked = await say('change');
  expect(asked.turn.replies[0].text).toContain('Shall I go ahead? Change an order');
  expect(shop.requests).toHaveLength(1);
  await say('yes', asked.state);
  await say('yes', (await say('add')).state);
  expect(shop.requests.slice(1)).toMatchObject([
    {
      method: 'PATCH',
      path: '/v1/orders',
      headers: { 'content-type': 'application/merge-patch+json', authorization: 'Bearer shop/token-12345' },
      body: JSON.stringify(calls.change.body),
    },
    { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: 'q=a%26b&n=2' },
  ]);
});

it("judges answers as promptfoo's assertions would", async () => {
  const cases = [
    ['pass', { type: 'contains', value: '{{ word }}' }],
    ['fail', { type: 'contains', value: 'paris' }],
    ['pass', { type: 'icontains-all', value: ['paris', 7] }],
    ['fail', { type: 'not-contains-any', value: ['Rome', 'Paris'] }],
    ['pass', { type: 'starts-with', value: '{"' }],
    ['pass', { type: 'regex', value: 'P[a-z]{4}' }],
    ['fail', { type: 'regex', value: 'paris' }],
    ['pass', { type: 'regex', value: 'Par(?=is)' }],
    ['pass', { type: 'equals', value: { n: 7, city: 'Paris' } }],
    ['pass', { type: 'is-json', value: { required: ['city'] } }],
    ['fail', { type: 'is-json', value: { required: ['land'] } }],
    ['pass', { type: 'contains-json' }],
    ['pass', { type: 'javascript', value: 'JSON.parse(output).city === context.vars.word' }],
    ['pass', { type: 'javascript', value: '0.2' }],
    ['fail', { type: 'javascript', value: 'const n = 0.2;\nreturn n;', threshold: 0.5 }],
    ['pass', { type: 'javascript', value: 'file://check.js', config: { n: 7 } }],
    ['unchecked', { type: 'python', value: 'True' }],
  ];
  const tests = cases.map(([, check]) => ({ vars: { word: 'Paris' }, assert: [check] }));
  const uploads = new Map([
    ['city.yaml', Buffer.from(stringify({ prompts: ['Say {{word}}'], tests }))],
    ['check.js', Buffer.from('module.exports = (output, { config }) => output.includes(config.n);')],
  ]);
  const { runtime } = await botWith(
    Object.fromEntries(planImport(new Map(), uploads).changes),
    () => '{"city": "Paris", "n": 7}',
  );
  const { run, execute } = await prepareRun(runtime, { prompts: ['city'] }, new AbortController().signal);
  await execute();
  const verdicts = run.cells.flat().map(({ results }) => results.at(-1).verdict);
  expect(verdicts).toEqual(cases.map(([verdict]) => verdict));
});

it("sends a prompt's output schema in a run", async () => {
  const text = `messages: [{ role: user, content: "{{input}}" }]
jsonSchema: '{"name": "a", "schema": {"type": "object", "properties": {"city": {"type": "string"}}}}'
testData: [{ input: Where }]`;
  const { changes } = planImport(new Map(), new Map([['a.prompt.yml', Buffer.from(text)]]));
  const { runtime, provider } = await botWith(Object.fromEntries(changes), () => '{"city": "Paris"}');
  await (await prepareRun(runtime, { prompts: ['a'] }, new AbortController().signal)).execute();
  expect(JSON.stringify(provider.requests[0].json)).toContain('"city"');
});

it('makes a new bot of prompts or an OpenAPI document that is dropped, and of nothing else', async () => {
  const drop = (files) =>
    importUpload({
      files: Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]),
      confirmed: [],
    });
  const tools = await drop({ 'api.yaml': API });
  expect(tools.report).toMatchObject({
    format: 'openapi',
    name: 'Shop',
    addresses: [{ url: 'https://shop.example', confirmed: false }],
  });
  expect(tools.contents.get('contexts/main.yaml')).toContain('[find, change, add]');
  const prompts = await drop({ 'a.prompty': '---\nmodel: m\n---\nHi' });
  expect([prompts.report.title, prompts.contents.has('prompts/a/1.0.0.md')]).toEqual(['Prompty', true]);
  await expect(drop({ 'api.yaml': 'swagger: "2.0"\ninfo: { title: A }' })).rejects.toThrow('Swagger 2');
  await expect(drop({ 'agent.json': '{"startFlow": "a"}', 'tools/a/schema.yaml': API })).rejects.toThrow(
    'CX',
  );
});
