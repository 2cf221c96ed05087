import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { createApp } from '../../app/http/app';
import { Workspace } from '../../core/workspace/workspace';
import { temporaryFolder, testWorkspace } from '../../test-support/workspace';
import { contentsOfFolder } from './contents';

const settings = strToU8('format: 1\nname: From a zip\n');
const manual = { 'knowledge/faq/documents/manual.pdf': Uint8Array.of(0, 255, 13, 10) };

it('lists bots with their problems, broken ones too', async () => {
  const { api } = await testWorkspace({ 'contexts/bad.yaml': 'blocks: [' });
  expect(await (await api('GET', '/bots')).json()).toMatchObject({
    single: false,
    bots: [{ id: 'demo', name: 'Demo', language: 'en', errors: 1 }],
  });
});

it.each([
  ['Front Desk!', 'front-desk'],
  ['../../up', 'up'],
  ['Demo', 'demo-2'],
  ['Café 客服', 'café-客服'],
  ['🙂', 'bot'],
  ['CON', 'con-bot'],
])('creates %j in the folder %j', async (name, id) => {
  const { api } = await testWorkspace();
  const response = await api('POST', '/bots', { name });
  expect([response.status, await response.json()]).toMatchObject([201, { id, name, errors: 0 }]);
  expect((await api('GET', `/bots/${encodeURIComponent(id)}/files`)).status).toBe(200);
});

it('creates a bot from each example, under the name given', async () => {
  const { api } = await testWorkspace();
  const { examples } = await (await api('GET', '/examples')).json();
  expect(examples.map(({ id }) => id)).toContain('corner-shop');
  for (const { id } of examples) {
    const bot = await (await api('POST', '/bots', { name: 'Mine', example: id })).json();
    expect(bot).toMatchObject({ name: 'Mine', errors: 0 });
  }
  expect((await api('POST', '/bots', { name: 'Mine', example: '..' })).status).toBe(404);
});

it('duplicates documents and comments, and changes only the name', async () => {
  const { api, dir } = await testWorkspace({ ...manual, 'bot.yaml': '# Ours\nname: Demo # for now\n' });
  const { id } = await (await api('POST', '/bots/demo/duplicate')).json();
  const expected = new Map(contentsOfFolder(join(dir, 'demo')));
  expected.set('bot.yaml', Buffer.from('# Ours\nname: Demo copy # for now\n'));
  expect(contentsOfFolder(join(dir, id))).toEqual(expected);
});

it('exports a zip that imports to the same bytes, without hidden files or links', async () => {
  const { api, dir } = await testWorkspace({ ...manual, '.env': 'KEY=secret' });
  symlinkSync(join(temporaryFolder({ secret: 's' }), 'secret'), join(dir, 'demo/link.txt'));
  const response = await api('GET', '/bots/demo/export');
  expect(response.headers.get('content-disposition')).toBe('attachment; filename="demo.zip"');
  const zip = new Uint8Array(await response.arrayBuffer());
  expect(Object.keys(unzipSync(zip))).toEqual([
    'demo/bot.yaml',
    'demo/contexts/main.yaml',
    'demo/knowledge/faq/documents/manual.pdf',
  ]);

  expect(await (await api('POST', '/bots/import', zip)).json()).toMatchObject({ id: 'demo-2' });
  expect(contentsOfFolder(join(dir, 'demo-2'))).toEqual(contentsOfFolder(join(dir, 'demo')));
});

it('imports a bot zipped without its folder, and drops what archivers add', async () => {
  const { api, dir } = await testWorkspace();
  const zip = zipSync({ 'bot.yaml': settings, '__MACOSX/._bot.yaml': settings, '.git/config': settings });
  expect(await (await api('POST', '/bots/import', zip)).json()).toMatchObject({ id: 'from-a-zip' });
  expect(readdirSync(join(dir, 'from-a-zip'))).toEqual(['bot.yaml']);
});

it.each([
  ['no bot', { 'a.txt': settings }, 'not_a_bot'],
  ['two bots', { 'a/bot.yaml': settings, 'b/bot.yaml': settings }, 'not_a_bot'],
  ['a way out', { 'bot.yaml': settings, '../out.txt': settings }, 'invalid_zip'],
  ['a file in place of a folder', { 'bot.yaml': settings, 'bot.yaml/a': settings }, 'invalid_path'],
])('refuses a zip with %s and leaves nothing behind', async (_name, files, code) => {
  const { api, dir } = await testWorkspace();
  expect((await (await api('POST', '/bots/import', zipSync(files))).json()).error.code).toBe(code);
  expect(readdirSync(dir).sort()).toEqual(['.repartee', 'demo']);
});

it('moves a deleted bot to the trash and forgets its rows', async () => {
  const { api, workspace } = await testWorkspace();
  const db = await workspace.database();
  await sql`insert into match_decisions values ('demo', '', ''), ('other', '', '')`.execute(db);

  await api('DELETE', '/bots/demo');
  expect((await api('GET', '/bots/demo/files')).status).toBe(404);
  const trash = join(workspace.stateDir, 'trash');
  expect(readFileSync(join(trash, readdirSync(trash)[0], 'bot.yaml'), 'utf8')).toContain('Demo');
  expect((await sql`select bot from match_decisions`.execute(db)).rows).toEqual([{ bot: 'other' }]);
});

it('finds no bot outside the workspace, by name or by link', async () => {
  const { api, dir } = await testWorkspace();
  const outside = temporaryFolder({ 'bot.yaml': 'name: Outside' });
  symlinkSync(outside, join(dir, 'linked'));
  for (const id of ['linked', `../${outside.split('/').pop()}`, outside, '.repartee', 'demo/.']) {
    expect((await api('GET', `/bots/${encodeURIComponent(id)}/files`)).status).toBe(404);
  }
  expect((await (await api('GET', '/bots')).json()).bots).toHaveLength(1);
});

it('serves a workspace that is one bot, and will not delete it', async () => {
  const { dir } = await testWorkspace();
  const app = createApp(new Workspace(join(dir, 'demo')));
  expect(await (await app.request('/api/v1/bots')).json()).toMatchObject({
    single: true,
    bots: [{ id: 'demo' }],
  });
  const response = await app.request('/api/v1/bots/demo', { method: 'DELETE' });
  expect((await response.json()).error.code).toBe('single_bot');
});
