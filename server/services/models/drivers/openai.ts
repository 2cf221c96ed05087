import { createOpenAI } from '@ai-sdk/openai';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { Json, JsonObject } from '@repartee/shared/json';
import { isJsonObject, mapSchema } from '@repartee/shared/models/json-schema';
import { isRequired, propertiesOf } from '@repartee/shared/models/outline';
import { z } from 'zod';
import type { Fetch } from '../../../base/outbound/client';
import { cohereDriver } from './cohere';
import { amending, bearer, type Driver, type Endpoint, readJson } from './driver';

const modelList = z.object({ data: z.array(z.object({ id: z.string() })) });
const embeddings = z.looseObject({
  data: z.array(
    z.object({ index: z.number().optional(), embedding: z.union([z.string(), z.array(z.number())]) }),
  ),
});

const STRICT_KEYWORDS = [
  'type',
  'properties',
  'required',
  'additionalProperties',
  'items',
  'enum',
  'anyOf',
  'description',
];

/** OpenAI refuses a strict schema unless every object is closed and needs all its fields. */
function canBeStrict(schema: JsonObject): boolean {
  let isStrict = true;
  mapSchema(schema, (part) => {
    const isClosed =
      part.additionalProperties === false && propertiesOf(part).every(([name]) => isRequired(part, name));
    const types = [part.type ?? []].flat();
    isStrict &&= Object.keys(part).every((keyword) => STRICT_KEYWORDS.includes(keyword));
    isStrict &&= (types.length > 0 || 'anyOf' in part) && (!types.includes('object') || isClosed);
    isStrict &&= !types.includes('array') || 'items' in part;
    return part;
  });
  return isStrict;
}

function floatsOf(base64: string): number[] {
  const bytes = Buffer.from(base64, 'base64');
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readFloatLE(index * 4));
}

/** Base64 is a quarter the size of JSON numbers, but the SDK reads only numbers, and ignores their `index`. */
function decodingVectors(fetch: Fetch): Fetch {
  return async (url, init) => {
    const body = await readJson(embeddings, fetch(url, init));
    const data = body.data
      .toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0))
      .map(({ embedding }) => ({
        embedding: typeof embedding === 'string' ? floatsOf(embedding) : embedding,
      }));
    return Response.json({ ...body, data });
  };
}

const openai = ({ url, key, fetch }: Endpoint) => createOpenAI({ baseURL: url, apiKey: key, fetch });
const compatible = ({ url, key, fetch }: Endpoint) =>
  createOpenAICompatible({
    name: 'openai',
    baseURL: url,
    apiKey: key,
    fetch,
    includeUsage: true,
    supportsStructuredOutputs: true,
  });

export const compatibleDriver: Driver = {
  chat: (endpoint, model) => compatible(endpoint).chatModel(model),
  options: ({ schema, reasoningEffort }) => ({
    openai: { reasoningEffort, strictJsonSchema: schema && canBeStrict(schema) },
  }),
  // The SDK would dress the prompt as a chat.
  completion: (endpoint, model, { prompt, stop }) =>
    compatible({
      ...endpoint,
      fetch: amending(endpoint.fetch, (body) => ({ ...body, prompt, stop })),
    }).completionModel(model),
  embedding: (endpoint, model) =>
    compatible({ ...endpoint, fetch: decodingVectors(endpoint.fetch) }).embeddingModel(model),
  // Servers that rerank (vLLM, llama.cpp, Jina) all took Cohere's request for it.
  reranking: cohereDriver.reranking,
  async listModels(endpoint, signal) {
    const { data } = await readJson(
      modelList,
      endpoint.fetch(`${endpoint.url}/models`, { headers: bearer(endpoint), signal }),
    );
    return data.map(({ id }) => id);
  },
};

export const openaiDriver: Driver = {
  ...compatibleDriver,
  chat: (endpoint, model) => openai(endpoint).chat(model),
  embedding(endpoint, model) {
    const fetch = decodingVectors(
      amending(endpoint.fetch, (body) => ({ ...body, encoding_format: 'base64' })),
    );
    return openai({ ...endpoint, fetch }).embedding(model);
  },
  reranking: undefined,
};

export const responsesDriver: Driver = {
  ...openaiDriver,
  chat(endpoint, model) {
    // Here tools are strict unless they say otherwise, which would make every optional argument required.
    const lenient = (tools: Json | undefined) =>
      Array.isArray(tools)
        ? tools.filter(isJsonObject).map((tool) => ({ ...tool, strict: false }))
        : undefined;
    const fetch = amending(endpoint.fetch, (body) => ({ ...body, tools: lenient(body.tools) }));
    return openai({ ...endpoint, fetch }).responses(model);
  },
  // This API keeps visitors' conversations unless told not to.
  options: ({ schema, reasoningEffort }) => ({
    openai: { store: false, reasoningEffort, strictJsonSchema: schema !== undefined && canBeStrict(schema) },
  }),
};
