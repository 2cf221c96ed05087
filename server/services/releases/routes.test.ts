import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { rolledBackRelease } from '@repartee/shared/releases/release';
import { expect, it } from 'vitest';
import { messagesOf, testWorkspace, writeFiles } from '../../test-support/workspace';
import { publishForTest } from './test-support/publish';
import { flow, HOURS, hours, replyTo, shop } from './test-support/shop';

const RELEASES = '/bots/demo/releases';

async function allMessages(response) {
  const messages = [];
  for await (const message of messagesOf(await response)) messages.push(message);
  return messages;
}

it('publishes with progress, and lists the release under who made it', async () => {
  const { api } = await testWorkspace(shop);
  expect(await (await api('GET', RELEASES)).json()).toEqual({ live: null, releases: [], history: [] });
  const messages = await allMessages(api('POST', RELEASES, { note: ' First ' }));
  const steps = new Set(messages.map(({ step, type }) => step ?? type));
  expect([...steps]).toEqual(['copy', 'train', 'index', 'test', 'store', 'result']);
  expect(await (await api('GET', RELEASES)).json()).toMatchObject({
    live: 1,
    releases: [{ number: 1, note: 'First', author: expect.stringMatching(/\w/), override: null }],
  });
  expect((await api('POST', RELEASES, { override: ' ' })).status).toBe(400);
  expect((await api('POST', `${RELEASES}/rollback`, { release: 9 })).status).toBe(404);
  expect((await api('POST', `${RELEASES}/rollback`, { release: 1 })).status).toBe(409);
});

it('shows what changed since the live release, and between any two', async () => {
  const { api, workspace, runtime } = await testWorkspace(shop);
  const get = async (path) => (await api('GET', `${RELEASES}/${path}`)).json();
  await publishForTest(workspace);
  writeFiles(runtime.dir, { 'layout.json': '{}', 'tests/more.yaml': 'steps: [{ text: hey }]' });
  expect(await get('changes')).toEqual({ changes: [] });

  const picture = 'knowledge/handbook/documents/map.png';
  writeFiles(runtime.dir, { [HOURS]: hours('ten'), [picture]: new Uint8Array(9), 'contexts/sale.yaml': '' });
  rmSync(join(runtime.dir, 'nlu'), { recursive: true });
  const changes = [
    { path: 'contexts/sale.yaml', kind: 'flow', status: 'added' },
    { path: 'nlu/en.yaml', kind: 'language', status: 'removed' },
    { path: HOURS, kind: 'knowledge', status: 'changed' },
    { path: picture, kind: 'knowledge', status: 'added' },
  ];
  const texts = { before: { text: hours('nine') }, after: { text: hours('ten') } };
  expect(await get('changes')).toEqual({ changes });
  expect(await get(`file?path=${HOURS}`)).toMatchObject(texts);
  expect(await get(`file?path=${picture}`)).toEqual({ before: null, after: { size: 9 } });

  await publishForTest(workspace);
  expect(await get('changes?from=1&to=2')).toEqual({ changes });
  expect(await get(`file?from=1&to=2&path=${HOURS}`)).toMatchObject(texts);
  expect((await get('file?path=../.repartee/repartee.db')).error.code).toBe('file_not_found');
  expect((await get('changes?from=7')).error.code).toBe('release_not_found');
});

it('compares a release with the draft side by side', async () => {
  const { api, workspace, runtime } = await testWorkspace(shop);
  await publishForTest(workspace);
  writeFiles(runtime.dir, { 'contexts/main.yaml': flow('Hi!') });
  const sides = { left: { version: { kind: 'release', number: 1 } }, right: { version: { kind: 'draft' } } };
  const [{ result }] = await allMessages(
    api('POST', '/bots/demo/compare', { event: { text: 'hello' }, seed: 1, ...sides }),
  );
  expect([result.left, result.right].map(({ turn }) => turn.replies[0].text)).toEqual(['Welcome!', 'Hi!']);
});

it('deletes a bot only once it is offline, and a new one of its name starts afresh', async () => {
  const { api, workspace, runtime } = await testWorkspace(shop);
  await publishForTest(workspace);
  expect((await replyTo(workspace, 'hello')).text).toBe('Welcome!');
  expect((await api('DELETE', '/bots/demo')).status).toBe(409);
  await api('POST', `${RELEASES}/unpublish`);
  expect((await api('DELETE', '/bots/demo')).ok).toBe(true);

  writeFiles(runtime.dir, { ...shop, 'bot.yaml': 'name: New', 'contexts/main.yaml': flow('Hi!') });
  expect(await publishForTest(workspace)).toBe(1);
  expect((await replyTo(workspace, 'hello')).text).toBe('Hi!');
});

it('answers the very message of a chat whose sub-context a publish took away', async () => {
  const always = (...actions) => ({ blocks: [{ when: 'everything_else', do: actions }] });
  const { api, workspace, runtime } = await testWorkspace({
    'contexts/main.yaml': JSON.stringify({
      ...always({ set: { name: '{{ text }}' } }, { ask: 'size' }),
      contexts: { size: always({ say: 'Which size?' }) },
    }),
  });
  const send = async (event) => (await api('POST', '/chat/demo', event)).json();
  await publishForTest(workspace);
  const { conversation } = await send({ text: 'Ada' });
  expect((await send({ conversation, text: 'Hm' })).replies).toMatchObject([{ text: 'Which size?' }]);

  writeFiles(runtime.dir, { 'contexts/main.yaml': JSON.stringify(always({ say: 'Hi {{ vars.name }}' })) });
  await publishForTest(workspace);
  expect((await send({ conversation, text: 'Large' })).replies).toMatchObject([{ text: 'Hi Ada' }]);
});

it('says how a new prompt version differs, and what a rollback would take from applications', async () => {
  const { api, workspace, runtime } = await testWorkspace(shop);
  const get = async (path) => (await api('GET', `${RELEASES}${path}`)).json();
  writeFiles(runtime.dir, { 'prompts/p/1.0.0.md': 'Be kind.\nBe brief.' });
  await publishForTest(workspace);
  writeFiles(runtime.dir, {
    'prompts/p/1.1.0.md': '---\nversion: 1.1.0\ntemperature: 0.2\n---\nBe kind.\nBe exact.',
    'prompts/p/labels.yaml': 'staging: 1.1.0',
    'prompts/q/1.0.0.md': 'Hi.',
  });
  expect((await get('/changes?describe=true')).changes[0]).toMatchObject({
    title: 'Prompt p, 1.1.0, against 1.0.0',
    details: ['Added the temperature “0.2”', 'Changed the line from “Be brief.” to “Be exact.”'],
  });
  await publishForTest(workspace);
  expect(await get('/rollback?release=1')).toEqual({ lost_prompts: ['p@1.1.0', 'p@staging', 'q'] });
  expect(rolledBackRelease(await get(''))).toBeUndefined();
  await api('POST', `${RELEASES}/rollback`, {});
  expect(rolledBackRelease(await get(''))).toBe(2);
  expect(await get('/rollback?release=2')).toEqual({ lost_prompts: [] });
});
