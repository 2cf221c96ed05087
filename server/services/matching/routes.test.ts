import { expect, it, onTestFinished } from 'vitest';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';

const rows = ['1,Ann Lee,ann@x.org', '2,Ann Lee,lee@y.org', '3,Wei Chan,w@x.org', '4,Wei Chan,W@x.org'];
const people = (lines = rows) => ({ 'datasets/people.csv': ['id,name,email', ...lines].join('\n') });

async function open(files = {}, env = {}) {
  const { api, runtime } = await testWorkspace({ ...people(), ...files }, env);
  async function match(body = {}, init = {}) {
    const messages = [];
    for await (const message of messagesOf(
      await api('POST', '/bots/demo/matches', { a: 'people', ...body }, init),
    ))
      messages.push(message);
    const path = `/bots/demo/matches/${messages.at(-1)?.id}`;
    const { run } = await (await api('GET', path)).json();
    const decide = (judgement) =>
      api('PUT', `${path}/decision`, { created: run.created, a: 0, b: 1, judgement });
    return {
      messages,
      decide,
      path,
      decisions: run?.matching.pairs.map((pair) => `${pair.judgement} by ${pair.by}`),
    };
  }
  return { api, match, rewrite: (lines) => writeFiles(runtime.dir, people(lines)) };
}

it('keeps a decision through sorting and deleting, until it is taken back or a record changes', async () => {
  const { api, match, rewrite } = await open();
  const first = await match();
  expect(first.messages[0]).toMatchObject({ type: 'progress', total: 4 });
  expect(first.decisions).toEqual(['review by fields', 'duplicate by fields']);
  await first.decide('not_duplicate');
  await api('DELETE', first.path);
  expect(await (await api('GET', '/bots/demo/matches')).json()).toEqual({ runs: [] });

  rewrite(rows.toReversed());
  expect((await match()).decisions).toEqual(['duplicate by fields', 'not_duplicate by person']);
  expect((await first.decide('duplicate')).status).toBe(409);
  rewrite(rows.with(1, '2,Ann Lee,other@z.org'));
  const changed = await match();
  expect(changed.decisions[0]).toBe('review by fields');
  await changed.decide('duplicate');
  await changed.decide(null);
  expect((await match()).decisions[0]).toBe('review by fields');
});

it('names a missing table, and keeps nothing of a cancelled run', async () => {
  const { api, match } = await open();
  expect((await match({ b: 'peeple' })).messages[0].error.message).toContain('Did you mean "people"?');
  await match({}, { signal: AbortSignal.abort() });
  expect(await (await api('GET', '/bots/demo/matches')).json()).toEqual({ runs: [] });
});

it('sends only unsure pairs to the model, once, and leaves them for review if it fails', async () => {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  const { match } = await open(
    {
      'bot.yaml':
        'format: 1\nname: Demo\nmodels: { default: { provider: openai, model: m, structured: outline } }',
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  provider.answer = () => ({ status: 400 });
  const failed = await match();
  expect(failed.decisions[0]).toBe('review by fields');
  expect(failed.messages.at(-2).message).toContain('stay for review');

  provider.requests.length = 0;
  provider.answer = () =>
    JSON.stringify({ reasoning: 'Two people.', judgement: 'not_duplicate', confidence: 'medium' });
  expect((await match({ judge: false })).decisions[0]).toBe('review by fields');
  await match();
  expect((await match()).decisions).toEqual(['not_duplicate by model', 'duplicate by fields']);
  expect(provider.requests).toHaveLength(1);
});
