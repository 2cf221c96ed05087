import { expect, it, onTestFinished } from 'vitest';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';

async function setUp(answer) {
  const provider = await startMockProvider(answer);
  onTestFinished(() => provider.close());
  const made = await testWorkspace(
    {
      'bot.yaml':
        'name: Demo\nmodels:\n  default: { provider: openai, model: m }\n  small: { provider: openai, model: s }\n',
      'contexts/main.yaml':
        'blocks:\n  - when: everything_else\n    do: [{ generate: { prompt: hi, model: default } }]\n',
      'prompts/hi/1.0.0.md': '<system>Old</system>',
      'prompts/hi/draft.md': '{% if %}',
      'prompts/hi/draft-b.md': '---\nmodel: small\n---\n<system>New</system>',
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  async function post(path, body) {
    const messages = [];
    for await (const message of messagesOf(await made.api('POST', `/bots/demo/${path}`, body)))
      messages.push(message);
    return messages;
  }
  return { ...made, post };
}

const echo = ({ model, messages }) => `${messages[0].content} by ${model}`;

it('streams every column at once, and a broken one spoils no other', async () => {
  const { post } = await setUp(echo);
  const columns = ['1.0.0', 'draft', 'draft-b'].map((version) => ({
    prompt: `hi@${version}`,
    row: { question: 'Hi' },
  }));
  const messages = await post('prompt-answers', { columns });
  const of = (type, column) => messages.filter((each) => each.type === type && each.column === column);
  expect(of('delta', 2).map(({ text }) => text)).toEqual(['New', ' by', ' s']);
  expect([0, 1, 2].map((column) => of('cell', column)[0].cell)).toMatchObject([
    { output: 'Old by m' },
    { error: expect.stringMatching(/\w/) },
    { output: 'New by s' },
  ]);
});

it('lets a draft answer one chat, while visitors keep the version that is live', async () => {
  const { post, api, runtime } = await setUp(echo);
  const live = async () => (await (await api('GET', '/bots/demo/releases/prompts/hi')).json()).versions;
  const said = async (draft) =>
    (await post('simulate', { event: { text: 'Hi' }, draft })).at(-1).turn.replies[0].text;
  expect(await said({ prompt: 'hi', version: 'draft-b' })).toBe('New by s');
  expect(await said(undefined)).toBe('Old by m');
  expect(await live()).toEqual([]);
  await post('releases', {});
  await writeFiles(runtime.dir, { 'prompts/hi/2.0.0.md': '<system>Newer</system>' });
  expect(await said(undefined)).toBe('Newer by m');
  expect(await live()).toEqual(['1.0.0']);
});
