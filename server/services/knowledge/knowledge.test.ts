import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { search } from '@repartee/shared/retrieval/search';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sendJson, startMockServer } from '../../base/outbound/test-support/mock-server';
import { Workspace } from '../../core/workspace/workspace';
import { type Files, testWorkspace, writeFiles } from '../../test-support/workspace';
import { makeZip } from './documents/test-support/make-office';
import { knowledgeOf } from './knowledge';
import { servingStore } from './serving';

const INDEX = '/bots/demo/knowledge/docs';

async function setUp(files: Files = {}, env = {}) {
  const { api, runtime, dir } = await testWorkspace(files, env);
  const knowledge = knowledgeOf(runtime);
  const put = (name: string, data: string | Uint8Array) =>
    api('PUT', `${INDEX}/file?name=${encodeURIComponent(name)}`, Buffer.from(data));
  const settled = async () => {
    const indexer = await knowledge.indexer('docs');
    await indexer.idle();
    return indexer.status().files;
  };
  const texts = async (from = knowledge) => (await from.open('docs')).store.documents.map(({ text }) => text);
  const cached = () => {
    const { dir } = knowledge.cacheOf('docs');
    return new Map(
      readdirSync(dir).map((name) => [join(dir, name), readFileSync(join(dir, name), 'latin1')]),
    );
  };
  const restart = async () => {
    await runtime.close();
    const workspace = new Workspace(dir, { env });
    onTestFinished(() => workspace.close());
    return knowledgeOf(await workspace.bot('demo'));
  };
  return { api, runtime, knowledge, put, settled, texts, cached, restart };
}

async function withEmbeddings(modelSettings = '') {
  const model = { isSilent: false, quota: Infinity, embedded: [] as string[] };
  const server = await startMockServer(({ json }, response) => {
    if (model.isSilent) return;
    if (model.quota-- <= 0) return sendJson(response, { error: 'Out of credit' }, 402);
    model.embedded.push(...json.input);
    sendJson(response, {
      data: json.input.map((text, index) => ({ index, embedding: [1, text.length] })),
      usage: { prompt_tokens: 1 },
    });
  });
  onTestFinished(server.close);
  const files = {
    'bot.yaml': `format: 1\nname: Demo\nmodels:\n  embed: { provider: openai, model: small${modelSettings} }\n`,
    'knowledge/docs/index.yaml': 'vectors: { method: provider, model: embed }\n',
  };
  return { model, ...(await setUp(files, { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: server.url })) };
}

describe('an index', () => {
  it('takes the good files and names the cause for the bad one', async () => {
    const { put, settled, texts } = await setUp();
    const response = await put(
      'all.zip',
      makeZip({ 'a.txt': 'Apples', 'b/c.json': '{', 'd.gif': 'x', '__MACOSX/._a.txt': 'x' }),
    );
    expect(await response.json()).toEqual({ added: ['a.txt', 'b/c.json'], skipped: ['d.gif'], failed: [] });
    expect(await settled()).toMatchObject([
      { state: 'ready', chunks: 1 },
      { state: 'failed', problem: { code: 'bad_json' } },
    ]);
    expect(await texts()).toEqual(['Apples']);
  });

  it('keeps nothing of a replaced or deleted file, or of a deleted index', async () => {
    const { api, knowledge, put, texts, cached } = await setUp();
    await put('a.txt', 'Apples');
    await put('b.txt', 'Beans');
    await texts();
    expect([...cached().values()].join()).toMatch(/Apples/);
    await put('a.txt', 'Apricots');
    await api('POST', `${INDEX}/remove`, { names: ['b.txt'] });
    expect(await texts()).toEqual(['Apricots']);
    expect([...cached().values()].join()).not.toMatch(/Apples|Beans|b\.txt/);
    await api('DELETE', INDEX);
    expect(existsSync(knowledge.cacheOf('docs').dir)).toBe(false);
  });

  it('stops answering from a deleted file before it has been built again', async () => {
    const { knowledge, texts } = await setUp({
      'knowledge/docs/documents/a.txt': 'Red apples',
      'knowledge/docs/documents/b.txt': 'Green apples',
    });
    await texts();
    const indexer = await knowledge.indexer('docs');
    await knowledge.folder('docs').remove('a.txt');
    indexer.refresh();
    indexer.changedAt = 0;
    const store = await servingStore(indexer);
    const { hits } = await search([{ name: 'docs', settings: indexer.settings, store }], 'red apples', {
      top: 2,
    });
    expect([store.size, hits.map(({ document }) => document)]).toEqual([2, ['b.txt']]);
  });

  it('waits for the rest of a first index, and does not answer from half of it', async () => {
    const { knowledge, put, texts } = await setUp({ 'knowledge/docs/documents/a.txt': 'Apples' });
    await texts();
    const indexer = await knowledge.indexer('docs');
    indexer.build.record.isPartial = true;
    await put('b.txt', 'Beans');
    indexer.changedAt = 0;
    expect((await servingStore(indexer)).documents.map(({ text }) => text)).toEqual(['Apples', 'Beans']);
    expect(indexer.build.record.isPartial).toBe(false);
  });

  it('reopens from its cache, and follows what changed while it was closed', async () => {
    const { runtime, texts, cached, restart } = await setUp({ 'knowledge/docs/documents/a.txt': 'Apples' });
    await texts();
    // Text changed in the cache comes back only if nothing is read or built again.
    for (const [path, content] of cached())
      writeFileSync(path, content.replaceAll('Apples', 'Cached'), 'latin1');
    expect(await texts(await restart())).toEqual(['Cached']);
    writeFiles(runtime.dir, { 'knowledge/docs/documents/a.txt': 'Apricots' });
    expect(await texts(await restart())).toEqual(['Apricots']);
  });

  it('mends a cache that is damaged, or cleared while it runs', async () => {
    const { runtime, put, texts, cached, restart } = await setUp();
    await put('a.txt', 'Apples');
    await texts();
    rmSync(runtime.cacheDir, { recursive: true });
    await put('b.txt', 'Beans');
    expect(await texts()).toEqual(['Apples', 'Beans']);
    for (const path of cached().keys()) if (!path.includes('ledger')) writeFileSync(path, 'rubbish');
    expect(await texts(await restart())).toEqual(['Apples', 'Beans']);
  });

  it('keeps its last good settings while index.yaml is broken', async () => {
    const { runtime, knowledge } = await setUp({ 'knowledge/docs/index.yaml': 'chunk: { size: 50 }' });
    await knowledge.open('docs');
    await runtime.write(new Map([['knowledge/docs/index.yaml', 'chunk: {']]));
    expect((await knowledge.open('docs')).settings.chunk.size).toBe(50);
  });

  it('filters by the tags of a file, and opens a record by its id', async () => {
    const { api } = await setUp({
      'knowledge/docs/index.yaml': 'documents:\n  b.jsonl: { tags: [green] }',
      'knowledge/docs/documents/a.jsonl': '{"id":1,"text":"Red apples"}',
      'knowledge/docs/documents/b.jsonl': '{"id":1,"text":"Green apples"}',
    });
    const answer = await (await api('POST', `${INDEX}/ask`, { question: 'apples', tags: ['green'] })).json();
    expect(answer.hits.map(({ text }) => text)).toEqual(['Green apples']);
    expect(await (await api('GET', `${INDEX}/document?id=1&quote=Green`)).json()).toMatchObject({
      file: 'b.jsonl',
    });
  });

  it.each(['../../../bot.yaml', '/a.txt', '.env'])('refuses a file named %s', async (name) => {
    const { put, knowledge } = await setUp();
    expect(await (await put(name, 'x')).json()).toMatchObject({ error: { code: 'invalid_path' } });
    expect(knowledge.names()).toEqual([]);
  });
});

