import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Hono } from 'hono';
import { describe, expect, it } from 'vitest';
import { createApp } from '../../app/http/app';
import { publishForTest } from '../../services/releases/test-support/publish';
import { temporaryFolder, testWorkspace, writeFiles } from '../../test-support/workspace';
import { widgetScript } from './script';

async function published(settings: object) {
  const made = await testWorkspace({ 'bot.yaml': JSON.stringify(settings) });
  await publishForTest(made.workspace);
  const served = createApp(made.workspace, { studio: false });
  return { ...made, page: (bot = 'demo') => served.request(`https://bots.example.com/chat/${bot}`) };
}

it('serves the script packed, and not again to a browser that has it', async () => {
  const app = new Hono().get('/', widgetScript(join(temporaryFolder({ 'w.js': '"Ёж"' }), 'w.js')));
  const packed = await app.request('/', { headers: { 'accept-encoding': 'gzip' } });
  expect(gunzipSync(await packed.arrayBuffer()).toString()).toBe('"Ёж"');
  expect(await (await app.request('/')).text()).toBe('"Ёж"');
  expect((await app.request('/', { headers: { 'if-none-match': packed.headers.get('etag') } })).status).toBe(
    304,
  );
});

describe('the chat page', () => {
  it("keeps the bot's words as text, and lets only its sites frame it", async () => {
    const origins = ['https://*.example.com', 'https://bücher.example:*', 'https://a;sandbox'];
    const { page } = await published({ name: '"></title><script>x', web: { origins } });
    const response = await page();
    const html = await response.text();
    expect(html).toContain('<title>&quot;&gt;&lt;/title&gt;&lt;script&gt;x</title>');
    expect(html.match(/<script/g)).toHaveLength(1);
    expect(response.headers.get('content-security-policy')).toMatch(
      /; frame-ancestors 'self' https:\/\/\*\.example\.com https:\/\/xn--bcher-kva\.example:\*$/,
    );
  });

  it.each([{ widget: { page: false } }, { web: { require_key: true } }])(
    'is as missing with %j as for a bot that does not exist',
    async (settings) => {
      const { page } = await published(settings);
      const [off, unknown] = [await page(), await page('nobody')];
      expect([off.status, unknown.status]).toEqual([404, 404]);
      expect(await off.text()).toBe(await unknown.text());
    },
  );
});

it('tells the studio what visitors see, which an edit of the draft does not change', async () => {
  const { api, dir, workspace } = await testWorkspace({ 'bot.yaml': 'widget: { title: Old }' });
  const read = async () => (await api('GET', '/bots/demo/widget')).json();
  expect(await read()).toEqual({ origin: 'http://localhost', live: null });
  await publishForTest(workspace);
  writeFiles(dir, { 'demo/bot.yaml': 'widget: { title: Newer }' });
  expect((await read()).live).toMatchObject({ release: 1, look: { widget: { title: 'Old' } } });
});
