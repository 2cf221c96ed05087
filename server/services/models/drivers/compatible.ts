import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { JsonObject } from '@repartee/shared/json';
import { z } from 'zod';
import type { Fetch } from '../../../base/outbound/client';
import { chatRemedies, withCompletionTokens } from './chat-remedies';
import { thinkingIn, withThinking } from './chat-thinking';
import { cohereDriver } from './cohere';
import { amending, bearer, type Driver, type Endpoint, readJson } from './driver';
import { withRemedies } from './remedies';
import { canBeStrict } from './strict-schema';

const models = z.array(z.object({ id: z.string() }));
const modelList = z.union([
  models,
  z.object({ data: models.nullable() }).transform(({ data }) => data ?? []),
]);
const embeddings = z.object({
  data: z.array(
    z.object({ index: z.number().nullish(), embedding: z.union([z.string(), z.array(z.number())]) }),
  ),
  usage: z.object({ prompt_tokens: z.number().nullish(), total_tokens: z.number().nullish() }).nullish(),
});

function floatsOf(base64: string): number[] {
  const bytes = Buffer.from(base64, 'base64');
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readFloatLE(index * 4));
}

/** The SDK reads only numbers, which are four times the size of base64, ignores `index`, and needs `prompt_tokens`. */
export function decodingVectors(fetch: Fetch): Fetch {
  return async (url, init) => {
    const body = await readJson(embeddings, fetch(url, init));
    const data = body.data
      .toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0))
      .map(({ embedding }) => ({
        embedding: typeof embedding === 'string' ? floatsOf(embedding) : embedding,
      }));
    const tokens = body.usage?.prompt_tokens ?? body.usage?.total_tokens;
    return Response.json({ data, usage: typeof tokens === 'number' ? { prompt_tokens: tokens } : null });
  };
}

const compatible = ({ url, key }: Endpoint, fetch: Fetch) =>
  createOpenAICompatible({
    name: 'openai',
    baseURL: url,
    apiKey: key,
    fetch,
    includeUsage: true,
    supportsStructuredOutputs: true,
  });

/** `amend` is for what a service is known to want, which spares it a refusal. */
function driverWith(amend: (body: JsonObject) => object = (body) => body): Driver {
  const sending = ({ fetch }: Endpoint) => amending(withRemedies(fetch, chatRemedies), amend);
  return {
    chat: (endpoint, model, request) =>
      compatible(
        endpoint,
        amending(sending(endpoint), (body) => withThinking(body, request)),
      ).chatModel(model),
    options: (_endpoint, _model, { schema, reasoningEffort }) => ({
      openai: { reasoningEffort, strictJsonSchema: schema && canBeStrict(schema) },
    }),
    extras: (streamed) => ({ thinking: thinkingIn(streamed) }),
    // The SDK would dress the prompt as a chat.
    completion: (endpoint, model, { prompt, stop }) =>
      compatible(
        endpoint,
        amending(endpoint.fetch, (body) => ({ ...body, prompt, stop })),
      ).completionModel(model),
    embedding: (endpoint, model) =>
      compatible(endpoint, decodingVectors(endpoint.fetch)).embeddingModel(model),
    // Servers that rerank (vLLM, llama.cpp, Jina) all took Cohere's request for it, but not the `meta` of its answer.
    reranking(endpoint, model) {
      const fetch: Fetch = async (url, init) =>
        Response.json({ meta: {}, ...(await readJson(z.looseObject({}), endpoint.fetch(url, init))) });
      return cohereDriver.reranking({ ...endpoint, fetch }, model);
    },
    async listModels(endpoint, signal) {
      const listed = endpoint.fetch(`${endpoint.url}/models`, { headers: bearer(endpoint), signal });
      return (await readJson(modelList, listed)).map(({ id }) => id);
    },
  };
}

const chatAndVectors = { completion: undefined, reranking: undefined };
const chatOnly = { ...chatAndVectors, embedding: undefined };

export const compatibleDriver = driverWith();

/** Services that speak the same protocol, less what each does not offer. */
export const presetDrivers = {
  azure: { ...driverWith(withCompletionTokens), reranking: undefined },
  deepseek: {
    ...driverWith((body) =>
      body.reasoning_effort === 'none'
        ? { ...body, reasoning_effort: undefined, thinking: { type: 'disabled' } }
        : body,
    ),
    ...chatOnly,
  },
  gemini: { ...compatibleDriver, ...chatAndVectors },
  groq: { ...compatibleDriver, ...chatOnly },
  lmstudio: { ...compatibleDriver, reranking: undefined },
  mistral: { ...driverWith((body) => ({ ...body, stream_options: undefined })), ...chatAndVectors },
  openrouter: driverWith(({ reasoning_effort: effort, ...body }) => ({
    ...body,
    reasoning: effort && { effort },
  })),
  vllm: compatibleDriver,
} satisfies Record<string, Driver>;
