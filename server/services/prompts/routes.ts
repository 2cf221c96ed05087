import { createRoute } from '@hono/zod-openapi';
import type { BotFiles } from '@repartee/shared/bot/files';
import { hasCode, ReparteeError } from '@repartee/shared/errors';
import { describePrompt, listPrompts } from '@repartee/shared/prompts/describe';
import { type ResolvedPrompt, resolvePrompt } from '@repartee/shared/prompts/reference';
import { renderPrompt } from '@repartee/shared/prompts/render';
import { TemplateError } from '@repartee/shared/templates/error';
import { z } from 'zod';
import { needs } from '../../core/http/route-access';
import { botParams, createRouter, json, jsonBody, openBot } from '../../core/http/router';
import { messagesSchema, promptSchema, promptSummarySchema } from './responses';

const params = botParams.extend({
  prompt: z.string().describe('name, name@1.2.0 or name@label, with an optional #section (as %23).'),
});
const visitor = z
  .string()
  .optional()
  .describe('Anything that stays the same for one person. It picks their side of a split.');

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
  request: { params, query: z.object({ visitor }) },
  responses: { 200: json(promptSchema) },
});

const render = createRoute({
  ...needs('viewer'),
  method: 'post',
  path: '/bots/{bot}/prompts/{prompt}/render',
  summary: 'Render a prompt to text and chat messages',
  request: {
    params,
    body: jsonBody(
      z.object({
        variables: z.record(z.string(), z.unknown()).optional(),
        flags: z.record(z.string(), z.unknown()).optional(),
        strict: z.boolean().optional().describe('Fail on any missing value, naming them all.'),
        locale: z.string().optional(),
        visitor,
      }),
    ),
  },
  responses: {
    200: json(
      z.object({
        name: z.string(),
        version: z.string(),
        text: z.string(),
        messages: messagesSchema,
      }),
    ),
  },
});

/** Tells a prompt that does not exist, which is a 404, from one that is at fault. */
function withPrompt<Result>(
  files: BotFiles,
  reference: string,
  who: string | undefined,
  use: (prompt: ResolvedPrompt) => Result,
): Result {
  try {
    return use(resolvePrompt(files, reference, who));
  } catch (error) {
    if (error instanceof TemplateError)
      throw new ReparteeError(error.code, `${error.file}:${error.line}: ${error.message}`);
    const isUnknown = hasCode(error, 'unknown_prompt', 'unknown_version', 'unknown_section');
    throw isUnknown ? new ReparteeError('prompt_not_found', error.message) : error;
  }
}

export const promptRoutes = createRouter()
  .openapi(list, async (c) => c.json({ prompts: listPrompts((await openBot(c)).files) }, 200))
  .openapi(fetchOne, async (c) => {
    const { files } = await openBot(c);
    return c.json(
      withPrompt(files, c.req.valid('param').prompt, c.req.valid('query').visitor, (prompt) =>
        describePrompt(files, prompt),
      ),
      200,
    );
  })
  .openapi(render, async (c) => {
    const { files } = await openBot(c);
    const input = c.req.valid('json');
    const { name, version, text, messages } = withPrompt(
      files,
      c.req.valid('param').prompt,
      input.visitor,
      (prompt) => renderPrompt(files, prompt, input),
    );
    return c.json({ name, version, text, messages }, 200);
  });
