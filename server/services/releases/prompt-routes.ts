import { createHash } from 'node:crypto';
import { createRoute } from '@hono/zod-openapi';
import { z } from 'zod';
import { createRouter, json } from '../../core/http/router';
import { fetched, fetchRequest, rendered, renderedSchema, renderRequest } from '../prompts/answers';
import { promptSchema } from '../prompts/responses';
import { publishedBot } from './published';

const headers = z.object({ ETag: z.string().describe('It changes when the answer does.') });

const fetchOne = createRoute({
  method: 'get',
  path: '/published/{bot}/prompts/{prompt}',
  summary: 'Fetch a version of a prompt from the live release, not rendered',
  request: { ...fetchRequest, headers: z.object({ 'if-none-match': z.string().optional() }) },
  responses: {
    200: { ...json(promptSchema), headers },
    304: { description: 'The answer is the one that If-None-Match names.', headers },
  },
});

const render = createRoute({
  method: 'post',
  path: '/published/{bot}/prompts/{prompt}/render',
  summary: 'Render a prompt of the live release to text and chat messages',
  request: renderRequest,
  responses: { 200: { ...json(renderedSchema), headers } },
});

/** It goes by the answer, so a release that leaves a prompt alone leaves its tag too. */
function tagOf(answer: object): string {
  return `"${createHash('sha256').update(JSON.stringify(answer)).digest('base64url').slice(0, 22)}"`;
}

export const publishedPromptRoutes = createRouter()
  .openapi(fetchOne, async (c) => {
    const { bot, prompt } = c.req.valid('param');
    const { runtime } = await publishedBot(c.var.workspace, bot);
    const answer = fetched(runtime.files, prompt, c.req.valid('query').visitor);
    const tag = tagOf(answer);
    c.header('ETag', tag);
    c.header('Cache-Control', 'private, no-cache');
    // The header may list several tags, and a proxy that compresses makes them weak.
    const known = c.req.valid('header')['if-none-match'];
    return known === '*' || known?.includes(tag) ? c.body(null, 304) : c.json(answer, 200);
  })
  .openapi(render, async (c) => {
    const { bot, prompt } = c.req.valid('param');
    const { runtime } = await publishedBot(c.var.workspace, bot);
    const answer = rendered(runtime.files, prompt, c.req.valid('json'));
    c.header('ETag', tagOf(answer));
    return c.json(answer, 200);
  });
