import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { messagesOf, testWorkspace } from '../../../test-support/workspace';
import { column, makePdf } from '../documents/test-support/make-pdf';
import { settingsOf } from '../index-file';
import { knowledgeOf } from '../knowledge';
import { syncSite } from './sync-site';
import { page, startLocalSite } from './test-support/local-site';

const INDEX = '/bots/demo/knowledge/docs';

async function localSite() {
  const site = await startLocalSite();
  onTestFinished(site.close);
  return site;
}

async function setUp() {
  const [site, other, { api, runtime }] = await Promise.all([localSite(), localSite(), testWorkspace()]);
  await api('PUT', '/settings/allowed-addresses', { addresses: [site.host, other.host] });
  const last = async (route, path, options) => {
    const messages = [];
    const response = await api('POST', INDEX + route, { url: site.url + path, ...options });
    for await (const each of messagesOf(response)) messages.push(each);
    const message = messages.at(-1);
    return JSON.parse(JSON.stringify(message.result ?? message.error).replaceAll(site.url, ''));
  };
  const sync = (path = '/', options = {}) => last('/site', path, options);
  const find = (path = '/', options = {}) => last('/site/pages', path, options);
  const texts = async () =>
    (await knowledgeOf(runtime).open('docs')).store.documents.map(({ text }) => text).join();
  const asked = () => site.requests.map(({ path }) => path);
  const sitemap = (kind, ...paths) => {
    const entries = paths
      .map((path) => `<${kind}><loc> ${new URL(path, site.url)} </loc></${kind}>`)
      .join('');
    return kind === 'url'
      ? `<?xml version="1.0"?><urlset>${entries}</urlset>`
      : `<sitemapindex>${entries}</sitemapindex>`;
  };
  return { site, other, api, runtime, sync, find, texts, asked, sitemap };
}

