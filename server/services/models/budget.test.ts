import { expect, it, onTestFinished, vi } from 'vitest';
import { createApp } from '../../app/http/app';
import { gate, liveBot } from '../../serving/queue/test-support/chatting';
import { describeStorage } from '../../test-support/storage';
import { BEHIND_A_PROXY, browser, cookieFor } from '../access/test-support/people';
import { publishedBot } from '../releases/published';
import { spentToday } from './budget';
import { modelPorts } from './ports';

const botWith = (limits: string, price = '') => ({
  'bot.yaml': `models: { default: { provider: mock, model: any, retries: 0, ${price} } }\nlimits: { ${limits} }`,
  'contexts/main.yaml': `blocks:
  - { when: { keyword: rule }, do: [{ say: By rule. }] }
  - { when: { regular_expression: shop }, do: [{ answer_from: handbook }] }
  - { when: any_text, do: [{ generate: { message: "{{ text }}" } }] }`,
  'knowledge/handbook/index.yaml': '',
  'knowledge/handbook/documents/hours.md': 'The shop opens at nine in the morning.\n',
});
const said = async (server, text: string) => (await server.send({ text })).replies[0].text;
const request = { messages: [{ role: 'user', content: 'word '.repeat(80) }] };
const modelsOf = async ({ workspace }) => modelPorts((await publishedBot(workspace, 'demo')).runtime).models;

// Each of the mock's answers takes 100 tokens in and gives 20 out.
describeStorage('the daily budget', (open) => {
  it("counts a viewer's simulator, and not an editor's", async () => {
    const studio = await liveBot(botWith('daily_tokens: 100'), (files) => open(files, BEHIND_A_PROXY));
    const app = createApp(studio.workspace);
    const simulatorOf = async (role) => {
      const call = browser(app, { cookie: await cookieFor(studio.workspace, role) });
      return async () => (await call('POST', '/bots/demo/simulate', { event: { text: 'a' } })).text();
    };
    const [viewer, editor] = [await simulatorOf('viewer'), await simulatorOf('editor')];
    expect(await viewer()).toContain('Hello.');
    expect(await viewer()).toContain('budget_spent');
    expect(await editor()).toContain('Hello.');
    expect(await spentToday(studio.db, 'demo')).toMatchObject({ calls: 1, tokens: 120 });
  });

  it('is shared by all servers, and past it the bot answers by its rules and documents', async () => {
    const first = await liveBot(botWith('daily_cost: 0.2', 'price: { input: 1000, output: 1000 }'), open);
    const second = first.another();
    expect([await said(first, 'a'), await said(second, 'b')]).toEqual(['Hello.', 'Hello.']);
    expect(await said(first, 'c')).toMatch(/^Sorry/);
    expect(await said(second, 'rule')).toBe('By rule.');
    expect(await said(second, 'When does the shop open?')).toContain('opens at nine');
    expect(first.provider.requests).toHaveLength(2);
    expect(await (await first.api('GET', '/bots/demo/usage')).json()).toMatchObject({
      today: { calls: 2, tokens: 0, cost: expect.closeTo(0.24) },
      budget: { cost: 0.2 },
    });

    expect((await modelPorts(first.runtime).models.chat(request)).text, 'the draft is not held to it').toBe(
      'Hello.',
    );
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await said(first, 'd')).toBe('Hello.');
  });

  it('counts tokens where there is no price, and holds against many calls at once', async () => {
    const bot = await liveBot(botWith('daily_tokens: 300'), open);
    const models = await modelsOf(bot);
    const calls = await Promise.allSettled(Array.from({ length: 20 }, () => models.chat(request)));
    expect(calls.filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
    expect(await spentToday(bot.db, 'demo')).toEqual({ calls: 3, tokens: 360, cost: 0 });
  });
});

it('charges a call that is stopped, and not one that the provider refuses', async () => {
  const bot = await liveBot(botWith(''), undefined, () => ({ status: 500 }));
  const models = await modelsOf(bot);
  await expect(models.chat(request)).rejects.toThrow();
  expect(await spentToday(bot.db, 'demo')).toEqual({ calls: 0, tokens: 0, cost: 0 });

  const [end, stop] = [gate(), new AbortController()];
  onTestFinished(end.open);
  bot.provider.answer = () => ({ text: 'One two three', until: end.opened });
  await expect(models.chat(request, { signal: stop.signal, onText: () => stop.abort() })).rejects.toThrow();
  expect((await spentToday(bot.db, 'demo')).tokens).toBeGreaterThan(100);
});

it.each([
  ['', /^Sorry/],
  ['price: { call: 0.01 }', /^Sorry/],
  ['price: { input: 0, output: 0 }', /^Hello/],
])('with no budget at all, a model with "%s" gives %s', async (price, reply) => {
  expect(await said(await liveBot(botWith('daily_cost: 0, daily_tokens: 0', price)), 'a')).toMatch(reply);
});
