import type { ChatCompletion, ChatCompletionChunk } from 'openai/resources/chat/completions';
import type { Model } from 'openai/resources/models';
import type { ErrorObject } from 'openai/resources/shared';
import { z } from 'zod';
import { failureSchema } from '../../core/http/router';
import { schemaOf } from '../../core/http/schema-of';

// The part of OpenAI's chat completions that a bot uses. The handlers take their types from these schemas.

const head = z.object({ id: z.string(), created: z.int(), model: z.string() });
const choice = z.object({ index: z.int(), logprobs: z.null() });
const finishReason = z.enum(['stop', 'length', 'content_filter']);
const usage = z.object({ prompt_tokens: z.int(), completion_tokens: z.int(), total_tokens: z.int() });

export const answerSchema = head.extend({
  object: z.literal('chat.completion'),
  choices: z.array(
    choice.extend({
      message: z.object({ role: z.literal('assistant'), content: z.string(), refusal: z.null() }),
      finish_reason: finishReason,
    }),
  ),
  usage,
}) satisfies z.ZodType<ChatCompletion>;

const chunkSchema = head.extend({
  object: z.literal('chat.completion.chunk'),
  choices: z.array(
    choice.extend({
      delta: z.object({ role: z.literal('assistant').optional(), content: z.string().optional() }),
      finish_reason: finishReason.nullable(),
    }),
  ),
  usage: usage.nullable().optional(),
}) satisfies z.ZodType<ChatCompletionChunk>;

export const openaiErrorSchema = z.object({
  error: failureSchema.extend({ type: z.string(), param: z.string().nullable() }),
}) satisfies z.ZodType<{ error: ErrorObject }>;

export const streamedSchema = z.union([chunkSchema, openaiErrorSchema, z.literal('[DONE]')]);

export const modelSchema = schemaOf<Model>()(
  z.object({ id: z.string(), object: z.literal('model'), created: z.int(), owned_by: z.string() }),
);

export const modelListSchema = z.object({ object: z.literal('list'), data: z.array(modelSchema) });

export type Completion = z.output<typeof answerSchema>;
export type FinishReason = z.output<typeof finishReason>;
export type Chunk = z.output<typeof chunkSchema>;
export type OpenaiError = z.output<typeof openaiErrorSchema>['error'];
