import type { IndexSettings } from '../../bot/schema/knowledge-index';
import { ReparteeError } from '../../errors';
import { noModels } from '../../models/port';
import { available, type RetrievalPorts, required } from '../ports';
import { normalise } from './dense';

type VectorSettings = IndexSettings['vectors'];
type Purpose = 'query' | 'document';
type Embedder = (
  texts: string[],
  purpose: Purpose,
  settings: VectorSettings,
  ports: RetrievalPorts,
) => Promise<number[][]>;

const embedders: Partial<Record<VectorSettings['method'], Embedder>> = {
  async provider(texts, purpose, settings, { models = noModels, signal }) {
    const model = required(settings.model, 'vectors.model');
    return (await models.embed({ model, texts, purpose }, { signal })).vectors;
  },
  onnx(texts, _purpose, settings, { localModels, signal }) {
    const folder = required(settings.folder, 'vectors.folder');
    return available(localModels, 'Local models').embed({ folder, texts }, { signal });
  },
};

/** A model's embeddings, cut to the chosen dimensions and scaled to length 1. */
export async function embed(
  ...[texts, purpose, settings, ports]: Parameters<Embedder>
): Promise<Float32Array[]> {
  const prefix = (purpose === 'query' ? settings.query_prefix : settings.passage_prefix) ?? '';
  const prefixed = texts.map((text) => prefix + text);
  const vectors = await embedders[settings.method]?.(prefixed, purpose, settings, ports);
  const isSound = (vector: number[]) =>
    vector.length > 0 && vector.length === vectors?.[0]?.length && vector.every(Number.isFinite);
  if (vectors?.length !== texts.length || !vectors.every(isSound)) {
    throw new ReparteeError(
      'bad_embedding',
      'The embedding model did not give one vector of numbers for each text.',
    );
  }
  return vectors.map((vector) => normalise(Float32Array.from(vector.slice(0, settings.dimensions))));
}

export function dimensionsChanged(had: number, got: number): ReparteeError {
  return new ReparteeError(
    'dimensions_changed',
    `The embedding model now gives ${got} dimensions, but the index has ${had}. Index the documents again.`,
  );
}
