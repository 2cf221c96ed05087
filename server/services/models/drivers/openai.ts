import { createOpenAI } from '@ai-sdk/openai';
import type { ChatRequest } from '@repartee/shared/models/port';
import type { Fetch } from '../../../base/outbound/client';
import { chatRemedies } from './chat-remedies';
import { thinkingIn, withThinking } from './chat-thinking';
import { compatibleDriver, decodingVectors } from './compatible';
import { amending, type Driver, type Endpoint, objectsIn } from './driver';
import { leavingOut, withRemedies } from './remedies';
import { canBeStrict } from './strict-schema';

const openai = ({ url, key }: Endpoint, fetch: Fetch) => createOpenAI({ baseURL: url, apiKey: key, fetch });

const responsesRemedies = [
  leavingOut('temperature', /unsupported (parameter|value): 'temperature'/i),
  // Which efforts a model takes differs from one to the next.
  leavingOut('reasoning', /reasoning\.effort|'none' is not supported/),
];

export const responsesDriver = {
  completion: compatibleDriver.completion,
  listModels: compatibleDriver.listModels,
  embedding(endpoint, model) {
    const fetch = amending(endpoint.fetch, (body) => ({ ...body, encoding_format: 'base64' }));
    return openai(endpoint, decodingVectors(fetch)).embedding(model);
  },
  chat(endpoint, model) {
    // Here tools are strict unless they say otherwise, which would make every optional argument required.
    const fetch = amending(withRemedies(endpoint.fetch, responsesRemedies), (body) => ({
      ...body,
      tools: body.tools && objectsIn(body.tools).map((tool) => ({ ...tool, strict: false })),
    }));
    return openai(endpoint, fetch).responses(model);
  },
  // This API keeps visitors' conversations unless told not to.
  options: (_endpoint, _model, { schema, reasoningEffort }) => ({
    openai: { store: false, reasoningEffort, strictJsonSchema: schema !== undefined && canBeStrict(schema) },
  }),
} satisfies Driver;

/**
 * OpenAI's newest models take tools only through Responses, which has no stop sequences. Any other address is
 * a gateway, which may serve chat completions alone.
 */
function usesResponses({ url }: Endpoint, { stop, tools }: ChatRequest): boolean {
  return /(^|\.)api\.openai\.com$/.test(new URL(url).hostname) && (!stop?.length || !!tools?.length);
}

export const openaiDriver: Driver = {
  ...responsesDriver,
  chat(endpoint, model, request) {
    if (usesResponses(endpoint, request)) return responsesDriver.chat(endpoint, model);
    const fetch = amending(withRemedies(endpoint.fetch, chatRemedies), (body) => withThinking(body, request));
    return openai(endpoint, fetch).chat(model);
  },
  options: (endpoint, model, request) =>
    (usesResponses(endpoint, request) ? responsesDriver : compatibleDriver).options?.(
      endpoint,
      model,
      request,
    ),
  extras: (streamed) => ({ thinking: thinkingIn(streamed) }),
};
