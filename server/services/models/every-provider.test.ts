import { chatWith, when } from '@repartee/shared/dialogue/test-support/chat';
import { providerKindNames, providerKinds } from '@repartee/shared/models/providers';
import { askForData } from '@repartee/shared/models/structured';
import { describe, expect, it, vi } from 'vitest';
import { hello, portFor } from './test-support/ports';
import { capableModel, services, strictService } from './test-support/strict/services';

const parameters = { type: 'object', properties: { order: { type: 'integer' }, amount: { type: 'number' } } };
const tools = {
  'tools/shop.yaml': { kind: 'mcp', server: 'shop' },
  'tools/refund.yaml': {
    kind: 'http',
    parameters,
    url: 'https://shop.example/{{ args.amount }}',
    confirm: 'Refund it?',
  },
  'tools/pay.yaml': { kind: 'http', parameters, url: 'https://shop.example/{{ args.amount }}' },
};
// Schemas as MCP servers really give them.
const mcp = {
  list: async () => [
    { name: 'orders', description: '', parameters: { type: 'object' } },
    { name: 'tag', description: '', parameters: { type: 'object', properties: { tags: { type: 'array' } } } },
  ],
  call: async () => ({ text: 'Order 7', isError: false }),
};

describe.each(providerKindNames.filter((kind) => kind !== 'tavily'))('%s', (kind) => {
  async function served(answer?, settings = {}) {
    const service = await strictService(kind, answer);
    const sampling = { temperature: 0, max_tokens: 2000, reasoning_effort: 'low' };
    return {
      service,
      models: portFor(kind, service.url, { model: service.model, ...sampling, ...settings }),
    };
  }

  function botOn(models, action) {
    const http = vi.fn(async () => ({ status: 200, contentType: '', body: 'Refunded' }));
    const chat = chatWith(
      { ...tools, main: [when('everything_else', action)] },
      { ports: { models, http, mcp } },
    );
    return { chat, http };
  }

  it.each([undefined, 'none', 'high'])(
    'streams text without its reasoning, at the effort %s',
    async (reasoning_effort) => {
      const { models } = await served(undefined, { reasoning_effort });
      const pieces = [];
      const { finish, receipt } = await models.chat(hello, { onText: (piece) => pieces.push(piece) });
      expect([pieces, finish, receipt.usage]).toEqual([
        ['Hello', ' there.'],
        'stop',
        { input: 9, output: 3 },
      ]);
    },
  );

  it.each(['native', 'tool', 'outline'])('gives a type as %s', async (mode) => {
    const { models } = await served(capableModel);
    const schema = { type: 'object', properties: { name: { type: 'string' }, age: { type: 'integer' } } };
    const { value } = await askForData(models, {
      messages: [{ role: 'user', content: 'Ada is 36' }],
      schema,
      mode,
    });
    expect(value).toEqual({ name: 'Ada', age: 36 });
  });

  it('gets its thinking back through two steps of tools and a confirmation', async () => {
    const steps = [
      { text: 'Plan: look.', call: { name: 'shop_orders', arguments: '{}' } },
      { call: { name: 'refund', arguments: '{"order": 7, "amount": 125}' } },
    ];
    const { models, service } = await served(
      ({ results }) => steps[results.length] ?? { text: results.join('. ') },
    );
    const { chat, http } = botOn(models, { agent: { tools: ['shop', 'refund'], max_steps: 3 } });
    expect(await chat.send('Refund my order')).toBe('Refund it? @main');
    expect(await chat.send('Yes')).toBe('Order 7. Refunded @main');
    expect(http.mock.calls.map(([{ url }]) => url)).toEqual(['https://shop.example/125']);
    const { echoes } = services[kind];
    if (echoes) expect(JSON.stringify(service.accepted.at(-1)).split(echoes)).toHaveLength(3);
  });

  it('flags a reply that was cut off', async () => {
    const { models } = await served(() => ({ text: 'It costs 12', isCut: true }));
    const { replies } = await botOn(models, { generate: {} }).chat.turn('How much?');
    expect(replies).toEqual([
      { type: 'text', text: 'It costs 12', html: '<p>It costs 12</p>', cut: 'length' },
    ]);
  });

  it('does not run a tool whose call was cut off', async () => {
    const cut = { call: { name: 'pay', arguments: '{"order": 7, "amount": 12' }, isCut: true };
    const { models } = await served(({ results }) => (results[0] ? { text: results[0] } : cut));
    const { chat, http } = botOn(models, { agent: { tools: ['pay'] } });
    expect(await chat.send('Pay 125')).toContain('this call did not run');
    expect(http).not.toHaveBeenCalled();
  });

  it('embeds many texts in order, if it offers to', async () => {
    const { models } = await served();
    const texts = Array.from({ length: 150 }, (_, index) => 'a'.repeat(index + 1));
    const embedding = models.embed({ model: 'default', texts, purpose: 'document' });
    if (!providerKinds[kind].offers.includes('embeddings'))
      return expect(embedding).rejects.toMatchObject({ code: 'not_offered' });
    const { vectors, receipt } = await embedding;
    expect(vectors.map(([length]) => length)).toEqual(texts.map(({ length }) => length));
    expect(receipt.usage.input).toBeGreaterThan(0);
  });
});
