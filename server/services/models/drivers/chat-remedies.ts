import type { JsonObject } from '@repartee/shared/json';
import { messagesIn, objectsIn } from './driver';
import { leavingOut, type Remedy } from './remedies';

/** Google's stand-in for a call that it did not sign. */
const UNSIGNED = { google: { thought_signature: 'skip_thought_signature_validator' } };

export function withCompletionTokens({ max_tokens, ...body }: JsonObject): object {
  return { ...body, max_completion_tokens: max_tokens ?? body.max_completion_tokens };
}

const inReplies =
  (change: (message: JsonObject) => object) =>
  (body: JsonObject): object => ({
    ...body,
    messages: messagesIn(body).map((message) => (message.role === 'assistant' ? change(message) : message)),
  });

/** For OpenAI's chat protocol, whoever serves it. */
export const chatRemedies: Remedy[] = [
  { refusal: /max_tokens.*max_completion_tokens/, amend: withCompletionTokens },
  leavingOut('stream_options', /stream_options/),
  leavingOut('temperature', /unsupported (parameter|value): 'temperature'/i),
  { refusal: /tools with reasoning_effort/, amend: (body) => ({ ...body, reasoning_effort: 'none' }) },
  leavingOut('reasoning_effort', /reasoning.effort/i),
  leavingOut('tool_choice', /support.*tool_choice|tool_choice.*support/),
  // These two meet earlier replies, and calls made by another model, for which no reasoning was kept.
  {
    refusal: /missing.*reasoning_content|reasoning_content.*(passed back|missing)/i,
    amend: inReplies((message) => ({ reasoning_content: '', ...message })),
  },
  {
    refusal: /thought.signature/i,
    amend: inReplies((message) => ({
      ...message,
      tool_calls:
        message.tool_calls &&
        objectsIn(message.tool_calls).map((call) => ({ extra_content: UNSIGNED, ...call })),
    })),
  },
  {
    refusal: /^(?=.*reasoning)(?=.*(unsupported|extra_forbidden|not permitted))/i,
    amend: inReplies(({ reasoning: _, reasoning_content: __, ...message }) => message),
  },
];
