import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runTask } from '../../base/tasks/run-task';
import { anotherProcess, describeStorage } from '../../test-support/storage';
import { testWorkspace, writeFiles } from '../../test-support/workspace';
import { startMockProvider } from '../models/test-support/mock-provider';
import { publish } from './publish';
import { openRelease, openReleases, publishedBot, publishedBotIds } from './published';
import { releasesOf, rollBack, unpublish } from './store';
import { publishForTest } from './test-support/publish';
import { flow, HOURS, hours, QUESTION, replyTo, shop } from './test-support/shop';

vi.mock('../../base/tasks/run-task', { spy: true });

const author = 'ada';
const scratchIn = ({ stateDir }) =>
  readdirSync(join(stateDir, 'cache')).filter((name) => name.startsWith('.'));
const blobsIn = async (workspace) =>
  (await workspace.database()).selectFrom('release_blobs').select(['hash', 'part']).execute();

describeStorage('releases', (open) => {
  it('answer intents and cited questions from the database alone, with no training or indexing', async () => {
    const { workspace, runtime } = await open(shop);
    expect(await publish(runtime, { author })).toMatchObject({
      release: 1,
      tests: { passed: 1, failed: [] },
    });
    rmSync(runtime.dir, { recursive: true });
    rmSync(join(workspace.stateDir, 'cache'), { recursive: true });
    vi.mocked(runTask).mockClear();

    const server = anotherProcess(workspace);
    expect((await replyTo(server, 'hi there!')).text).toBe('Welcome!');
    expect((await replyTo(server, 'a train to Paris')).text).toBe('Off to Paris.');
    expect(await replyTo(server, QUESTION)).toMatchObject({
      text: expect.stringContaining('opens at nine'),
      citations: [{ sources: [{ document: 'hours.md' }] }],
    });
    expect(runTask).not.toHaveBeenCalled();
    expect(readdirSync(server.stateDir)).not.toContain('cache');
  });

  it('change for every process with a publish or a rollback, and never with the draft', async () => {
    const { workspace, runtime } = await open(shop);
    const server = anotherProcess(workspace);
    const greeting = async () => (await replyTo(server, 'hello')).text;
    await expect(greeting()).rejects.toMatchObject({ code: 'bot_not_published' });
    await publishForTest(workspace);

    writeFiles(runtime.dir, { 'contexts/main.yaml': 'blocks: [', [HOURS]: hours('ten') });
    await expect(publishForTest(workspace)).rejects.toMatchObject({ code: 'bot_broken' });
    for (const each of [workspace, server]) expect((await replyTo(each, QUESTION)).text).toContain('nine');

    writeFiles(runtime.dir, { 'contexts/main.yaml': flow('Welcome back!') });
    await publishForTest(workspace);
    expect(await greeting()).toBe('Welcome back!');
    expect((await replyTo(server, QUESTION)).text).toContain('ten');
    expect(await rollBack(workspace, 'demo', author)).toBe(1);
    expect(await greeting()).toBe('Welcome!');
    await expect(rollBack(workspace, 'demo', author)).rejects.toThrow('no release before 1');

    // The release that was rolled back does not return by itself.
    expect(await publishForTest(workspace)).toBe(3);
    expect(await rollBack(workspace, 'demo', author)).toBe(1);
    expect(await rollBack(workspace, 'demo', author, 2)).toBe(2);
    expect(await publishedBotIds(server)).toEqual(['demo']);
    await unpublish(workspace, 'demo', author);
    await expect(greeting()).rejects.toMatchObject({ code: 'bot_not_published' });
    expect(await publishedBotIds(server)).toEqual([]);
    expect(await rollBack(workspace, 'demo', author)).toBe(2);
    const { history } = await releasesOf(server, 'demo');
    expect(history.map(({ release }) => release).reverse()).toEqual([1, 2, 1, 3, 1, 2, null, 2]);
  });

  it('get different numbers when published at once', async () => {
    const { workspace } = await open();
    const numbers = await Promise.all([1, 2, 3, 4].map(() => publishForTest(workspace)));
    expect(numbers.sort()).toEqual([1, 2, 3, 4]);
    expect((await releasesOf(workspace, 'demo')).live).toBe(4);
  });

  it('keep what did not change once, and a large file in pieces', async () => {
    const model = randomBytes(2.5 * 2 ** 20);
    const { workspace, runtime } = await open({ ...shop, 'mini/model.onnx': model });
    await publishForTest(workspace);
    const first = await blobsIn(workspace);
    expect(first.filter(({ hash }) => hash.startsWith('source ')).length).toBeGreaterThan(1);

    await workspace.closeBot('demo');
    writeFiles(runtime.dir, { 'contexts/main.yaml': flow('Welcome in!') });
    await publishForTest(workspace);
    // The context, and the list of files.
    expect(await blobsIn(workspace)).toHaveLength(first.length + 2);

    const { runtime: served } = await publishedBot(anotherProcess(workspace), 'demo');
    await served.frozen.unpack('mini');
    expect(readFileSync(join(served.dir, 'mini/model.onnx')).equals(model)).toBe(true);
  });
});

