import type { LanguageModelV3, LanguageModelV3CallOptions } from '@ai-sdk/provider';
import type { ModelSettings } from '@repartee/shared/bot/schema/models';
import { ReparteeError } from '@repartee/shared/errors';
import type { Json } from '@repartee/shared/json';
import type {
  ChatRequest,
  ChatResult,
  CompletionRequest,
  EmbedRequest,
  EmbedResult,
  Receipt,
  RerankRequest,
  RerankResult,
} from '@repartee/shared/models/port';
import { splitThinking, withoutThinking } from '@repartee/shared/models/thinking';
import { estimateTokens } from '@repartee/shared/models/tokens';
import type { Outbound } from '../../base/outbound/client';
import { cohereExtras, type Extras } from './drivers/cohere-extras';
import type { Driver, Endpoint } from './drivers/driver';
import { type Persistence, persist } from './persist';
import { nonsenseError } from './provider-error';
import { readStream } from './read-stream';
import { sdkRequest } from './sdk-request';

/** Cohere's limit, and within everyone else's. */
const TEXTS_PER_BATCH = 96;
const TOKENS_PER_BATCH = 100_000;
const DOCUMENTS_PER_RERANK = 1000;
const MAX_RAW_CHUNKS = 2000;

/** One of a bot's models, ready to call. */
export interface Connection {
  settings: ModelSettings;
  driver: Driver;
  endpoint: Endpoint;
  outbound: Outbound;
  persistence: Persistence;
  nativeCitations: boolean;
  keepRaw: boolean;
  onText(delta: string): void;
}

/** A result before its receipt is made out. */
export type Unbilled<Result> = Omit<Result, 'receipt'> & {
  usage: Receipt['usage'];
  billed?: Receipt['usage'];
  requests?: number;
};

function notOffered({ settings }: Connection, what: string): ReparteeError {
  return new ReparteeError(
    'not_offered',
    `${settings.provider} does not offer ${what}. Choose a model of another provider.`,
  );
}

function withDefaults<Request extends ChatRequest | CompletionRequest>(
  request: Request,
  settings: ModelSettings,
): Request {
  const { temperature = settings.temperature, maxTokens = settings.max_tokens } = request;
  const { reasoningEffort = settings.reasoning_effort } = request;
  return { ...request, temperature, maxTokens, reasoningEffort };
}

export async function chat(connection: Connection, given: ChatRequest): Promise<Unbilled<ChatResult>> {
  const { driver, endpoint, settings, outbound, persistence } = connection;
  const request = withDefaults(given, settings);
  const model = driver.chat?.(endpoint, settings.model, request);
  if (!model) throw notOffered(connection, 'chat');
  const options = await sdkRequest(request, outbound, persistence.signal);
  return stream(connection, model, { ...options, providerOptions: driver.options?.(request) });
}

export async function complete(
  connection: Connection,
  given: CompletionRequest,
): Promise<Unbilled<ChatResult>> {
  const { driver, endpoint, settings, outbound } = connection;
  const request = withDefaults(given, settings);
  const model = driver.completion?.(endpoint, settings.model, request);
  if (!model) throw notOffered(connection, 'raw completion');
  // Left to themselves, completion endpoints stop after 16 tokens.
  const { prompt: content, maxTokens = 1024, ...sampling } = request;
  return stream(
    connection,
    model,
    await sdkRequest({ ...sampling, maxTokens, messages: [{ role: 'user', content }] }, outbound),
  );
}

async function stream(
  connection: Connection,
  model: LanguageModelV3,
  options: LanguageModelV3CallOptions,
): Promise<Unbilled<ChatResult>> {
  const { settings, persistence, nativeCitations, keepRaw } = connection;
  const { chunks, ...streamed } = await persist(persistence, async (abortSignal) => {
    const opened = await model.doStream({ ...options, abortSignal, includeRawChunks: true });
    const onText = (delta: string) => abortSignal.aborted || connection.onText(delta);
    return readStream(settings.provider, opened.stream, withoutThinking(onText, settings.starts_thinking));
  });
  const needsTag =
    settings.starts_thinking && streamed.text.includes('</think>') && !streamed.text.includes('<think>');
  const { text, reasoning } = splitThinking(needsTag ? `<think>${streamed.text}` : streamed.text);
  const extras: Extras = nativeCitations ? cohereExtras(chunks, text) : { citations: [] };
  const raw = keepRaw ? (chunks.slice(0, MAX_RAW_CHUNKS) as Json[]) : undefined;
  return { ...streamed, ...extras, text, reasoning: streamed.reasoning + reasoning, raw };
}

function batchesOf(texts: readonly string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const text of texts) {
    const tokens = estimateTokens(text);
    if (tokens > room || (batches.at(-1)?.length ?? TEXTS_PER_BATCH) === TEXTS_PER_BATCH) {
      batches.push([]);
      room = TOKENS_PER_BATCH;
    }
    batches.at(-1)?.push(text);
    room -= tokens;
  }
  return batches;
}

export async function embed(connection: Connection, request: EmbedRequest): Promise<Unbilled<EmbedResult>> {
  const { driver, endpoint, settings, persistence } = connection;
  const model = driver.embedding?.(endpoint, settings.model, request);
  if (!model) throw notOffered(connection, 'embeddings');
  // OpenAI refuses a whole batch for one empty text.
  const batches = batchesOf(request.texts.map((text) => text || ' '));
  const vectors: number[][] = [];
  let input: number | null = null;
  for (const values of batches) {
    const { embeddings, usage } = await persist(persistence, async (abortSignal) =>
      model.doEmbed({ values, abortSignal }),
    );
    const size = (vectors[0] ?? embeddings[0])?.length;
    if (embeddings.length !== values.length || !size || embeddings.some(({ length }) => length !== size)) {
      throw nonsenseError(settings.provider, `did not send ${values.length} vectors of one length.`);
    }
    vectors.push(...embeddings);
    if (usage) input = (input ?? 0) + usage.tokens;
  }
  return { vectors, usage: { input, output: null }, requests: batches.length };
}

export async function rerank(
  connection: Connection,
  request: RerankRequest,
): Promise<Unbilled<RerankResult>> {
  const { driver, endpoint, settings, persistence } = connection;
  const model = driver.reranking?.(endpoint, settings.model);
  if (!model) throw notOffered(connection, 'reranking');
  const ranking: RerankResult['ranking'] = [];
  let requests = 0;
  for (let first = 0; first < request.documents.length; first += DOCUMENTS_PER_RERANK, requests++) {
    const values = request.documents.slice(first, first + DOCUMENTS_PER_RERANK);
    const asked = { query: request.query, documents: { type: 'text' as const, values }, topN: request.topN };
    const result = await persist(persistence, async (abortSignal) =>
      model.doRerank({ ...asked, abortSignal }),
    );
    if (result.ranking.some(({ index }) => values[index] === undefined)) {
      throw nonsenseError(settings.provider, 'ranked a document that it was not sent.');
    }
    ranking.push(
      ...result.ranking.map(({ index, relevanceScore }) => ({ index: first + index, score: relevanceScore })),
    );
  }
  ranking.sort((a, b) => b.score - a.score);
  return { ranking: ranking.slice(0, request.topN), usage: { input: null, output: null }, requests };
}
