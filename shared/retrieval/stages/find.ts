import { BoundedMap, cachedBy } from '../../cache';
import { readQuery, termWeights } from '../keywords/query';
import type { RetrievalPorts } from '../ports';
import type { Mask, Scored } from '../ranking';
import type { IndexStore, KnowledgeIndex } from '../store';
import { dimensionsChanged, embed } from '../vectors/embed';
import { projectLatent } from '../vectors/latent';

/** One thing to search for. */
export interface Query {
  text: string;
  /** Each term's weight. */
  terms: Map<string, number>;
  /** True for an imagined passage, which is embedded as the chunks were. */
  isPassage?: boolean;
}

export interface FindScope {
  index: KnowledgeIndex;
  top: number;
  allowed?: Mask;
  ports: RetrievalPorts;
}

export interface Found {
  ranking: Scored[];
  /**
   * How far the best chunk's meaning stands out from the index's mean, from 0 to 1. Unlike a bare cosine, this
   * hardly depends on the embedding model. Only such a model gives it.
   */
  standout?: number;
  /** Scales the finder's weight for this query. */
  trust?: number;
  /** The score of a chunk that has nothing to do with the query, if that is not 0. */
  floor?: number;
}

/** How much of a chunk's keyword score comes from its whole section. */
const SECTION_WEIGHT = 0.7;
/** The latent index gets its full weight for a query of which it keeps this much. */
const USUALLY_KEPT = 0.33;
/** A cosine below this is only rounding error. */
const LEAST_COSINE = 1e-4;
const MOST_QUERIES_KEPT = 500;

export function queryOf(text: string, { store, settings }: KnowledgeIndex): Query {
  return { text, terms: termWeights(readQuery(text, store, settings.keywords), store) };
}

export function findByKeywords({ terms }: Query, { index, top, allowed }: FindScope): Found {
  const { k1, b, normalise } = index.settings.keywords;
  return {
    ranking: index.store.keywords.search(terms, {
      top,
      k1,
      b,
      normalise,
      allowed,
      groupWeight: SECTION_WEIGHT,
    }),
  };
}

export async function findByVectors(query: Query, { index, top, allowed, ports }: FindScope): Promise<Found> {
  const { vectors, latent, keywords } = index.store;
  if (!vectors) return { ranking: [] };
  const nearest = (vector: Float32Array) =>
    vectors[index.settings.vectors.search](vector, top, allowed).filter(({ score }) => score > LEAST_COSINE);
  if (latent) {
    const { vector, kept } = projectLatent(
      latent,
      [...query.terms].map(([term, weight]) => [keywords.idOf(term) ?? -1, weight]),
    );
    return { ranking: kept > 0 ? nearest(vector) : [], trust: kept / USUALLY_KEPT };
  }
  const vector = await embedQuery(query, index, ports);
  if (vector.length !== vectors.vectors.width) throw dimensionsChanged(vectors.vectors.width, vector.length);
  const ranking = nearest(vector);
  const mean = vectors.meanSimilarity(vector);
  return {
    ranking,
    floor: mean,
    standout: Math.max(0, ((ranking[0]?.score ?? 0) - mean) / (1 - mean + LEAST_COSINE)),
  };
}

const queryVectors = cachedBy((_: IndexStore) => new BoundedMap<string, Float32Array>(MOST_QUERIES_KEPT));

const vectorKey = (purpose: string, text: string, { vectors }: KnowledgeIndex['settings']): string =>
  JSON.stringify([purpose, vectors.query_prefix, text]);

/** A question's embedding, if the search for it made one. */
export function knownVector(text: string, { store, settings }: KnowledgeIndex): Float32Array | undefined {
  return queryVectors(store).get(vectorKey('query', text, settings));
}

async function embedQuery(
  { text, isPassage }: Query,
  { store, settings }: KnowledgeIndex,
  ports: RetrievalPorts,
): Promise<Float32Array> {
  const known = queryVectors(store);
  const { query_prefix } = settings.vectors;
  const purpose = isPassage ? 'document' : 'query';
  const key = vectorKey(purpose, text, settings);
  const earlier = known.get(key);
  if (earlier) return earlier;
  const [vector = new Float32Array()] = await embed(
    [text],
    purpose,
    { ...store.vectorSettings, query_prefix },
    ports,
  );
  known.set(key, vector);
  return vector;
}