describe('adding a site', () => {
  it('shows the pages, adds the chosen ones without fetching them again, and cites their addresses', async () => {
    const { site, api, runtime, find, sync } = await setUp();
    expect(await find()).toMatchObject({
      pages: [{ url: '/', title: 'Fell Outdoors' }, { url: '/returns' }, { url: '/delivery' }],
      missed: [{ url: '/staff', reason: expect.stringContaining('robots.txt') }],
    });
    expect(knowledgeOf(runtime).names()).toEqual([]);
    expect((await sync('/', { just_found: true, skip: [`${site.url}/delivery`] })).added).toEqual([
      '/',
      '/returns',
    ]);
    expect(site.requests.filter(({ path }) => path === '/returns')).toHaveLength(1);
    const answer = await (await api('POST', `${INDEX}/ask`, { question: 'Can boots be returned?' })).json();
    expect(answer.citations[0].sources[0].url).toBe(`${site.url}/returns`);
  });

  it('never asks for what robots.txt forbids or another site has, even through a redirect', async () => {
    const { site, other, sync, asked } = await setUp();
    site.pages['/'] = page(
      'Home',
      'Welcome.',
      '/in',
      '/out',
      `${other.url}/returns`,
      '/draft',
      '/copy',
      '/logo.png',
    );
    Object.assign(site.pages, {
      '/in': { to: '/staff' },
      '/out': { to: other.url },
      '/draft': `${page('Draft', 'Soon.')}<meta name="robots" content="noindex">`,
      '/copy': site.pages['/'],
    });
    const { added, missed } = await sync();
    expect(added).toEqual(['/']);
    expect(missed.map(({ url }) => url)).toEqual(['/in', '/out', '/draft', '/copy']);
    expect(asked()).not.toContain('/staff');
    expect(other.requests).toEqual([]);
  });

  it('keeps below the address, but for linked files, and to the number of pages', async () => {
    const { site, sync, find } = await setUp();
    Object.assign(site.pages, {
      '/help': page('Help', 'Ask us.', '/returns', '/helpers', '/files/terms.pdf', '/help/a', '/help/b'),
      '/help/a': page('A', 'First.'),
      '/help/b': page('B', 'Second.'),
      '/files/terms.pdf': makePdf([column(['Our terms.'])]),
    });
    expect((await find('/help')).pages).toHaveLength(4);
    expect(await sync('/help', { max_pages: 3 })).toMatchObject({
      added: ['/help', '/files/terms.pdf', '/help/a'],
      beyondLimit: 1,
    });
  });

  it('takes just what a sitemap lists, through an index and gzip', async () => {
    const { site, other, sync, sitemap } = await setUp();
    site.pages['/all.xml'] = sitemap('sitemap', '/a.xml.gz', '/all.xml');
    site.pages['/a.xml.gz'] = gzipSync(sitemap('url', '/returns', '/delivery', `${other.url}/`));
    expect((await sync('/all.xml')).added).toEqual(['/returns', '/delivery']);
    site.pages['/a.xml.gz'] = 500;
    expect(await sync('/all.xml')).toMatchObject({ removed: [], unchanged: 2 });
    site.pages['/a.xml.gz'] = gzipSync(sitemap('url', '/returns'));
    expect((await sync('/all.xml')).removed).toMatchObject([{ url: '/delivery' }]);
  });

  it('finds a page that only the sitemap names', async () => {
    const { site, sync, sitemap } = await setUp();
    Object.assign(site.pages, { '/sitemap.xml': sitemap('url', '/lone'), '/lone': page('Lone', 'Here.') });
    expect((await sync()).added).toContain('/lone');
  });

  it('names the cause when the site cannot be read', async () => {
    const { site, api, sync, asked } = await setUp();
    expect((await sync('/staff')).message).toContain('robots.txt forbids');
    site.pages['/robots.txt'] = 503;
    expect((await sync()).message).toContain('status 503');
    expect(asked()).not.toContain('/');
    await api('PUT', '/settings/allowed-addresses', { addresses: [] });
    expect((await sync()).code).toBe('address_refused');
  });

  it('changes nothing when it is cancelled', async () => {
    const { site, runtime, asked } = await setUp();
    const controller = new AbortController();
    const adding = syncSite(
      runtime,
      'docs',
      { url: site.url },
      { signal: controller.signal, onProgress: () => controller.abort() },
    );
    await expect(adding).rejects.toThrow();
    expect(knowledgeOf(runtime).names()).toEqual([]);
    expect(asked()).not.toContain('/delivery');
  });
});

describe('refreshing a site', () => {
  it('fetches what changed, says what was removed, and keeps a page that only failed', async () => {
    const { site, sync, texts } = await setUp();
    await sync();
    site.sent.length = 0;
    site.pages['/returns'] = page('Returns', 'Boots can be returned within 60 days.', '/new');
    Object.assign(site.pages, { '/new': page('New', 'Stoves are in.'), '/delivery': 500 });
    expect(await sync()).toMatchObject({ added: ['/new'], changed: ['/returns'], removed: [], unchanged: 1 });
    expect(site.sent).toEqual(['/robots.txt', '/returns', '/new']);
    expect(await texts()).toMatch(/islands.*60 days/s);

    site.pages['/delivery'] = 404;
    site.pages['/new'] += '<script>token = 7</script>';
    expect(await sync()).toMatchObject({
      changed: [],
      removed: [{ url: '/delivery', reason: expect.stringContaining('404') }],
    });
    expect(await texts()).not.toContain('islands');
  });

  it('does not bring back a page that was deleted, and forgets a site whose folder was', async () => {
    const { api, runtime, sync } = await setUp();
    const { site } = await sync();
    await api('POST', `${INDEX}/remove`, { names: [`${site}/returns.html`] });
    expect(await sync()).toMatchObject({ added: [], unchanged: 2 });
    await api('POST', `${INDEX}/remove`, { names: [site] });
    expect(settingsOf(runtime, 'docs')).toMatchObject({ sites: {}, documents: {} });
    expect(runtime.files.get('knowledge/docs/index.yaml')).not.toContain(site);
  });
});
