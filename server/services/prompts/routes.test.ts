import { expect, onTestFinished, test } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { messagesOf, testWorkspace } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';

const files = {
  'bot.yaml': 'format: 1\nname: Demo\nmodels:\n  default: { provider: openai, model: m }\n',
  'prompts/hi/1.0.0.md': '---\nauthor: Ada\n---\n<system>Old</system>\n<user>{{ question }}</user>',
  'prompts/hi/1.1.0.md': '<system>New {{ tone }}</system>\n<user>{{ question }}</user>',
  'prompts/hi/labels.yaml': 'default: 1.0.0\nstaging: 1.1.0\n',
  'prompts/hi/eval.yaml': 'dataset: questions\nchecks:\n  - contains: New\n',
  'datasets/questions.csv': 'question\nOne\nTwo\n',
};

async function withProvider(answer) {
  const provider = await startMockProvider(answer);
  onTestFinished(() => provider.close());
  return {
    provider,
    ...(await testWorkspace(files, { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url })),
  };
}

test('an application lists, fetches and renders prompts', async () => {
  const { api } = await testWorkspace(files);
  const call = async (...args) => (await api(...args)).json();
  expect(await call('GET', '/bots/demo/prompts')).toMatchObject({
    prompts: [{ name: 'hi', versions: ['1.1.0', '1.0.0'] }],
  });
  expect(await call('GET', '/bots/demo/prompts/hi')).toMatchObject({
    version: '1.0.0',
    author: 'Ada',
    labels: ['default'],
    variables: ['question'],
  });
  expect(
    await call('POST', '/bots/demo/prompts/hi@staging/render', { variables: { question: 'Q' } }),
  ).toMatchObject({
    version: '1.1.0',
    messages: [{ role: 'system' }, { role: 'user', content: 'Q' }],
  });
  expect((await call('POST', '/bots/demo/prompts/hi@staging/render', { strict: true })).error.message).toBe(
    'prompts/hi/1.1.0.md:1: A value is missing for tone, question.',
  );
  expect((await api('GET', '/bots/demo/prompts/hi@2.0.0')).status).toBe(404);
});

test('a run streams its cells, is kept, and can be deleted', async () => {
  const { api } = await withProvider(({ messages }) => messages[0].content);
  const messages = [];
  for await (const message of messagesOf(
    await api('POST', '/bots/demo/prompt-runs', { prompts: ['hi', 'hi@staging'] }),
  ))
    messages.push(message);
  expect(messages[0].run.notes).toEqual(['The data set has no column for tone.']);
  expect(messages.filter(({ type }) => type === 'cell')).toHaveLength(4);

  const { runs } = await (await api('GET', '/bots/demo/prompt-runs?prompt=hi')).json();
  expect(runs).toMatchObject([{ status: 'finished', scores: [{ fail: 2 }, { pass: 2 }] }]);
  await api('DELETE', `/bots/demo/prompt-runs/${runs[0].id}`);
  expect((await api('GET', `/bots/demo/prompt-runs/${runs[0].id}`)).status).toBe(404);
});

test('closing the connection cancels a run, which keeps its finished cells', async () => {
  const { api } = await withProvider(({ last }) =>
    last === 'One' ? 'New' : { text: 'a b c d e f', wordMs: 2000 },
  );
  const stop = new AbortController();
  for await (const message of messagesOf(
    await api('POST', '/bots/demo/prompt-runs', { prompts: ['hi'] }, { signal: stop.signal }),
  )) {
    if (message.type === 'cell') stop.abort();
    if (message.type === 'end') expect(message.status).toBe('cancelled');
  }
  await eventually(async () =>
    expect((await (await api('GET', '/bots/demo/prompt-runs')).json()).runs).toMatchObject([
      { status: 'cancelled', scores: [{ done: 1 }] },
    ]),
  );
});
