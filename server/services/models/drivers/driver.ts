import type {
  EmbeddingModelV3,
  LanguageModelV3,
  LanguageModelV3CallOptions,
  RerankingModelV3,
} from '@ai-sdk/provider';
import type { JsonObject } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import type {
  ChatRequest,
  ChatResult,
  CompletionRequest,
  EmbedRequest,
  KeptThinking,
  Receipt,
} from '@repartee/shared/models/port';
import type { z } from 'zod';
import type { Fetch } from '../../../base/outbound/client';
import type { Streamed } from '../read-stream';

export interface Endpoint {
  /** With no slash at its end. */
  url: string;
  /** Never undefined, or the SDK would look in the environment for one. */
  key: string;
  /** Goes through the outbound client, and throws for a status of 400 or more. */
  fetch: Fetch;
}

/** `window` is how many tokens to hold, for a provider that must be told. */
export type Sized<Request> = Request & { window?: number };

/** What a provider streams and the SDK drops. */
export interface Extras extends Partial<Pick<ChatResult, 'citations' | 'plan' | 'finish'>> {
  billed?: Receipt['usage'];
  thinking?: Omit<KeptThinking, 'by'>;
}

/** One provider's protocol, as models of the AI SDK. What it leaves out, the provider does not offer. */
export interface Driver {
  chat?(endpoint: Endpoint, model: string, request: Sized<ChatRequest>): LanguageModelV3;
  options?(
    endpoint: Endpoint,
    model: string,
    request: ChatRequest,
  ): LanguageModelV3CallOptions['providerOptions'];
  extras?(streamed: Streamed): Extras;
  completion?(endpoint: Endpoint, model: string, request: Sized<CompletionRequest>): LanguageModelV3;
  embedding?(endpoint: Endpoint, model: string, request: EmbedRequest): EmbeddingModelV3;
  reranking?(endpoint: Endpoint, model: string): RerankingModelV3;
  /** Also proves the address and the key. */
  listModels(endpoint: Endpoint, signal: AbortSignal): Promise<string[]>;
}

/** A reasoning effort, for a provider that takes a number of tokens. */
export const THINKING_TOKENS = { low: 1024, medium: 4096, high: 16_384 };

/** Amends the JSON that the SDK sends, for what the provider documents and the SDK has no option for. */
export function amending(fetch: Fetch, amend: (body: JsonObject) => object): Fetch {
  return (url, init) => fetch(url, { ...init, body: JSON.stringify(amend(JSON.parse(String(init?.body)))) });
}

/** The messages of such a body, which the SDK keeps one for one with the request's. */
export function messagesIn(body: JsonObject): JsonObject[] {
  return objectsIn(body.messages);
}

export function objectsIn(list: unknown): JsonObject[] {
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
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
