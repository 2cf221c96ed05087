import { deserialize, serialize } from 'node:v8';
import { describe, expect, it } from 'vitest';
import { buildKey, type IndexSettingsInput, indexSettings } from '../bot/schema/knowledge-index';
import { mockModels } from '../models/test-support/mock-models';
import { buildIndex } from './build';
import { warningsOf } from './result';
import { type SearchOptions, search } from './search';
import { fuse } from './stages/fuse';
import { repairPermutation } from './stages/rank-gpt';
import { type KnowledgeIndex, openIndex } from './store';
import { enrichedIndexOf, indexOf } from './test-support/indexes';
import { thresholdFrom } from './threshold';

const DOCUMENTS = [
  { id: 'boots', text: 'Boots can be returned within 30 days.', tags: ['Product:::Boots', 'region:::uk'] },
  { id: 'tents', text: 'Tents can be returned within 60 days.', tags: ['product:::tents', 'region:::uk'] },
  { id: 'wax', text: 'Beeswax keeps leather boots supple.', tags: ['product:::boots'] },
  { id: 'hives', text: 'Our beeswax comes from local hives.' },
];

async function names(index: KnowledgeIndex, question: string, options?: SearchOptions) {
  return (await search([index], question, options)).hits.map(({ document }) => document);
}
const found = (settings: IndexSettingsInput, question: string, options?: SearchOptions) =>
  names(indexOf(DOCUMENTS, settings), question, options);

describe('an index', () => {
  it('gives the same results after being saved, or moved to another thread', async () => {
    const settings = indexSettings();
    const data = buildIndex(DOCUMENTS, settings);
    const copies = [deserialize(serialize(data)), structuredClone(data)];
    const { hits } = await search([indexOf(DOCUMENTS)], 'return boots');
    for (const copy of copies) {
      expect(
        (await search([{ name: 'handbook', settings, store: openIndex(copy) }], 'return boots')).hits,
      ).toEqual(hits);
    }
  });

  it('needs a new build only for settings that shape it', () => {
    const keyOf = (given: IndexSettingsInput) => buildKey(indexSettings(given));
    expect(keyOf({ keywords: { k1: 2 }, rerank: { top_n: 1 }, vectors: { search: 'binary' } })).toBe(
      keyOf({}),
    );
    expect(keyOf({ chunk: { size: 500 } })).not.toBe(keyOf({}));
  });

  it('gives the top N whatever its own limits, and nothing when empty', async () => {
    const strict = { rerank: { top_n: 1, top_k: 1, threshold: 1 } };
    expect(await found(strict, 'hives')).toEqual([]);
    expect(await found(strict, 'hives', { top: 3 })).toEqual([
      'hives',
      expect.any(String),
      expect.any(String),
    ]);
    expect(await names(indexOf({}), 'hives', { top: 3 })).toEqual([]);
    expect(await names(indexOf({ marks: '?!' }), 'hives')).toEqual([]);
  });

  it('leaves out chunks that are no longer present', async () => {
    const index = indexOf(DOCUMENTS);
    const store = { ...index.store, present: Uint8Array.of(0, 1, 1, 0) };
    expect(await names({ ...index, store }, 'tents boots', { top: 4 })).toEqual(['tents', 'wax']);
  });

  it("shows each stage's candidates, scores and time", async () => {
    const { stages } = await search([indexOf(DOCUMENTS)], 'hives', { explain: true });
    expect(stages.map(({ stage }) => stage)).toEqual(['keywords', 'vectors', 'fuse', 'rerank']);
    for (const { candidates, ms } of stages) {
      expect(candidates?.[0]).toMatchObject({ document: 'hives', score: expect.any(Number) });
      expect(ms).toBeGreaterThan(0);
    }
  });
});

