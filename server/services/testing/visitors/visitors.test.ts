import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { exampleNames } from '@repartee/shared/test-support/examples';
import { runSuite } from '@repartee/shared/testing/suite';
import { testFromTurns } from '@repartee/shared/testing/write-test';
import { describe, expect, it } from 'vitest';
import { messagesOf, testWorkspace } from '../../../test-support/workspace';
import { startMockProvider } from '../../models/test-support/mock-provider';
import { runnableBotOf } from '../runnable-bot';
import { publishedReport } from './print';
import { visitDraft } from './send';

const SLOW = 120_000;
const told = ({ findings }) => findings.map(({ kind, message }) => `${kind}: ${message}`);

async function copyOf(name) {
  const { dir, workspace } = await testWorkspace();
  cpSync(join(import.meta.dirname, '../../../../examples', name), join(dir, name), { recursive: true });
  return workspace.bot(name);
}

it.each(exampleNames)(
  'finds no fault in the %s example',
  async (name) => {
    const report = await visitDraft(await copyOf(name));
    expect(told(report)).toEqual([]);
    const unexpected = ['limit', 'answer', ...(name === 'assistant' ? [] : ['model'])];
    expect(report.gaps.filter(({ reason }) => unexpected.includes(reason))).toEqual([]);
  },
  SLOW,
);

describe('a fault seeded in an example', () => {
  it.each([
    {
      kind: 'no_reply',
      name: 'trains',
      file: 'stories/departures.yaml',
      from: /limit: 6, into: trains \}\n.*/,
      to: 'limit: 0, into: trains }\n  - each: { in: vars.trains, do: [{ say: "{{ item.departs }}" }] }',
    },
    {
      kind: 'loop',
      name: 'restaurant',
      file: 'replies/book_a_table.yaml',
      from: 'optional: true',
      to: 'check: { test: value == "Terrace" }',
    },
    {
      kind: 'wrong_value',
      name: 'corner-shop',
      file: 'contexts/main.yaml',
      from: /\{ regular_expression: .*(\n.*\n.*)match\[0\]/,
      to: 'any_text$1text',
    },
    {
      kind: 'no_for_yes',
      name: 'trains',
      file: 'stories/search.yaml',
      from: 'intent: affirm',
      to: 'intent: affirm\n        starters: [deny]',
    },
    {
      kind: 'no_way_out',
      name: 'corner-shop',
      file: 'contexts/main.yaml',
      from: / {6}- when: \{ keyword: \[cancel.*\n.*\n.*\n.*\n/,
      to: '',
    },
    {
      kind: 'faq_taken',
      name: 'restaurant',
      file: 'contexts/main.yaml',
      from: '  - when: { intent: thanks }',
      to: '  - { when: { regular_expression: menu }, do: [{ reply: menu }] }\n$&',
    },
  ])(
    'is found as $kind, and its test fails until it is mended',
    async ({ kind, name, file, from, to }) => {
      const runtime = await copyOf(name);
      const sound = runtime.files.get(file);
      await runtime.write(new Map([[file, sound.replace(from, to)]]));
      const report = await visitDraft(runtime);
      expect(told(report)).toEqual([expect.stringMatching(`^${kind}:`)]);
      const [{ takes, place, expect: wanted }] = report.findings;
      expect(place.file).toBe(file);

      const { id, changes } = testFromTurns(runtime.bot, 'Found', takes, [], wanted);
      const outcome = async () => (await runSuite(runnableBotOf(runtime), { only: [id] })).tests[0];
      await runtime.write(changes);
      expect((await outcome()).failure).toMatchObject({ turn: takes.length });
      await runtime.write(new Map([[file, sound]]));
      expect((await outcome()).failure).toBeUndefined();
    },
    SLOW,
  );
});

it('calls no service and no model, stores no result, and says what it did not try', async ({
  onTestFinished,
}) => {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  const form = { name: 'lead', fields: [{ into: 'email', type: 'email', ask: 'Email?' }] };
  const steps = [{ form }, { http: provider.url }, { say: '{{ vars.response.id }}' }];
  const blocks = [
    { when: { keyword: 'go' }, do: steps },
    {
      when: { keyword: 'sum' },
      do: [{ script: { code: 'return 1 + 1', into: 'sum' } }, { say: '{{ vars.sum }}' }],
    },
    { when: 'everything_else', do: [{ generate: {} }] },
  ];
  const { api, runtime } = await testWorkspace(
    {
      'bot.yaml': 'models: { default: { provider: openai, model: any } }',
      'contexts/main.yaml': JSON.stringify({ blocks }),
    },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  const messages = [];
  for await (const message of messagesOf(await api('POST', '/bots/demo/tests/visitors')))
    messages.push(message);
  const printed = publishedReport(runtime.bot, messages[0].result);
  expect(printed).toMatchObject({ findings: [], locales: ['en'] });
  expect(printed.not_tried.map(({ reason }) => reason).sort()).toEqual(['model', 'web_call']);
  expect(provider.requests).toEqual([]);
});

it('stops when it is told to, and keeps its report while the draft stays the same', async () => {
  const { runtime } = await testWorkspace();
  await expect(visitDraft(runtime, AbortSignal.abort())).rejects.toThrow();
  const report = await visitDraft(runtime);
  await runtime.write(new Map([['layout.json', '{}']]));
  expect(await visitDraft(runtime)).toBe(report);
  await runtime.write(new Map([['contexts/main.yaml', 'blocks: []']]));
  expect(told(await visitDraft(runtime))).toEqual([expect.stringContaining('nothing answers')]);
});
