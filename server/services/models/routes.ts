import { createRoute } from '@hono/zod-openapi';
import type { Receipt } from '@repartee/shared/models/port';
import { modelUses } from '@repartee/shared/models/trials';
import { z } from 'zod';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { modelPorts } from './ports';
import { sampleCalls } from './trials/sample-calls';

const tryModel = createRoute({
  method: 'post',
  path: '/bots/{bot}/models/{name}/try',
  summary: "Make one small call of a bot's model",
  request: {
    params: botParams.extend({ name: z.string() }),
    body: jsonBody(z.object({ use: z.enum(modelUses).default('chat') })),
  },
  responses: { 200: json(z.object({ text: z.string(), receipt: z.custom<Receipt>() })) },
});

export const modelRoutes = createRouter().openapi(tryModel, async (c) => {
  const { models } = modelPorts(await openBot(c));
  const { text, receipt } = await sampleCalls[c.req.valid('json').use](
    models,
    c.req.valid('param').name,
    c.req.raw.signal,
  );
  return c.json({ text, receipt }, 200);
});

export type ModelRoutes = typeof modelRoutes;
