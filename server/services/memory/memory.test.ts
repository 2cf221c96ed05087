import { readFileSync } from 'node:fs';
import { CallRecorder } from '@repartee/shared/dialogue/call-recorder';
import { recordTurnUnlessStopped } from '@repartee/shared/dialogue/recorded-turn';
import { emptyState } from '@repartee/shared/dialogue/state';
import { replay } from '@repartee/shared/testing/replay';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { jobsOf, startJobs } from '../../core/jobs/service';
import { Workspace } from '../../core/workspace/workspace';
import { exportPerson } from '../../serving/people/personal-data';
import { eventually } from '../../test-support/eventually';
import { anotherProcess, describeStorage } from '../../test-support/storage';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { publishedBot } from '../releases/published';
import { publishForTest } from '../releases/test-support/publish';
import { runnableBotOf } from '../testing/runnable-bot';
import { recordedTurnsOf } from '../testing/simulator-chats/store';
import { takeTurn } from '../turns/take-turn';
import { listPeople, readMemory } from './store';
import { withStoredMemory } from './turns';

const MEMORY = 'memory: { categories: { likes: {} } }\n';
const MAIN = `blocks:
  - when: any_text
    do:
      - remember: { category: likes, text: "{{ text }}" }
      - if: { test: text == "fail", then: [{ forget: "{{ text }}" }] }
      - say: "{{ memory.likes | join(', ') }}"
`;

async function studio(files = {}, env = {}, open = testWorkspace) {
  const made = await open({ 'bot.yaml': MEMORY, 'contexts/main.yaml': MAIN, ...files }, env);
  const say = async (text, user, rest = {}) => {
    const response = await made.api('POST', '/bots/demo/simulate', { event: { text, user }, ...rest });
    for await (const message of messagesOf(response))
      if (message.type === 'turn') return { ...message, said: message.turn.replies[0]?.text };
  };
  const texts = async (person) =>
    (await readMemory(made.runtime, person)).memory.items.map(({ text }) => text);
  return { ...made, say, texts };
}

/** The model waits to be let go, and then records "likes rain". */
async function studioWithModel(open = testWorkspace) {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  provider.answer = async ({ messages }) => {
    await released;
    if (messages.at(-1).role === 'tool') return 'Done.';
    return {
      calls: {
        upsert: { category: 'likes', text: 'likes rain' },
        summarize: { summary: 'About weather.', keywords: ['rain'] },
      },
    };
  };
  const made = await studio(
    { 'bot.yaml': `${MEMORY}models: { default: { provider: openai, model: any } }\n` },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
    open,
  );
  const finish = () => {
    release();
    return jobsOf(made.workspace).close(20_000);
  };
  return { ...made, provider, release, finish };
}

it('keeps memory across chats, for its own person alone', async () => {
  const { say } = await studio();
  const { state } = await say('jazz', 'ada');
  expect((await say('opera', 'ada')).said).toBe('jazz, opera');
  expect((await say('chess', 'bob', { state })).said).toBe('chess');
  const sameSeed = { keep: { seed: 1 } };
  const visitor = await say('kites', undefined, sameSeed);
  expect((await say('boats', undefined, sameSeed)).said).toBe('boats');
  expect((await say('maps', undefined, { state: visitor.state })).said).toBe('kites, maps');
});

it('loses no write to another turn, and keeps none of a failed one', async () => {
  const { say, texts } = await studio();
  await Promise.all(['jazz', 'opera', 'fail', 'chess'].map((text) => say(text, 'ada')));
  expect((await texts('ada')).sort()).toEqual(['chess', 'jazz', 'opera']);
});

it('opens no database for a bot with no categories', async () => {
  const { say, workspace } = await studio({
    'bot.yaml': 'format: 1\n',
    'contexts/main.yaml': 'blocks: [{ when: any_text, do: [{ say: Hi }] }]',
  });
  expect((await say('hello', 'ada')).said).toBe('Hi');
  expect(workspace.hasDatabase).toBe(false);
});

it('replies before the model has updated memory', async () => {
  const { say, texts, finish, runtime } = await studioWithModel();
  expect((await say('jazz', 'ada')).said).toBe('jazz');
  expect(await texts('ada')).toEqual(['jazz']);
  await finish();
  expect(await texts('ada')).toEqual(['jazz', 'likes rain']);
  expect((await readMemory(runtime, 'ada')).memory.conversations).toMatchObject([
    { summary: 'About weather.', turns: 1 },
  ]);
}, 30_000);

