import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyState } from '@repartee/shared/dialogue/state';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { runTask } from '../../base/tasks/run-task';
import { Workspace } from '../../core/workspace/workspace';
import { eventually } from '../../test-support/eventually';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { takeTurn } from '../turns/take-turn';
import { languageOf } from './language';

vi.mock('../../base/tasks/run-task', { spy: true });
beforeEach(() => {
  vi.mocked(runTask).mockClear();
});

const intents = {
  greeting: ['hello', 'hi', 'good morning'],
  order: ['where is my order', 'track my parcel', 'has my order shipped'],
};
const nlu = (more = {}) => JSON.stringify({ intents: { ...intents, ...more } });
const intentOf = async (runtime, text, options?) =>
  (await languageOf(runtime).understand(text, options)).intent;

async function reopened(dir) {
  const workspace = new Workspace(dir);
  onTestFinished(() => workspace.close());
  return workspace.bot('demo');
}

it("answers from the person's locale, in the bot's time zone", async () => {
  const { runtime } = await testWorkspace({
    'bot.yaml': 'time_zone: Asia/Tokyo',
    'nlu/en.yaml': JSON.stringify({ intents, entities: { city: { values: ['Lyon'] } } }),
    'nlu/fr.yaml': 'intents: { order: [où est ma commande] }',
  });
  const found = await languageOf(runtime).understand('ma commande pour Lyon demain', {
    locale: 'fr-CA',
    now: new Date('2027-03-01T20:00Z'),
  });
  expect(found).toMatchObject({
    ranking: [{ intent: 'order' }],
    entities: [{ value: 'Lyon' }, { value: '2027-03-03' }],
  });
  expect(await intentOf(runtime, 'hey there', { locale: 'de' })).toBe('greeting');
});

it("applies a small bot's edit to the next message", async () => {
  const { runtime } = await testWorkspace({ 'nlu/en.yaml': nlu() });
  expect(await intentOf(runtime, 'I want a refund')).toBeNull();
  await runtime.write(new Map([['nlu/en.yaml', nlu({ refund: ['refund please', 'can I get a refund'] })]]));
  expect(await intentOf(runtime, 'I want a refund')).toBe('refund');
});

it('answers from the old model while a large bot trains, and drops a training that is overtaken', async () => {
  const { runtime } = await testWorkspace({ 'nlu/en.yaml': nlu() });
  await intentOf(runtime, 'hello');
  const filler = Array.from({ length: 1000 }, (_, at) => `item ${at}`);
  vi.mocked(runTask).mockImplementationOnce(
    (_name, _input, { signal }) => new Promise((_done, fail) => signal.addEventListener('abort', fail)),
  );
  await runtime.write(new Map([['nlu/en.yaml', nlu({ filler })]]));
  await eventually(() => expect(runTask).toHaveBeenCalledTimes(2));

  expect(await intentOf(runtime, 'where is my parcel')).toBe('order');
  expect(languageOf(runtime).status('en').state).toBe('training');
  const waiting = intentOf(runtime, 'refund please', { fresh: true });
  await runtime.write(new Map([['nlu/en.yaml', nlu({ refund: ['refund please'] })]]));
  expect(await waiting).toBe('refund');
});

it('finds a model in the cache by its content, and trains again if that file is damaged', async () => {
  const { dir, runtime } = await testWorkspace({ 'nlu/en.yaml': nlu() });
  await intentOf(runtime, 'hello');
  writeFiles(dir, { 'demo/nlu/en.yaml': `# The same examples\n${nlu()}` });
  expect(await intentOf(await reopened(dir), 'hey')).toBe('greeting');
  expect(runTask).toHaveBeenCalledTimes(1);

  for (const name of readdirSync(runtime.cacheDir, { recursive: true })) {
    if (name.endsWith('.bin')) writeFileSync(join(runtime.cacheDir, name), 'damaged');
  }
  expect(await intentOf(await reopened(dir), 'hey')).toBe('greeting');
  expect(runTask).toHaveBeenCalledTimes(2);
});

