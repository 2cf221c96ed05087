import type { ReasoningEffort } from '../bot/schema/models';
import { ReparteeError } from '../errors';
import type { Json, JsonObject } from '../json';

// Requests and results are plain JSON, and all else travels in `CallOptions`, so any call can be recorded and replayed.

export const DEFAULT_MODEL = 'default';

export interface ToolCall {
  id: string;
  name: string;
  /** Text when the model's arguments were not JSON. */
  arguments: Json;
  /** Set when the reply that asked for it was cut off. Such a call never runs. */
  cut?: true;
}

/** The reasoning behind tool calls, which their model wants back, unchanged, with the results. */
export interface KeptThinking {
  /** The provider and the model, as no other can read it. */
  by: string;
  /** Signed or encrypted blocks, as the AI SDK describes them. */
  blocks?: { text: string; metadata: Record<string, JsonObject> }[];
  /** Fields of the provider's own message, and of each of its tool calls. */
  fields?: JsonObject;
  callFields?: JsonObject[];
}

export interface ToolSpec {
  name: string;
  description: string;
  /** A JSON Schema of type object. */
  parameters: JsonObject;
}

/** A passage that a model may cite by its id. */
export interface CitableDocument {
  id: string;
  title?: string;
  text: string;
}

export type Message =
  | { role: 'system'; content: string }
  /** Images are http(s) or data URLs. */
  | { role: 'user'; content: string; images?: string[] }
  | { role: 'assistant'; content: string; toolCalls?: ToolCall[]; thinking?: KeptThinking }
  /** `documents` are the passages within `content`, for a provider that cites natively. */
  | { role: 'tool'; callId: string; name: string; content: string; documents?: CitableDocument[] };

export interface Sampling {
  /** A name under `models` in bot.yaml; `default` when left out. */
  model?: string;
  temperature?: number;
  maxTokens?: number;
  reasoningEffort?: ReasoningEffort;
  stop?: string[];
}

/** The part of a larger request that says which model answers, and how. */
export function samplingOf({ model, temperature, maxTokens, reasoningEffort, stop }: Sampling): Sampling {
  return { model, temperature, maxTokens, reasoningEffort, stop };
}

export interface ChatRequest extends Sampling {
  messages: Message[];
  tools?: ToolSpec[];
  toolChoice?: 'auto' | 'none' | { name: string };
  /** A JSON Schema for the provider to enforce. `askForData` (structured.ts) suits every model. */
  schema?: JsonObject;
  /** Only for models with `nativeCitations`. */
  documents?: CitableDocument[];
}

/** The prompt goes to the model as it is, with no chat template around it. */
export interface CompletionRequest extends Sampling {
  prompt: string;
}

export interface EmbedRequest {
  model: string;
  texts: string[];
  purpose: 'query' | 'document';
}

export interface RerankRequest {
  model: string;
  query: string;
  documents: string[];
  topN?: number;
}

export interface CallOptions {
  /** Aborting closes the upstream request, and the call fails with the code `stopped`. */
  signal?: AbortSignal;
  /** Gets the reply as it is written, never the reasoning. */
  onText?(delta: string): void;
}

/** What a call took, and who answered it. */
export interface Receipt {
  /** The name in bot.yaml; that of the fallback, if it answered. */
  name: string;
  provider: string;
  model: string;
  /** Null when the provider did not say. */
  usage: { input: number | null; output: number | null };
  /** In the currency of the model's prices; null when it has none. */
  cost: number | null;
  ms: number;
  /** Replayed from a file by the `scripted` provider: always tell the reader. */
  scripted?: true;
  /** Why earlier tries failed. */
  setbacks?: string[];
}

export interface NativeCitation {
  /** UTF-16 offsets into the reply's text; `end` is exclusive. */
  start: number;
  end: number;
  documentIds: string[];
}

export interface ChatResult {
  text: string;
  reasoning: string;
  toolCalls: ToolCall[];
  /** What the tool calls are for, from a provider that sends it apart from the text. */
  plan?: string;
  thinking?: KeptThinking;
  citations: NativeCitation[];
  finish: 'stop' | 'length' | 'tool_calls' | 'filtered' | 'other';
  receipt: Receipt;
  /** What the provider sent, chunk by chunk, when the author asked for it. */
  raw?: Json[];
}

export interface EmbedResult {
  /** One for each text, in order. */
  vectors: number[][];
  receipt: Receipt;
}

export interface RerankResult {
  /** Best first; `index` is a position in the request's documents. */
  ranking: { index: number; score: number }[];
  receipt: Receipt;
}

export type StructuredMode = 'native' | 'tool' | 'outline';

export interface ModelInfo {
  provider: string;
  model: string;
  scripted: boolean;
  /** How a type reaches this model when the caller does not choose. */
  structured: StructuredMode;
  nativeCitations: boolean;
  /** Longer conversations lose their middle. */
  contextTokens?: number;
}

/** A bot's language models. Time-outs, back-off, fallback and embedding batches are the port's business. */
export interface ModelPort {
  /** Undefined when the bot has no such model, or its provider is not set up. */
  describe(name?: string): ModelInfo | undefined;
  chat(request: ChatRequest, options?: CallOptions): Promise<ChatResult>;
  complete(request: CompletionRequest, options?: CallOptions): Promise<ChatResult>;
  embed(request: EmbedRequest, options?: CallOptions): Promise<EmbedResult>;
  rerank(request: RerankRequest, options?: CallOptions): Promise<RerankResult>;
}

export function noModelError(name: string = DEFAULT_MODEL): ReparteeError {
  return new ReparteeError(
    'no_model',
    `This needs a language model, and the bot has none named "${name}". Add one in Settings, under Models.`,
  );
}

export function stoppedError(): ReparteeError {
  return new ReparteeError('stopped', 'Stopped before it finished.');
}

const refuse = (request: { model?: string }): Promise<never> => Promise.reject(noModelError(request.model));

/** Stands where no models are set up: every call fails with `no_model`. */
export const noModels: ModelPort = {
  describe: () => undefined,
  chat: refuse,
  complete: refuse,
  embed: refuse,
  rerank: refuse,
};
