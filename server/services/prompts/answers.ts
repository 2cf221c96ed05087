import type { BotFiles } from '@repartee/shared/bot/files';
import { hasCode, ReparteeError } from '@repartee/shared/errors';
import { describePrompt, type PromptDescription } from '@repartee/shared/prompts/describe';
import { type ResolvedPrompt, resolvePrompt } from '@repartee/shared/prompts/reference';
import { renderPrompt } from '@repartee/shared/prompts/render';
import { TemplateError } from '@repartee/shared/templates/error';
import { z } from 'zod';
import { botParams, jsonBody } from '../../core/http/router';
import { messagesSchema } from './responses';

// What fetching and rendering a prompt take and give, for the draft and for the live release alike.

const params = botParams.extend({
  prompt: z.string().describe('name, name@1.2.0 or name@label, with an optional #section (as %23).'),
});
const visitor = z
  .string()
  .optional()
  .describe('Anything that stays the same for one person. It picks their side of a split.');

const renderSchema = z.object({
  variables: z.record(z.string(), z.unknown()).optional(),
  flags: z.record(z.string(), z.unknown()).optional(),
  strict: z.boolean().optional().describe('Fail on any missing value, naming them all.'),
  locale: z.string().optional(),
  visitor,
});

export const fetchRequest = { params, query: z.object({ visitor }) };
export const renderRequest = { params, body: jsonBody(renderSchema) };
export const renderedSchema = z.object({
  name: z.string(),
  version: z.string(),
  text: z.string(),
  messages: messagesSchema,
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

export function fetched(files: BotFiles, reference: string, who: string | undefined): PromptDescription {
  return withPrompt(files, reference, who, (prompt) => describePrompt(files, prompt));
}

export function rendered(
  files: BotFiles,
  reference: string,
  input: z.output<typeof renderSchema>,
): z.output<typeof renderedSchema> {
  const { name, version, text, messages } = withPrompt(files, reference, input.visitor, (prompt) =>
    renderPrompt(files, prompt, input),
  );
  return { name, version, text, messages };
}
