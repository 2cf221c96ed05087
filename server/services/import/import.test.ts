import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { testWorkspace } from '../../test-support/workspace';
import { readBot } from './read-bot';

const HOOK = 'https://hooks.example/leads';
const typebot = JSON.stringify({
  name: 'Café',
  events: [{ type: 'start', outgoingEdgeId: 'e' }],
  edges: [{ id: 'e', to: { groupId: 'g' } }],
  groups: [
    {
      id: 'g',
      title: 'Hello',
      blocks: [
        { id: '1', type: 'text', content: { plainText: 'Déjà vu, à bientôt' } },
        { id: '2', type: 'Webhook', options: { webhook: { url: HOOK } } },
      ],
    },
  ],
});

const bytes = (data) => (typeof data === 'string' ? Buffer.from(data) : data);
const mapped = (files, convert) => Object.entries(files).map(([path, data]) => [path, convert(bytes(data))]);
const zip = (files) => zipSync(Object.fromEntries(mapped(files, (data) => data)));
const read = (files) => readBot('upload', new Map(mapped(files, (data) => () => data)));

function form(files, confirm = []) {
  const body = new FormData();
  for (const [path, data] of Object.entries(files)) body.append('files', new File([data], path));
  for (const url of confirm) body.append('confirm', url);
  return body;
}

it.each([
  ['a byte-order mark', { 'bot.json': `\uFEFF${typebot}` }],
  ['UTF-16', { 'bot.txt': Buffer.from(`\uFEFF${typebot}`, 'utf16le') }],
  ['a code page', { 'bot.json': Buffer.from(typebot, 'latin1') }],
  ["the API's wrapper", { 'bot.json': `{"typebot": ${typebot}}` }],
  [
    'a zip from a Mac',
    { export: zip({ 'a/b/bot.json': typebot, '__MACOSX/a/b/._bot.json': typebot, 'a/notes.json': '{' }) },
  ],
  ['a folder with a zip', { LICENSE: 'x', 'bot.zip': zip({ 'bot.json': typebot }) }],
])('reads %s like a clean file', async (_, files) => {
  expect((await read(files)).contents).toEqual((await read({ 'bot.json': typebot })).contents);
});

it.each([
  [{ 'app.yml': 'kind: app\napp: { mode: chat }' }, /app.yml is a Dify app, which cannot be imported/],
  [{ 'x.zip': zip({ 'agent.json': '{"startFlow": "a", "defaultLanguageCode": "en"}' }) }, /Dialogflow CX/],
  [{ 'bot.json': typebot.slice(0, 80) }, /bot.json cannot be read/],
  [{ 'bot.json': '{"groups": [{"blocks": 5}], "edges": []}' }, /damaged Typebot export, at groups.0/],
  [{ 'a.json': typebot, 'b.json': typebot }, /several bots here: a.json and b.json/],
  [{ 'a/bot.json': typebot, 'b/bot.json': typebot }, /several bots here: a and b/],
  [{ 'photo.png': Buffer.from([137, 80, 78, 71, 0, 0]) }, /No bot was found in photo.png/],
  [{ 'x.zip': zip({ '../bot.json': typebot }) }, /refused/],
  [{ 'x.zip': zip({ 'y.zip': zip({ 'bot.json': typebot }) }) }, /No bot was found/],
])('refuses with the cause: %#', async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});

it('previews an import with nothing stored, and then makes the bot with the addresses confirmed', async () => {
  const { api, dir } = await testWorkspace();
  const files = { 'export/bot.json': typebot, 'export/README': 'x' };
  expect(await (await api('POST', '/imports/preview', form(files))).json()).toMatchObject({
    format: 'typebot',
    name: 'Café',
    addresses: [{ url: HOOK, confirmed: false }],
  });
  expect(existsSync(join(dir, 'café'))).toBe(false);
  expect((await (await api('POST', '/imports', form(files))).json()).bot).toMatchObject({
    id: 'café',
    errors: 0,
    warnings: 1,
  });
  expect((await (await api('POST', '/imports', form(files, [HOOK]))).json()).bot).toMatchObject({
    id: 'café-2',
    warnings: 0,
  });
});

it('takes a bot of our own as it is', async () => {
  const { api, dir } = await testWorkspace({ 'knowledge/docs/documents/export.json': typebot });
  const exported = new Uint8Array(await (await api('GET', '/bots/demo/export')).arrayBuffer());
  const { bot, report } = await (await api('POST', '/imports', form({ 'demo.zip': exported }))).json();
  expect([bot.id, report.format]).toEqual(['demo-2', 'repartee']);
  expect(readFileSync(join(dir, 'demo-2/knowledge/docs/documents/export.json'), 'utf8')).toBe(typebot);
});