describe('embedding', () => {
  it('is done again only for the records that changed', async () => {
    const { model, api, put, settled, restart, texts } = await withEmbeddings();
    await put('a.txt', 'Apples');
    await put('b.jsonl', '{"id":1,"text":"Beans"}\n{"id":2,"text":"Corn"}');
    await settled();
    await put('a.txt', 'Apples');
    await put('b.jsonl', '{"id":1,"text":"Beans"}\n{"id":2,"text":"Cress"}');
    await settled();
    await api('PATCH', INDEX, { name: 'other' });
    await api('PATCH', '/bots/demo/knowledge/other', { name: 'docs' });
    await texts(await restart());
    expect(model.embedded.toSorted()).toEqual(['Apples', 'Beans', 'Corn', 'Cress']);
  });

  it('keeps the batches that were finished before a failure', async () => {
    const { model, api, put, settled } = await withEmbeddings();
    model.quota = 1;
    await put(
      'a.jsonl',
      Array.from({ length: 100 }, (_, id) => JSON.stringify({ id, text: `Item ${id}` })).join('\n'),
    );
    expect(await settled()).toMatchObject([{ state: 'failed' }]);
    model.quota = Infinity;
    await api('POST', `${INDEX}/jobs`, { action: 'retry' });
    expect(await settled()).toMatchObject([{ state: 'ready' }]);
    expect(model.embedded).toHaveLength(100);
  });

  it('fails in bounded time with a reason, leaves the words searchable, and can be retried', async () => {
    const { model, api, put, settled, texts } = await withEmbeddings(', timeout: 0.3');
    model.isSilent = true;
    await put('a.txt', 'Apples');
    expect(await settled()).toMatchObject([
      { state: 'failed', problem: { message: expect.stringContaining('0.3 s') } },
    ]);
    expect(await texts()).toEqual(['Apples']);
    model.isSilent = false;
    await expect
      .poll(
        async () => {
          await api('POST', `${INDEX}/jobs`, { action: 'retry' });
          return settled();
        },
        { timeout: 20_000 },
      )
      .toMatchObject([{ state: 'ready' }]);
  });
});

describe('a web address', () => {
  const serve = async () => {
    const site = await startMockServer(({ path }, response) =>
      response
        .writeHead(path === '/gone' ? 404 : 200, { 'content-type': 'text/html; charset=windows-1251' })
        .end(Buffer.from('c4e0', 'hex')),
    );
    onTestFinished(site.close);
    return site;
  };

  it('is kept as a file, with its address and its encoding', async () => {
    const site = await serve();
    const { api, knowledge } = await setUp({}, { REPARTEE_ALLOW: site.host });
    await api('POST', `${INDEX}/url`, { url: `${site.url}/help/returns#top` });
    expect((await knowledge.open('docs')).store.documents).toMatchObject([
      { id: '127.0.0.1-help-returns.html', text: 'Да', url: `${site.url}/help/returns` },
    ]);
    expect(await (await api('POST', `${INDEX}/url`, { url: `${site.url}/gone` })).text()).toContain(
      'status 404',
    );
  });

  it('is not fetched from this machine unless the operator allows it', async () => {
    const site = await serve();
    const { api } = await setUp();
    expect((await api('POST', `${INDEX}/url`, { url: site.url })).ok).toBe(false);
    expect(site.requests).toEqual([]);
  });
});
