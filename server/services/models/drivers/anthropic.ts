import { createAnthropic } from '@ai-sdk/anthropic';
import type { ReasoningEffort } from '@repartee/shared/bot/schema/models';
import type { JsonObject } from '@repartee/shared/json';
import { z } from 'zod';
import { type Driver, messagesIn, objectsIn, readJson, THINKING_TOKENS } from './driver';
import { leavingOut, type Remedy, withRemedies } from './remedies';

const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });

/** Anthropic's own tools take the address without its version. */
const versioned = (url: string) => (url.endsWith('/v1') ? url : `${url}/v1`);

/** Up to version 4.5, a model takes a number of tokens to think in. Later ones take an effort. */
const TAKES_A_BUDGET = /claude-3|-4-[0-5](?!\d)|-4-\d{8}/;

function thinkingFor(model: string, effort: ReasoningEffort): JsonObject {
  if (effort === 'none') return { thinking: { type: 'disabled' } };
  return TAKES_A_BUDGET.test(model)
    ? { thinking: { type: 'enabled', budgetTokens: THINKING_TOKENS[effort] } }
    : { thinking: { type: 'adaptive' }, effort };
}

const remedies: Remedy[] = [
  leavingOut('tool_choice', /tool_choice/),
  // Thinking is signed with what came before it, which may since have been shortened, or be another model's.
  {
    refusal: /thinking/,
    amend: (body) => ({
      ...body,
      thinking: undefined,
      messages: messagesIn(body).map((message) => ({
        ...message,
        content: objectsIn(message.content).filter(({ type }) => !String(type).endsWith('thinking')),
      })),
    }),
  },
];

export const anthropicDriver: Driver = {
  chat: ({ url, key, fetch }, model) =>
    createAnthropic({ baseURL: versioned(url), apiKey: key, fetch: withRemedies(fetch, remedies) }).messages(
      model,
    ),
  options: (_endpoint, model, { reasoningEffort: effort }) =>
    effort && { anthropic: thinkingFor(model, effort) },
  async listModels({ url, key, fetch }, signal) {
    const headers = { 'x-api-key': key, 'anthropic-version': '2023-06-01' };
    const { data } = await readJson(
      modelList,
      fetch(`${versioned(url)}/models?limit=1000`, { headers, signal }),
    );
    return data.map(({ id }) => id);
  },
};