it('erases a person from the very file, and an update under way does not bring them back', async () => {
  const { say, api, finish, provider, runtime, workspace } = await studioWithModel();
  await say('harpsichords', 'ada', { keep: { seed: 1 } });
  await say('zeppelins', 'ada');
  await eventually(() => expect(provider.requests).toHaveLength(1));
  const [preferences, , messages] = await exportPerson(runtime, 'ada');
  expect(preferences.text).toContain('[likes.harpsichords]');
  expect(JSON.parse(messages.text)).toMatchObject({ chats: [{}], queued: [{}, {}] });

  expect((await api('DELETE', '/bots/demo/memory/person?person=ada')).status).toBe(200);
  await finish();
  expect(await listPeople(runtime)).toEqual([]);
  for (const file of [workspace.databaseLocation.file, `${workspace.databaseLocation.file}-wal`])
    expect(readFileSync(file, 'latin1')).not.toMatch(/harpsichords|zeppelins/);
}, 30_000);

it('erases a person from a large file with no rewrite, for which every visitor would wait', async () => {
  const { say, api, workspace } = await studio();
  const db = await workspace.database();
  await sql`create table ballast as select zeroblob(20000000)`.execute(db);
  await say('harpsichords '.repeat(500), 'ada', { keep: { seed: 1 } });
  await say('zeppelins', 'ada');
  const rewrites = async () => (await sql`pragma schema_version`.execute(db)).rows;
  const before = await rewrites();

  expect((await api('DELETE', '/bots/demo/memory/person?person=ada')).status).toBe(200);
  expect(await rewrites()).toEqual(before);
  for (const file of [workspace.databaseLocation.file, `${workspace.databaseLocation.file}-wal`])
    expect(/harpsichords|zeppelins/.test(readFileSync(file, 'latin1'))).toBe(false);
}, 30_000);

it("drops a deleted bot's memory", async () => {
  const { say, api, runtime } = await studio();
  await say('jazz', 'ada');
  await api('DELETE', '/bots/demo');
  expect(await listPeople(runtime)).toEqual([]);
});

it('plays a test from empty memory, replays from what each turn had, and stores neither', async () => {
  const { say, texts, runtime } = await studio();
  const first = await say('jazz', 'ada', { keep: { seed: 1 } });
  await say('opera', 'ada');
  await say('chess', 'ada', { state: first.state, keep: { seed: 2, follows: first.kept.stored } });

  const past = await recordedTurnsOf(runtime, first.kept.stored.conversation);
  const { recordedTurns, divergence } = await replay(runnableBotOf(runtime), past);
  expect([divergence, recordedTurns[1].turn.replies[0].text]).toEqual([undefined, 'jazz, opera, chess']);
  const turnInput = {
    event: { text: 'kites', user: 'ada' },
    before: emptyState(),
    now: past[0].now,
    seed: 1,
  };
  expect(
    (await recordTurnUnlessStopped(runnableBotOf(runtime), new CallRecorder('none'), turnInput)).turn
      .replies[0].text,
  ).toBe('kites');
  expect(await texts('ada')).toEqual(['jazz', 'opera', 'chess']);
});

it('finishes at the next start an update that a stop cut short', async () => {
  const { say, texts, provider, release, workspace, dir } = await studioWithModel();
  await say('jazz', 'ada');
  await eventually(() => expect(provider.requests).toHaveLength(1));
  await jobsOf(workspace).close(0);
  expect(await texts('ada')).toEqual(['jazz']);

  release();
  const restarted = new Workspace(dir, workspace.options);
  await startJobs(restarted).close(20_000);
  await restarted.close();
  expect(await texts('ada')).toEqual(['jazz', 'likes rain']);
}, 30_000);

describeStorage("a visitor's update", (open) => {
  it('is finished from the release by a process with no bot files, whatever the draft says', async () => {
    const { texts, release, workspace, dir } = await studioWithModel(open);
    await publishForTest(workspace);
    writeFiles(dir, { 'demo/bot.yaml': 'name: Forgetful' });
    await jobsOf(workspace).close(0);
    const { runtime } = await publishedBot(workspace, 'demo');
    const event = { text: 'jazz', user: 'ada' };
    await withStoredMemory(runtime, emptyState(), event, (state) => takeTurn(runtime, state, event));
    release();
    await startJobs(anotherProcess(workspace)).close(30_000);
    expect(await texts('ada')).toEqual(['jazz', 'likes rain']);
  });
});
