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
  Message,
  Receipt,
  RerankRequest,
  RerankResult,
  Sampling,
} from '@repartee/shared/models/port';
import { splitThinking, withoutThinking } from '@repartee/shared/models/thinking';
import type { Fetch, Outbound } from '../../base/outbound/client';
import { inBatches } from './batches';
import { fitWindow, windowOf } from './context-window';
import type { Driver, Endpoint, Sized } from './drivers/driver';
import { type Persistence, persist } from './persist';
import { preferringPlain } from './plain-reply';
import { nonsenseError } from './provider-error';
import { readStream } from './read-stream';
import { sdkRequest } from './sdk-request';

/** Cohere's limits, which are within those of most others. */
const EMBED_BATCH = { texts: 96, tokens: 100_000 };
const RERANK_BATCH = { texts: 1000 };
const MAX_RAW_CHUNKS = 2000;

/** One of a bot's models, ready to call. */
export interface Connection {
  settings: ModelSettings;
  driver: Driver;
  endpoint: Endpoint;
  outbound: Outbound;
  persistence: Persistence;
  needsWindow: boolean;
  keepRaw: boolean;
  onText(delta: string): void;
  /** Whether anyone takes the text as it is written. */
  isHeard: boolean;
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

function samplingFor(request: Sampling, { settings, needsWindow }: Connection): Sized<Sampling> {
  const { temperature = settings.temperature, maxTokens = settings.max_tokens } = request;
  const { reasoningEffort = settings.reasoning_effort } = request;
  return { temperature, maxTokens, reasoningEffort, window: needsWindow ? windowOf(settings) : undefined };
}

const thinkerOf = ({ provider, model }: ModelSettings) => `${provider}/${model}`;

/** A fallback gets a conversation that was made for another model. */
function messagesFor({ settings, needsWindow, persistence }: Connection, request: ChatRequest): Message[] {
  const fitted = needsWindow ? fitWindow(request, settings) : request.messages;
  if (fitted !== request.messages) {
    persistence.onSetback?.(
      `The conversation lost its middle, to fit ${windowOf(settings)} tokens. Raise context_tokens.`,
    );
  }
  return fitted.map((message) =>
    message.role === 'assistant' && message.thinking?.by !== thinkerOf(settings)
      ? { ...message, thinking: undefined }
      : message,
  );
}

export async function chat(connection: Connection, given: ChatRequest): Promise<Unbilled<ChatResult>> {
  const { driver, endpoint, settings, outbound, persistence } = connection;
  const asked = { ...given, ...samplingFor(given, connection) };
  const request = { ...asked, messages: messagesFor(connection, asked) };
  const { chat: modelAt } = driver;
  if (!modelAt) throw notOffered(connection, 'chat');
  const options = await sdkRequest(request, outbound, persistence.signal);
  return stream(connection, (fetch) => modelAt({ ...endpoint, fetch }, settings.model, request), {
    ...options,
    providerOptions: driver.options?.(endpoint, settings.model, request),
  });
}

export async function complete(
  connection: Connection,
  given: CompletionRequest,
): Promise<Unbilled<ChatResult>> {
  const { driver, endpoint, settings, outbound } = connection;
  const request = { ...given, ...samplingFor(given, connection) };
  const { completion: modelAt } = driver;
  if (!modelAt) throw notOffered(connection, 'raw completion');
  // Left to themselves, completion endpoints stop after 16 tokens.
  const { prompt: content, maxTokens = 1024, ...sampling } = request;
  return stream(
    connection,
    (fetch) => modelAt({ ...endpoint, fetch }, settings.model, request),
    await sdkRequest({ ...sampling, maxTokens, messages: [{ role: 'user', content }] }, outbound),
  );
}

async function stream(
  connection: Connection,
  modelWith: (fetch: Fetch) => LanguageModelV3,
  options: LanguageModelV3CallOptions,
): Promise<Unbilled<ChatResult>> {
  const { settings, driver, endpoint, persistence, keepRaw, isHeard } = connection;
  const mayBePlain = !isHeard && !keepRaw && !options.tools?.length;
  const streamed = await persist(persistence, (abortSignal) => {
    const call = async (fetch: Fetch) => {
      const opened = await modelWith(fetch).doStream({ ...options, abortSignal, includeRawChunks: true });
      const onText = (delta: string) => abortSignal.aborted || connection.onText(delta);
      return readStream(settings.provider, opened.stream, withoutThinking(onText, settings.starts_thinking));
    };
    return mayBePlain ? preferringPlain(endpoint.fetch, call) : call(endpoint.fetch);
  });
  const needsTag =
    settings.starts_thinking && streamed.text.includes('</think>') && !streamed.text.includes('<think>');
  const { text, reasoning } = splitThinking(needsTag ? `<think>${streamed.text}` : streamed.text);
  const { chunks, blocks, ...reply } = { ...streamed, text };
  const { thinking: fields, ...extras } = driver.extras?.({ ...streamed, text }) ?? {};
  const kept = { ...fields, ...(blocks.length > 0 && { blocks }) };
  const isWantedBack = reply.toolCalls.length > 0 && Object.keys(kept).length > 0;
  return {
    ...reply,
    citations: [],
    ...extras,
    reasoning: reply.reasoning + reasoning,
    thinking: isWantedBack ? { by: thinkerOf(settings), ...kept } : undefined,
    raw: keepRaw ? (chunks.slice(0, MAX_RAW_CHUNKS) as Json[]) : undefined,
  };
}

export async function embed(connection: Connection, request: EmbedRequest): Promise<Unbilled<EmbedResult>> {
  const { driver, endpoint, settings, persistence } = connection;
  const model = driver.embedding?.(endpoint, settings.model, request);
  if (!model) throw notOffered(connection, 'embeddings');
  // OpenAI refuses a whole batch for one empty text.
  const texts = request.texts.map((text) => text || ' ');
  const isPatient = request.purpose === 'document' || texts.length > 1;
  let size: number | undefined;
  const results = await inBatches(texts, EMBED_BATCH, async (values) => {
    const result = await persist({ ...persistence, isPatient }, async (abortSignal) =>
      model.doEmbed({ values, abortSignal }),
    );
    const { embeddings } = result;
    size ??= embeddings[0]?.length;
    if (embeddings.length !== values.length || !size || embeddings.some(({ length }) => length !== size)) {
      throw nonsenseError(settings.provider, `did not send ${values.length} vectors of one length.`);
    }
    return result;
  });
  const counts = results.flatMap(({ usage }) => usage?.tokens ?? []);
  const input = counts.length > 0 ? counts.reduce((sum, count) => sum + count) : null;
  const vectors = results.flatMap(({ embeddings }) => embeddings);
  return { vectors, usage: { input, output: null }, requests: results.length };
}

export async function rerank(
  connection: Connection,
  request: RerankRequest,
): Promise<Unbilled<RerankResult>> {
  const { driver, endpoint, settings, persistence } = connection;
  const model = driver.reranking?.(endpoint, settings.model);
  if (!model) throw notOffered(connection, 'reranking');
  const rankings = await inBatches(request.documents, RERANK_BATCH, async (values, first) => {
    const asked = { query: request.query, documents: { type: 'text' as const, values }, topN: request.topN };
    const result = await persist(persistence, async (abortSignal) =>
      model.doRerank({ ...asked, abortSignal }),
    );
    if (result.ranking.some(({ index }) => values[index] === undefined)) {
      throw nonsenseError(settings.provider, 'ranked a document that it was not sent.');
    }
    return result.ranking.map(({ index, relevanceScore }) => ({
      index: first + index,
      score: relevanceScore,
    }));
  });
  const ranking = rankings.flat().sort((a, b) => b.score - a.score);
  return {
    ranking: ranking.slice(0, request.topN),
    usage: { input: null, output: null },
    requests: rankings.length,
  };
}