describe('tags', () => {
  it.each([
    ['any', ['PRODUCT:::boots', 'product:::tents'], ['boots', 'tents', 'wax']],
    ['all', ['product:::boots', 'region:::uk'], ['boots']],
    ['pattern', ['region:::.*'], ['boots', 'tents']],
    ['any', ['no such tag'], []],
  ] as const)('filter by %s of %j', async (match, tags, expected) => {
    expect((await found({}, 'boots', { top: 4, filter: { tags: [...tags], match } })).sort()).toEqual(
      expected,
    );
  });

  it("come from the question's words, within the index's own filter", async () => {
    const tags = { from_question: 'words', filter: ['region:::uk'] } as const;
    expect(await found({ tags: { ...tags, filter: [...tags.filter] } }, 'return a tent')).toEqual(['tents']);
  });

  it('are extracted by a model, from chunks and from the question', async () => {
    const models = mockModels({
      chat: ({ messages }) =>
        /tents/i.test(messages[1].content) ? 'Here:\n- Kind ::: Shelter\nmood:::happy' : 'kind:::footwear',
    });
    const settings = { tags: { extract: true, categories: ['kind'], from_question: 'model' as const } };
    const index = await enrichedIndexOf({ a: DOCUMENTS[0].text, b: DOCUMENTS[1].text }, settings, { models });
    expect([...index.store.tags.keys()]).toEqual(['kind:::footwear', 'kind:::shelter']);
    expect(await names(index, 'return my wellies', { ports: { models } })).toEqual(['a']);
  });
});

describe('rephrasing', () => {
  const keywordsOnly = { vectors: { method: 'none' } } as const;
  const history = [{ role: 'user', content: 'Do you sell tents?' } as const];

  it('feeds back words from the top passages', async () => {
    expect(await found(keywordsOnly, 'hives')).toEqual(['hives']);
    expect(await found({ ...keywordsOnly, rephrase: { method: 'feedback' } }, 'hives')).toEqual([
      'hives',
      'wax',
    ]);
  });

  it('resolves a follow-up question', async () => {
    const models = mockModels({ chat: ['"Can I return tents?"'] });
    const result = await search(
      [indexOf(DOCUMENTS, { rephrase: { method: 'rewrite' } })],
      'Can I return them?',
      { ports: { models }, history },
    );
    expect([result.question, result.hits[0].document]).toEqual(['Can I return tents?', 'tents']);
    expect(models.requests.chat[0].messages[1].content).toContain('Do you sell tents?');
  });

  it.each([
    ['hyde', 'Rub in something that keeps leather supple.'],
    ['several', '1. Stiff uppers?\n2. supple leather\n3. soften'],
  ] as const)('%s finds what the question has no word for', async (method, reply) => {
    const ports = { models: mockModels({ chat: [reply] }) };
    expect(await found({ ...keywordsOnly, rephrase: { method } }, 'Stiff uppers?', { ports })).toEqual([
      'wax',
    ]);
  });

  it('is skipped with a warning when there is no model, but Stop stops', async () => {
    const index = indexOf(DOCUMENTS, { rephrase: { method: 'rewrite' } });
    const result = await search([index], 'hives');
    expect(result.hits[0].document).toBe('hives');
    expect(warningsOf(result)).toEqual([expect.stringMatching(/rephrase.*needs a language model/)]);
    const ports = { models: mockModels({ chat: ['x'] }), signal: AbortSignal.abort() };
    await expect(search([index], 'hives', { ports })).rejects.toMatchObject({ code: 'stopped' });
  });
});

describe('fusing', () => {
  const lists = [
    {
      items: [
        { id: 'a', score: 10 },
        { id: 'b', score: 1 },
      ],
      weight: 0.8,
    },
    {
      items: [
        { id: 'c', score: 0.5 },
        { id: 'b', score: 0.25 },
      ],
      weight: 0.2,
    },
  ];
  const fused = (method: 'weighted' | 'reciprocal_rank') =>
    fuse(lists, ({ id }) => id, { method, k: 60 }).map(({ id, score }) => [id, score]);

  it('goes by weighted score or by reciprocal rank', () => {
    expect(fused('weighted')).toEqual([
      ['a', 0.8],
      ['c', 0.2],
      ['b', expect.closeTo(0.18)],
    ]);
    expect(fused('reciprocal_rank')).toEqual([
      ['b', 2 / 62],
      ['a', 1 / 61],
      ['c', 1 / 61],
    ]);
  });

  it.each(['weighted', 'reciprocal_rank'] as const)(
    '%s puts the best of several indexes first',
    async (method) => {
      const care = indexOf(DOCUMENTS.slice(2), { fuse: { method } }, 'care');
      const { hits } = await search(
        [care, indexOf(DOCUMENTS.slice(0, 2), {}, 'returns')],
        'Can boots be returned?',
      );
      expect(hits[0]).toMatchObject({ index: 'returns', document: 'boots' });
      expect(hits.map(({ index }) => index)).toContain('care');
    },
  );
});

