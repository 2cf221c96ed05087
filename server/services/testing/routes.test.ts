import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { exampleNames } from '@repartee/shared/test-support/examples';
import { expect, it } from 'vitest';
import { messagesOf, testWorkspace } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { junitReport } from './junit';

async function lastMessage(response) {
  let last: unknown;
  for await (const message of messagesOf(await response)) last = message;
  expect(last.error).toBeUndefined();
  return last;
}

const resultOf = async (response) => (await lastMessage(response)).result;
const saying = (bye) =>
  `blocks: [{ when: { keyword: bye }, do: [{ say: ${bye} }] }, { when: any_text, do: [{ say: Hi }] }]`;
const textsOf = ({ left, right }) => [left, right].map(({ turn }) => turn.replies[0].text);

it.each(exampleNames)(
  'the tests of the %s example pass and cover every block',
  async (example) => {
    const { dir, api } = await testWorkspace();
    cpSync(join(import.meta.dirname, '../../../examples', example), join(dir, example), { recursive: true });
    const { tests, coverage } = await resultOf(api('POST', `/bots/${example}/tests/run`));
    expect(tests.flatMap(({ file, failure }) => (failure ? [{ file, ...failure }] : []))).toEqual([]);
    expect(coverage.filter(({ kind, covered }) => kind === 'block' && !covered)).toEqual([]);
  },
  60_000,
);

it('stores chats and their branches, and replays them to the first turn that differs', async () => {
  const { api, runtime } = await testWorkspace({ 'contexts/main.yaml': saying('Bye') });
  const send = async (text, last) => {
    const keep = { seed: 1, follows: last?.stored };
    return (
      await lastMessage(api('POST', '/bots/demo/simulate', { event: { text }, state: last?.after, keep }))
    ).kept;
  };
  const first = await send('a');
  const ending = await send('bye', first);
  await send('b', first);
  await runtime.write(new Map([['contexts/main.yaml', saying('Farewell')]]));

  const replayed = await resultOf(api('POST', '/bots/demo/conversations/replay'));
  const byTexts = Object.fromEntries(
    replayed.map((one) => [one.events.map(({ text }) => text), one.divergence]),
  );
  expect(byTexts).toStrictEqual({
    'a,b': undefined,
    'a,bye': { turn: 2, event: { text: 'bye' }, changes: [{ name: 'replies', was: 'Bye', is: 'Farewell' }] },
  });
  await api('DELETE', `/bots/demo/conversations/${ending.stored.conversation}`);
  expect(await resultOf(api('POST', '/bots/demo/conversations/replay'))).toHaveLength(1);
});

it('compares the draft with a pinned copy', async () => {
  const { api, runtime } = await testWorkspace({ 'contexts/main.yaml': saying('Bye') });
  await api('POST', '/bots/demo/pin');
  await runtime.write(new Map([['contexts/main.yaml', saying('Farewell')]]));
  const sides = { left: { version: { kind: 'pinned' } }, right: { version: { kind: 'draft' } } };
  const pair = await resultOf(
    api('POST', '/bots/demo/compare', { event: { text: 'bye' }, seed: 1, ...sides }),
  );
  expect(textsOf(pair)).toEqual(['Bye', 'Farewell']);
});

it('compares two versions of a prompt', async ({ onTestFinished }) => {
  const mock = await startMockProvider();
  onTestFinished(() => mock.close());
  mock.answer = ({ messages }) => (JSON.stringify(messages).includes('curt') ? 'No.' : 'Gladly!');
  const { api } = await testWorkspace(
    {
      'bot.yaml': 'name: Demo\nmodels: { default: { provider: openai, model: any } }',
      'contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ generate: { prompt: tone } }] }]',
      'prompts/tone/1.0.0.md': 'Be curt.',
      'prompts/tone/2.0.0.md': 'Be warm.',
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: mock.url },
  );
  const [left, right] = ['tone@1.0.0', 'tone@2.0.0'].map((reference) => ({
    version: { kind: 'prompt', reference },
  }));
  const pair = await resultOf(
    api('POST', '/bots/demo/compare', { event: { text: 'help' }, seed: 1, left, right }),
  );
  expect(textsOf(pair)).toEqual(['No.', 'Gladly!']);
}, 30_000);

it('keeps any text as text in a JUnit report', () => {
  const failure = { code: 'unexpected_result', message: '</failure>\u0000', line: 3, turn: 1 };
  const xml = junitReport('demo', [
    { name: 'a "b" & c', file: 'tests/a.yaml', status: 'failed', failure, ms: 5 },
  ]);
  expect(xml).toContain('name="a &#34;b&#34; &#38; c"');
  expect(xml).toContain('>tests/a.yaml:3: &#60;/failure&#62;\uFFFD</failure>');
});