it('is stopped by an error or a failing test, unless an override gives a reason', async () => {
  const { workspace, runtime } = await testWorkspace({
    ...shop,
    'contexts/main.yaml': flow('Go away.'),
    'contexts/sale.yaml': 'on_enter: [{ change_to: nowhere }]',
  });
  const verdict = {
    problems: expect.arrayContaining([
      expect.objectContaining({ severity: 'error', file: 'contexts/sale.yaml' }),
    ]),
    tests: {
      passed: 0,
      failed: [{ file: 'tests/greets.yaml', message: expect.stringContaining('Welcome') }],
    },
  };
  expect(await publish(runtime, { author })).toMatchObject({ release: null, ...verdict });
  expect(await publish(runtime, { author, override: ' ' })).toMatchObject({ release: null });
  expect(await blobsIn(workspace)).toEqual([]);

  await publish(runtime, { author, override: 'The sale starts now.', note: 'Sale' });
  expect((await releasesOf(workspace, 'demo')).releases).toMatchObject([
    { number: 1, author, note: 'Sale', override: 'The sale starts now.', ...verdict },
  ]);
});

it('records no override where none was needed, and only warns of a document that cannot be read', async () => {
  const { runtime } = await testWorkspace({ ...shop, 'knowledge/handbook/documents/torn.pdf': '%PDF-1.4' });
  expect(await publish(runtime, { author, override: 'Just in case.' })).toMatchObject({
    release: 1,
    override: null,
    problems: [{ severity: 'warning', code: 'not_indexed', file: 'knowledge/handbook/documents/torn.pdf' }],
  });
});

it.each(['train', 'index', 'test', 'store'])(
  'tests and freezes the draft as it was, though it is edited during "%s"',
  async (when) => {
    const { workspace, runtime } = await testWorkspace(shop);
    const onProgress = ({ step, share }) => {
      if (step !== when || share > 0) return;
      writeFiles(runtime.dir, {
        'contexts/main.yaml': flow('No.'),
        'nlu/en.yaml': '{}',
        [HOURS]: hours('ten'),
      });
      runtime.refresh();
    };
    expect(await publish(runtime, { author, onProgress })).toMatchObject({
      release: 1,
      tests: { passed: 1 },
    });
    expect(runtime.files.get('nlu/en.yaml')).toBe('{}');
    expect((await replyTo(workspace, 'hello')).text).toBe('Welcome!');
    expect((await replyTo(workspace, QUESTION)).text).toContain('nine');
    expect(scratchIn(workspace)).toEqual([]);
  },
);

it.each(['copy', 'index', 'store'])('publishes nothing when it is cancelled during "%s"', async (when) => {
  const { workspace, runtime } = await testWorkspace(shop);
  const stop = new AbortController();
  const onProgress = ({ step }) => step === when && stop.abort(new Error('Cancelled.'));
  await expect(publish(runtime, { author, onProgress, signal: stop.signal })).rejects.toThrow('Cancelled.');
  expect((await releasesOf(workspace, 'demo')).releases).toEqual([]);
  expect(scratchIn(workspace)).toEqual([]);
});

it('clears away the copy that a killed publish left, once it is a day old', async () => {
  const { workspace } = await testWorkspace();
  writeFiles(workspace.stateDir, { 'cache/.snapshot-old/a': '', 'cache/.snapshot-running/a': '' });
  utimesSync(join(workspace.stateDir, 'cache/.snapshot-old'), 0, 0);
  await publishForTest(workspace);
  expect(scratchIn(workspace)).toEqual(['.snapshot-running']);
});

it('does not freeze a bot without its embeddings, and tries them again the next time', async () => {
  const provider = await startMockProvider();
  onTestFinished(() => provider.close());
  const { dir, workspace, runtime } = await testWorkspace({
    ...shop,
    'bot.yaml': JSON.stringify({
      nlu: { embedding: 'e' },
      models: { e: { provider: 'mock', model: 'small' } },
    }),
    'knowledge/handbook/index.yaml': 'vectors: { method: provider, model: e }',
    'tests/greets.yaml': 'steps: [{ wait: 1, expect: { route: main } }]',
  });
  const failed = (await publish(runtime, { author })).problems.filter(
    ({ code }) => code === 'embedding_failed',
  );
  expect(failed.map(({ file }) => file)).toEqual(['bot.yaml', HOURS]);

  const providers = { mock: { kind: 'compatible', url: provider.url } };
  writeFiles(dir, { '.repartee/operator.json': JSON.stringify({ providers }) });
  expect(await publish(runtime, { author })).toMatchObject({ release: 1, problems: [] });
  provider.requests.length = 0;
  await replyTo(anotherProcess(workspace), QUESTION);
  expect(new Set(provider.requests.flatMap(({ json }) => json.input))).toEqual(new Set([QUESTION]));
});

it('closes a replaced release once it is idle, and neither the live one nor one in a turn', async () => {
  const { workspace } = await testWorkspace();
  await publishForTest(workspace);
  const old = await publishedBot(workspace, 'demo');
  await publishForTest(workspace);
  const live = await publishedBot(workspace, 'demo');
  const closings = [old, live].map(({ runtime }) => vi.spyOn(runtime, 'close'));
  const sweepTwice = async () => {
    for (const _ of [1, 2]) await workspace.service(openReleases).sweep();
    return closings.map(({ mock }) => mock.calls.length);
  };

  expect(await old.during(sweepTwice)).toEqual([0, 0]);
  expect(await sweepTwice()).toEqual([1, 0]);
  expect((await openRelease(workspace, 'demo', 1)).runtime).not.toBe(old.runtime);
});