describe('reranking', () => {
  it('scores a long text as its best piece, in batches, and turns logits into shares', async () => {
    const models = mockModels({ rerank: (_, text) => (text.includes('gold') ? 3 : -3) });
    const documents = { short: 'Boots, boots and boots.', long: `${'Boots are here. '.repeat(20)}And gold.` };
    const rerank = { method: 'provider', model: 'ranker', piece_size: 100, batch_size: 2 } as const;
    const { hits } = await search([indexOf(documents, { rerank })], 'boots', { ports: { models } });
    expect(hits).toMatchObject([
      { document: 'long', score: expect.closeTo(0.95) },
      { document: 'short', score: expect.closeTo(0.05) },
    ]);
    expect(models.requests.rerank.map((request) => request.documents.length)).toEqual([2, 2, 1]);
  });

  it("sends a record's named fields, in order", async () => {
    const models = mockModels({ rerank: () => 0.5 });
    const record = { id: '1', text: 'Boots', fields: { name: 'Boots', cost: '9', notes: 'Brown' } };
    await search(
      [indexOf([record], { rerank: { method: 'provider', model: 'ranker', fields: ['notes', 'name'] } })],
      'boots',
      { ports: { models } },
    );
    expect(models.requests.rerank[0].documents).toEqual(['notes: Brown\nname: Boots']);
  });

  it("sends a record's title when it is named, in whatever case", async () => {
    const models = mockModels({ rerank: () => 0.5 });
    const record = { id: '1', title: 'Hiking', text: 'Boots', fields: { content: 'Boots' } };
    const rerank = { method: 'provider' as const, model: 'ranker', fields: ['Title', 'Content'] };
    await search([indexOf([record], { rerank })], 'boots', { ports: { models } });
    expect(models.requests.rerank[0].documents).toEqual(['Title: Hiking\nContent: Boots']);
  });

  it('carries the best passage from the last RankGPT window to the top', async () => {
    const documents = Object.fromEntries(
      Array.from({ length: 40 }, (_, at) => [
        `d${at}`,
        `Boots ${at === 39 ? 'gold and many other words' : 'plain'}`,
      ]),
    );
    const models = mockModels({
      chat: ({ messages }) => /\[\d+\](?= Boots gold)/.exec(messages[1].content)?.[0] ?? 'No idea.',
    });
    expect(
      (await names(indexOf(documents, { rerank: { method: 'rankgpt' } }), 'boots', { ports: { models } }))[0],
    ).toBe('d39');
    expect(models.requests.chat.map(({ messages }) => messages[1].content.match(/^\[/gm)?.length)).toEqual([
      20, 20, 20,
    ]);
  });

  it('repairs a broken permutation', () => {
    expect(repairPermutation('Of the 4: [3] > [3] > [9] > [0] > [1]', 4)).toEqual([2, 0, 1, 3]);
    expect(repairPermutation('2, 1', 3)).toEqual([1, 0, 2]);
  });

  it('sets the threshold to the mean of borderline pairs', async () => {
    const ports = { models: mockModels({ rerank: (_, text) => (text.includes('Tents') ? 0.2 : 0.6) }) };
    const index = indexOf(DOCUMENTS, { rerank: { method: 'provider', model: 'ranker' } });
    const pairs = [0, 1].map((chunk) => ({ question: 'returns', chunk }));
    const { threshold } = await thresholdFrom(index, pairs, ports);
    expect(threshold).toBeCloseTo(0.4);
    const strict = {
      ...index,
      settings: { ...index.settings, rerank: { ...index.settings.rerank, threshold } },
    };
    expect(await names(strict, 'returns', { ports })).toEqual(['boots']);
  });
});
