import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indexSettings } from '../../bot/schema/knowledge-index';
import { mockModels } from '../../models/test-support/mock-models';
import { ask } from '../ask';
import { enrich } from '../enrich';
import { best } from '../ranking';
import { warningsOf } from '../result';
import { search } from '../search';
import { enrichedIndexOf, indexOf } from '../test-support/indexes';
import { dot, normalise, rowAt, zeros } from './dense';
import { VectorIndex } from './vector-index';

function randomVectors(height: number, width: number) {
  const matrix = zeros(height, width);
  const numbers = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), {
    seed: width,
    numRuns: height * width,
  });
  for (let row = 0; row < height; row++) {
    rowAt(matrix, row).set(numbers.slice(row * width, (row + 1) * width));
    normalise(rowAt(matrix, row));
  }
  return matrix;
}

describe('the vector index', () => {
  it.each([3, 16, 130])('agrees with a plain loop at %i dimensions', (width) => {
    const matrix = randomVectors(100, width);
    const query = rowAt(matrix, 7);
    const plain = Array.from({ length: 100 }, (_, row) => ({ row, score: dot(rowAt(matrix, row), query) }));
    const expected = plain.sort((a, b) => b.score - a.score).slice(0, 5);
    expect(new VectorIndex(matrix).exact(query, 5)).toEqual(
      expected.map(({ row, score }) => ({ row, score: expect.closeTo(score, 5) })),
    );
  });

  it('loses no row to its sketch, among near copies that bytes cannot tell apart and under a mask', () => {
    const matrix = randomVectors(300, 40);
    const query = rowAt(matrix, 0).slice();
    for (let row = 0; row < 300; row++) {
      const vector = rowAt(matrix, row);
      vector.set(normalise(vector.map((value, at) => 0.01 * value + query[(at + 1) % 40])));
    }
    const index = new VectorIndex(matrix);
    const allowed = Uint8Array.from({ length: 300 }, (_, row) => Number(row % 3 > 0));
    const all = index.exact(query, 300);
    expect(index.exact(query, 10)).toEqual(all.slice(0, 10));
    expect(index.exact(query, 10, allowed)).toEqual(all.filter(({ row }) => allowed[row]).slice(0, 10));
  });

  it('finds a near copy by its bits, gives its exact score, and obeys a mask', () => {
    const matrix = randomVectors(200, 130);
    const index = new VectorIndex(matrix);
    const query = normalise(rowAt(matrix, 150).map((value, at) => value + 0.5 * rowAt(matrix, 3)[at]));
    expect(index.binary(query, 2)).toEqual(index.exact(query, 2));
    const allowed = new Uint8Array(200).fill(1).fill(0, 150, 151);
    expect(index.binary(query, 1, allowed)[0].row).toBe(3);
  });

  it('keeps the top rows as a full sort would', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(9), { maxLength: 60, size: 'max' }), fc.nat(8), (scores, count) => {
        const sorted = scores.map((score, row) => ({ row, score })).sort((a, b) => b.score - a.score);
        expect(best(Float32Array.from(scores), count, 0)).toEqual(
          sorted.filter(({ score }) => score > 0).slice(0, count),
        );
      }),
      { seed: 2 },
    );
  });
});

it('learns which words go together, with no model', async () => {
  const documents = {
    a: 'sofa couch cushion',
    b: 'sofa couch armrest',
    c: 'couch cushion armrest',
    d: 'piston engine valve',
    e: 'engine valve gasket',
    f: 'piston gasket engine',
  };
  const index = indexOf(documents, { keywords: { method: 'none' }, vectors: { dimensions: 2 } });
  const { hits } = await search([index], 'sofa', { top: 3 });
  expect(hits.map(({ document }) => document).sort()).toEqual(['a', 'b', 'c']);
});

describe("a provider's embeddings", () => {
  const documents = { pets: 'Dogs are welcome.', cars: 'Parking is free.', hours: 'We open at nine.' };
  const embed = (text: string) =>
    [/dogs|puppy/i, /parking|lorry/i, /nine/, /./].map((topic) => Number(topic.test(text)));
  const vectors = { method: 'provider', model: 'embedder' } as const;

  it('answers by meaning, declines what resembles nothing, and embeds a question once', async () => {
    const ports = { models: mockModels({ embed, names: ['embedder'] }) };
    const index = await enrichedIndexOf(
      documents,
      { vectors: { ...vectors, query_prefix: 'query: ' } },
      ports,
    );
    expect((await ask([index], 'A puppy?', { ports })).answer).toBe('Dogs are welcome.');
    await ask([index], 'A puppy?', { ports });
    expect(ports.models.requests.embed.slice(1)).toEqual([
      { model: 'embedder', texts: ['query: A puppy?'], purpose: 'query' },
    ]);
    expect((await ask([index], 'Any jokes?', { ports })).status).toBe('not_found_in_context');
  });

  it('batches across documents, embeds a repeated text once, and cuts vectors short', async () => {
    const models = mockModels({ embed });
    const many = Array.from({ length: 150 }, (_, at) => ({ id: `${at}`, text: `Dogs ${at % 100}` }));
    const enriched = await enrich(many, indexSettings({ vectors: { ...vectors, dimensions: 2 } }), {
      models,
    });
    expect(models.requests.embed.map(({ texts }) => texts.length)).toEqual([64, 36]);
    expect(enriched[149].vectors).toEqual([Float32Array.of(1, 0)]);
  });

  it('goes on with keywords, and says why, when the model has changed', async () => {
    const index = await enrichedIndexOf(documents, { vectors }, { models: mockModels({ embed }) });
    const result = await search([index], 'parking', {
      ports: { models: mockModels({ embed: () => [1, 2] }) },
    });
    expect(result.hits[0].document).toBe('cars');
    expect(warningsOf(result)).toEqual([
      expect.stringContaining('now gives 2 dimensions, but the index has 4'),
    ]);
  });
});
