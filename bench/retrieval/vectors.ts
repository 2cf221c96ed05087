import { mean } from '@repartee/shared/retrieval/evaluate/metrics';
import { best, type Scored } from '@repartee/shared/retrieval/ranking';
import { indexOf } from '@repartee/shared/retrieval/test-support/indexes';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { type Dense, normalise, rowAt, zeros } from '@repartee/shared/retrieval/vectors/dense';
import { VectorIndex } from '@repartee/shared/retrieval/vectors/vector-index';
import { atLeast } from '../support/targets';
import { race, rounded } from '../support/timing';
import { mixedDocuments } from './mixed-documents';

const COUNT = 100_000;
const DIMENSIONS = 384;
const QUERIES = 20;
const TOP = 10;

/** The vectors are those of texts, since recall on noise says nothing about recall on documents. */
export async function measureVectors(data: string): Promise<void> {
  const documents = mixedDocuments(readPublicSet(data, 'scifact').documents, COUNT + QUERIES);
  const all =
    indexOf(documents, { vectors: { dimensions: DIMENSIONS } }).store.vectors?.vectors ?? zeros(0, 0);
  const matrix = { values: all.values.slice(0, COUNT * DIMENSIONS), height: COUNT, width: DIMENSIONS };
  const queries = Array.from({ length: QUERIES }, (_, at) => normalise(rowAt(all, COUNT + at).slice()));
  const index = new VectorIndex(matrix);
  const scores = new Float32Array(COUNT);
  const searches = {
    'plain loop': () => queries.map((query) => plainSearch(matrix, query, scores)),
    exact: () => queries.map((query) => index.exact(query, TOP)),
    binary: () => queries.map((query) => index.binary(query, TOP)),
  };
  const times = await race(7, searches);
  const truth = searches['plain loop']().map((found) => new Set(found.map(({ row }) => row)));
  const recall = (results: Scored[][]) =>
    mean(results.map((found, at) => found.filter(({ row }) => truth[at]?.has(row)).length / TOP));
  console.table(
    (['plain loop', 'exact', 'binary'] as const).map((search) => ({
      search,
      'ms a query': rounded(times[search] / QUERIES, 2),
      'faster by': rounded(times['plain loop'] / times[search]),
      'recall@10': rounded(recall(searches[search]()), 3),
    })),
  );
  atLeast(4, 'exact search, times a plain loop', times['plain loop'] / times.exact);
  atLeast(20, 'the binary pass, times a plain loop', times['plain loop'] / times.binary);
}

function plainSearch({ values, height, width }: Dense, query: Float32Array, scores: Float32Array): Scored[] {
  for (let row = 0; row < height; row++) {
    let sum = 0;
    for (let at = 0; at < width; at++) sum += (values[row * width + at] as number) * (query[at] as number);
    scores[row] = sum;
  }
  return best(scores, TOP, Number.NEGATIVE_INFINITY);
}
