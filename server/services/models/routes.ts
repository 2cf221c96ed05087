import { createRoute } from '@hono/zod-openapi';
import type { ModelPort, Receipt } from '@repartee/shared/models/port';
import { z } from 'zod';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { modelPorts } from './ports';

type Trial = (
  models: ModelPort,
  model: string,
  signal: AbortSignal,
) => Promise<{ text: string; receipt: Receipt }>;

const trials = {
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
} satisfies Record<string, Trial>;

const tryModel = createRoute({
  method: 'post',
  path: '/bots/{bot}/models/{name}/try',
  summary: "Make one small call of a bot's model",
  request: {
    params: botParams.extend({ name: z.string() }),
    body: jsonBody(z.object({ use: z.enum(['chat', 'embed', 'rerank']).default('chat') })),
  },
  responses: { 200: json(z.object({ text: z.string(), receipt: z.custom<Receipt>() })) },
});

export const modelRoutes = createRouter().openapi(tryModel, async (c) => {
  const { models } = modelPorts(await openBot(c));
  const { text, receipt } = await trials[c.req.valid('json').use](
    models,
    c.req.valid('param').name,
    c.req.raw.signal,
  );
  return c.json({ text, receipt }, 200);
});

export type ModelRoutes = typeof modelRoutes;
