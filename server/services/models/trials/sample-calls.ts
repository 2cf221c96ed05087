import type { ModelPort, Receipt } from '@repartee/shared/models/port';
import type { ModelUse } from '@repartee/shared/models/trials';

type SampleCall = (
  models: ModelPort,
  model: string,
  signal?: AbortSignal,
) => Promise<{ text: string; receipt: Receipt }>;

/** One small call for each use of a model. */
export const sampleCalls: Record<ModelUse, SampleCall> = {
  chat: (models, model, signal) =>
    models.chat({ model, messages: [{ role: 'user', content: 'Say hello in five words.' }] }, { signal }),
  async embed(models, model, signal) {
    const { vectors, receipt } = await models.embed(
      { model, texts: ['Hello'], purpose: 'query' },
      { signal },
    );
    return { text: `A vector of ${vectors[0]?.length} numbers`, receipt };
  },
  async rerank(models, model, signal) {
    const documents = ['We open at nine.', 'Tea is a hot drink.'];
    const { ranking, receipt } = await models.rerank({ model, query: 'What is tea?', documents }, { signal });
    return { text: `For "What is tea?", it put first: ${documents[ranking[0]?.index ?? 0]}`, receipt };
  },
};