it('embeds each example once, and goes on by words when the embedding model is away', async () => {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  const settings = (model) =>
    JSON.stringify({ nlu: { embedding: 'e' }, models: { e: { provider: 'mock', model, retries: 0 } } });
  const { dir, runtime } = await testWorkspace({ 'bot.yaml': settings('small'), 'nlu/en.yaml': nlu() });
  writeFiles(dir, {
    '.repartee/operator.json': JSON.stringify({
      providers: { mock: { kind: 'compatible', url: provider.url } },
    }),
  });
  const embedded = () => provider.requests.splice(0).flatMap(({ json }) => json.input);

  expect(await intentOf(runtime, 'track my order')).toBe('order');
  expect(embedded()).toEqual(expect.arrayContaining(['hello', 'track my order']));
  await runtime.write(new Map([['nlu/en.yaml', nlu({ bye: ['farewell'] })]]));
  await intentOf(runtime, 'hi');
  expect(embedded()).toEqual(['farewell', 'hi']);

  await provider.close();
  expect(await intentOf(runtime, 'track my order')).toBe('order');
  await runtime.write(new Map([['bot.yaml', settings('large')]]));
  expect(await intentOf(runtime, 'track my order')).toBe('order');
  expect(languageOf(runtime).status('en')).toMatchObject({
    state: 'ready',
    problem: expect.stringContaining('words alone'),
  });
});

it('keeps missed messages in the inbox, but not those that something answered', async () => {
  const blocks = [{ intent: 'greeting' }, { entity: 'email' }, 'everything_else'].map((when) => ({
    when,
    do: [{ say: 'OK' }],
  }));
  const { runtime, api } = await testWorkspace({
    'nlu/en.yaml': nlu(),
    'contexts/main.yaml': JSON.stringify({ blocks }),
  });
  const texts = ['hello', 'ada@example.com', 'any vouchers', 'Do you sell kites', 'do you sell  kites'];
  for (const event of [...texts.map((text) => ({ text })), { text: 'pinned', nlu: {} }])
    await takeTurn(runtime, emptyState(), event);

  const list = async () => (await (await api('GET', '/bots/demo/language/to-teach')).json()).messages;
  const messages = await list();
  expect(messages).toMatchObject([
    { text: 'Do you sell kites', times: 2, intent: null, locale: 'en' },
    { text: 'any vouchers' },
  ]);
  await api('POST', '/bots/demo/language/to-teach/dismiss', { ids: [messages[0].id] });
  expect(await list()).toHaveLength(1);
});

it('does not count a question that the documents answered as missed', async () => {
  const { runtime, api } = await testWorkspace({
    'nlu/en.yaml': nlu(),
    'contexts/main.yaml': JSON.stringify({
      blocks: [
        { when: { intent: 'greeting' }, do: [] },
        { when: 'everything_else', do: [{ answer_from: 'help' }] },
      ],
    }),
    'knowledge/help/index.yaml': '{}',
    'knowledge/help/documents/kites.md': '# Kites\n\nWe sell kites in three sizes.',
  });
  for (const text of ['Do you sell kites', 'any vouchers']) await takeTurn(runtime, emptyState(), { text });
  const { messages } = await (await api('GET', '/bots/demo/language/to-teach')).json();
  expect(messages.map(({ text }) => text)).toEqual(['any vouchers']);
});

it('streams the progress of a quality report', async () => {
  const { api } = await testWorkspace({ 'nlu/en.yaml': nlu() });
  const messages = [];
  for await (const message of messagesOf(await api('POST', '/bots/demo/language/quality', {})))
    messages.push(message);
  expect([messages[0], messages.at(-1)]).toMatchObject([
    { type: 'progress' },
    { type: 'report', report: { total: 6 } },
  ]);
});

it('has a model draft translations, and mend one that lost its variable', async () => {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  const drafts = ['Salut', 'Salut {{ vars.name }}'];
  provider.answer = () => JSON.stringify({ translations: [drafts.shift()] });
  const settings = JSON.stringify({ models: { default: { provider: 'mock', model: 'large' } } });
  const { dir, api } = await testWorkspace({ 'bot.yaml': settings });
  const providers = { mock: { kind: 'compatible', url: provider.url } };
  writeFiles(dir, { '.repartee/operator.json': JSON.stringify({ providers }) });
  const texts = [{ source: 'Hi {{ vars.name }}', role: 'Message' }];
  const response = await api('POST', '/bots/demo/language/translate', { locale: 'fr', texts });
  expect(await response.json()).toEqual({ translations: ['Salut {{ vars.name }}'] });
});
