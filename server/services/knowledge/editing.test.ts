import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mockServer } from '../../base/outbound/test-support/mocks';
import { messagesOf, testWorkspace } from '../../test-support/workspace';
import { column, makePdf } from './documents/test-support/make-pdf';
import { knowledgeOf } from './knowledge';
import { checkCorrections } from './stale-corrections';

const INDEX = '/bots/demo/knowledge/docs';
const PRICES = 'The tent costs $90.\n\nThe café opens at nine.';

async function setUp(settings = '{}', files = {}, env = {}) {
  const { api, runtime } = await testWorkspace(
    { 'knowledge/docs/index.yaml': settings, 'knowledge/docs/documents/a.md': PRICES, ...files },
    env,
  );
  const knowledge = knowledgeOf(runtime);
  const texts = async () => (await knowledge.open('docs')).store.documents.map(({ text }) => text);
  const get = async (path) => (await api('GET', INDEX + path)).json();
  const put = (text, query = '') => api('PUT', `${INDEX}/file?name=a.md${query}`, Buffer.from(text));
  const statuses = async () => (await knowledge.indexer('docs')).status().files;
  return { api, runtime, knowledge, texts, get, put, statuses };
}

describe('a correction', () => {
  const settings = 'documents:\n  a.md:\n    corrections: [{ find: costs $90, replace: costs $70 }]\n';

  it('is a warning of check and of the studio, at its line, once its text has gone', async () => {
    const { api, runtime, put } = await setUp(settings);
    expect(await checkCorrections(runtime)).toEqual([]);
    await put(PRICES.replace('$90', '$95'));
    expect(await checkCorrections(runtime)).toMatchObject([
      { severity: 'warning', code: 'stale_correction', file: 'knowledge/docs/index.yaml', line: 3 },
    ]);
    const { problems } = await (await api('GET', '/bots/demo/problems')).json();
    expect(problems).toEqual(expect.arrayContaining(await checkCorrections(runtime)));
  });

  it('outlives the cache and a new version of the file, and says when its text has gone', async () => {
    const { knowledge, texts, put, statuses } = await setUp(settings);
    expect(await texts()).toEqual([PRICES.replace('$90', '$70')]);
    rmSync(knowledge.cacheOf('docs').dir, { recursive: true });
    await put('New! The tent costs $90.');
    expect(await texts()).toEqual(['New! The tent costs $70.']);
    await put('The tent costs $900.');
    expect(await texts()).toEqual(['The tent costs $900.']);
    expect(await statuses()).toMatchObject([
      { stale: [0], warnings: [expect.stringContaining('"costs $90"')] },
    ]);
  });

  it('is undone by taking it out of the settings', async () => {
    const { runtime, knowledge, texts } = await setUp(settings);
    await texts();
    await runtime.write(new Map([['knowledge/docs/index.yaml', '{}']]));
    await knowledge.refresh();
    expect(await texts()).toEqual([PRICES]);
  });
});

it('keeps a document that is switched off out of the index, also when it is replaced, and still shows it', async () => {
  const { texts, get, put, statuses } = await setUp('documents: { a.md: { enabled: false } }');
  await put('The tent is gone.');
  expect(await texts()).toEqual([]);
  expect(await statuses()).toMatchObject([{ state: 'off', chunks: 0 }]);
  expect((await get('/document?file=a.md')).document.text).toBe('The tent is gone.');
});

it('refuses an edit that was made from an older version of the file', async () => {
  const { api, put, texts } = await setUp();
  const revision = JSON.parse((await api('GET', `${INDEX}/file?name=a.md`)).headers.get('etag'));
  const saves = await Promise.all(['Mine', 'Yours'].map((text) => put(text, `&revision=${revision}`)));
  expect(saves.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await texts()).toEqual([saves[0].ok ? 'Mine' : 'Yours']);
});

it('finds the chunks that hold every word, whatever the case and accents', async () => {
  const { get } = await setUp('chunk: { size: 25, overlap: 0 }');
  expect(await get('/chunks?q=NINE+cafe')).toMatchObject({
    total: 1,
    chunks: [{ document: 'a.md', text: 'The café opens at nine.' }],
  });
  expect((await get('/chunks?q=tent+nine')).total).toBe(0);
});

it("draws a PDF's page", async () => {
  const { api } = await setUp('{}', { 'knowledge/docs/documents/b.pdf': makePdf([column(['Hello'])]) });
  const response = await api('GET', `${INDEX}/page?name=b.pdf&page=1`);
  expect(Buffer.from(await response.arrayBuffer()).toString('latin1', 1, 4)).toBe('PNG');
  expect((await api('GET', `${INDEX}/page?name=b.pdf&page=2`)).status).toBe(404);
});

it('searches and evaluates without the answering model, and keeps the evaluation with its index', async () => {
  const provider = await mockServer((_, response) => response.writeHead(400).end());
  const { api, get } = await setUp(
    '{}',
    { 'bot.yaml': 'format: 1\nname: Demo\nmodels:\n  default: { provider: openai, model: small }\n' },
    { OPENAI_API_KEY: 'test-key', OPENAI_BASE_URL: provider.url },
  );
  const question = 'What does the tent cost?';
  expect((await (await api('POST', `${INDEX}/ask`, { question, quote: true })).json()).answer).toContain(
    '$90',
  );
  const run = { questions: [{ question, document: 'a.md' }], quote: true, set: 'main' };
  for await (const { type } of messagesOf(await api('POST', `${INDEX}/evaluate`, run)))
    expect(type).not.toBe('error');
  expect(provider.requests).toEqual([]);

  const { evaluations } = await get('/evaluations');
  expect(evaluations).toMatchObject([{ set: 'main', isQuoted: true, summary: { hitRate: 1 } }]);
  await api('PATCH', INDEX, { name: 'shop' });
  const kept = `/bots/demo/knowledge/shop/evaluations/${evaluations[0].id}`;
  expect((await (await api('GET', kept)).json()).rows).toMatchObject([{ retrieval: { rank: 1 } }]);
  await api('DELETE', '/bots/demo/knowledge/shop');
  expect((await api('GET', kept)).status).toBe(404);
});
