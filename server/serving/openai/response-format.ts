import type { Response, ResponseStreamEvent } from 'openai/resources/responses/responses';
import { z } from 'zod';

// The part of OpenAI's Responses that a bot uses: one message, with one text.

/** A list that is always empty. OpenAPI has no word for `never`, so its items are described by hand. */
const none = z.array(z.never().meta({ type: 'object' })).max(0);

const part = z.object({
  type: z.literal('output_text'),
  text: z.string(),
  annotations: none,
  logprobs: none,
});

const message = z.object({
  id: z.string(),
  type: z.literal('message'),
  role: z.literal('assistant'),
  status: z.enum(['in_progress', 'completed', 'incomplete']),
  content: z.array(part),
});

export const responseSchema = z.object({
  id: z.string(),
  object: z.literal('response'),
  created_at: z.int(),
  model: z.string(),
  status: z.enum(['in_progress', 'completed', 'incomplete', 'failed']),
  output: z.array(message),
  output_text: z.string(),
  error: z.object({ code: z.literal('server_error'), message: z.string() }).nullable(),
  incomplete_details: z.object({ reason: z.enum(['max_output_tokens', 'content_filter']) }).nullable(),
  previous_response_id: z.string().nullable(),
  usage: z
    .object({
      input_tokens: z.int(),
      input_tokens_details: z.object({ cached_tokens: z.int(), cache_write_tokens: z.int() }),
      output_tokens: z.int(),
      output_tokens_details: z.object({ reasoning_tokens: z.int() }),
      total_tokens: z.int(),
    })
    .optional(),
  ...{ instructions: z.null(), metadata: z.null(), temperature: z.null(), top_p: z.null() },
  ...{ tools: none, tool_choice: z.literal('none'), parallel_tool_calls: z.literal(false) },
}) satisfies z.ZodType<Response>;

const event = <Type extends string, Fields extends z.ZodRawShape>(type: Type, fields: Fields) =>
  z.object({ type: z.literal(type), sequence_number: z.int(), ...fields });

const ofResponse = { response: responseSchema };
const ofItem = { output_index: z.int(), item: message };
const inPart = { item_id: z.string(), output_index: z.int(), content_index: z.int() };

export const responseEventSchema = z.union([
  event('response.created', ofResponse),
  event('response.in_progress', ofResponse),
  event('response.output_item.added', ofItem),
  event('response.content_part.added', { ...inPart, part }),
  event('response.output_text.delta', { ...inPart, delta: z.string(), logprobs: none }),
  event('response.output_text.done', { ...inPart, text: z.string(), logprobs: none }),
  event('response.content_part.done', { ...inPart, part }),
  event('response.output_item.done', ofItem),
  event('response.completed', ofResponse),
  event('response.incomplete', ofResponse),
  event('response.failed', ofResponse),
]) satisfies z.ZodType<ResponseStreamEvent>;

export type ResponseBody = z.output<typeof responseSchema>;
export type ResponseMessage = z.output<typeof message>;

type Unnumbered<Event> = Event extends unknown ? Omit<Event, 'sequence_number'> : never;
export type ResponseEvent = Unnumbered<z.output<typeof responseEventSchema>>;
