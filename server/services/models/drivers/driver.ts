import type {
  EmbeddingModelV3,
  LanguageModelV3,
  LanguageModelV3CallOptions,
  RerankingModelV3,
} from '@ai-sdk/provider';
import type { JsonObject } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import type { ChatRequest, CompletionRequest, EmbedRequest } from '@repartee/shared/models/port';
import type { z } from 'zod';
import type { Fetch } from '../../../base/outbound/client';

export interface Endpoint {
  /** With no slash at its end. */
  url: string;
  /** Never undefined, or the SDK would look in the environment for one. */
  key: string;
  /** Goes through the outbound client, and throws for a status of 400 or more. */
  fetch: Fetch;
}

/** One provider's protocol, as models of the AI SDK. What it leaves out, the provider does not offer. */
export interface Driver {
  chat?(endpoint: Endpoint, model: string, request: ChatRequest): LanguageModelV3;
  options?(request: ChatRequest): LanguageModelV3CallOptions['providerOptions'];
  completion?(endpoint: Endpoint, model: string, request: CompletionRequest): LanguageModelV3;
  embedding?(endpoint: Endpoint, model: string, request: EmbedRequest): EmbeddingModelV3;
  reranking?(endpoint: Endpoint, model: string): RerankingModelV3;
  /** Also proves the address and the key. */
  listModels(endpoint: Endpoint, signal: AbortSignal): Promise<string[]>;
}

/** Amends the JSON that the SDK sends, for what the provider documents and the SDK has no option for. */
export function amending(fetch: Fetch, amend: (body: JsonObject) => object): Fetch {
  return (url, init) => fetch(url, { ...init, body: JSON.stringify(amend(JSON.parse(String(init?.body)))) });
}

/** The messages of such a body, which the SDK keeps one for one with the request's. */
export function messagesIn(body: JsonObject): JsonObject[] {
  return Array.isArray(body.messages) ? body.messages.filter(isJsonObject) : [];
}

export function bearer({ key }: Endpoint): Record<string, string> {
  return key ? { authorization: `Bearer ${key}` } : {};
}

export async function readJson<Schema extends z.ZodType>(
  schema: Schema,
  response: Promise<Response>,
): Promise<z.output<Schema>> {
  return schema.parse(await (await response).json());
}
