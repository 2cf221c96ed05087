import type { ModelSettings } from '@repartee/shared/bot/schema/models';
import { fitMessages } from '@repartee/shared/models/fit';
import type { ChatRequest, Message } from '@repartee/shared/models/port';
import { estimateTokens, tokensOfMessages } from '@repartee/shared/models/tokens';

// For a provider that must be told how much to hold, and drops the rest without a word.

const DEFAULT_WINDOW = 16_384;
const SMALLEST_WINDOW = 4096;

/** It is the same for every call, since a new size loads the model again. */
export function windowOf({ context_tokens = DEFAULT_WINDOW }: ModelSettings): number {
  return Math.max(context_tokens, SMALLEST_WINDOW);
}

/** The most to send. The rest is for the reply, and for the error in our estimate of tokens. */
export function roomIn(settings: ModelSettings, maxTokens = settings.max_tokens ?? 0): number {
  const window = windowOf(settings);
  const reserved = Math.min(Math.max(window / 4, maxTokens), window / 2);
  return Math.min(settings.context_tokens ?? window, Math.floor(window - reserved));
}

export function fitWindow({ messages, tools, maxTokens }: ChatRequest, settings: ModelSettings): Message[] {
  const room = roomIn(settings, maxTokens) - (tools ? estimateTokens(JSON.stringify(tools)) : 0);
  let fitted = messages;
  // Each pass cuts the text of one message at most.
  for (let pass = 0; pass < messages.length && tokensOfMessages(fitted) > room; pass++) {
    const question = fitted.findLast(({ role }) => role === 'user');
    fitted = fitMessages(fitted, room, question);
  }
  return fitted;
}
