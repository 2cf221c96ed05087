import { createRoute } from '@hono/zod-openapi';
import { listPrompts } from '@repartee/shared/prompts/describe';
import { z } from 'zod';
import { needs } from '../../core/http/route-access';
import { botParams, createRouter, json, openBot } from '../../core/http/router';
import { fetched, fetchRequest, rendered, renderedSchema, renderRequest } from './answers';
import { promptSchema, promptSummarySchema } from './responses';

const list = createRoute({
  method: 'get',
  path: '/bots/{bot}/prompts',
  summary: "List a bot's prompts, with their versions and labels",
  request: { params: botParams },
  responses: { 200: json(z.object({ prompts: z.array(promptSummarySchema) })) },
});

const fetchOne = createRoute({
  method: 'get',
  path: '/bots/{bot}/prompts/{prompt}',
  summary: 'Fetch a version of a prompt, not rendered',
  request: fetchRequest,
  responses: { 200: json(promptSchema) },
});

const render = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/prompts/{prompt}/render',
  summary: 'Render a prompt to text and chat messages',
  request: renderRequest,
  responses: { 200: json(renderedSchema) },
});

export const promptRoutes = createRouter()
  .openapi(list, async (c) => c.json({ prompts: listPrompts((await openBot(c)).files) }, 200))
  .openapi(fetchOne, async (c) => {
    const { files } = await openBot(c);
    return c.json(fetched(files, c.req.valid('param').prompt, c.req.valid('query').visitor), 200);
  })
  .openapi(render, async (c) => {
    const { files } = await openBot(c);
    return c.json(rendered(files, c.req.valid('param').prompt, c.req.valid('json')), 200);
  });
