import type {
  LanguageModelV3FinishReason,
  LanguageModelV3StreamPart,
  LanguageModelV3Usage,
} from '@ai-sdk/provider';
import type { Json, JsonObject } from '@repartee/shared/json';
import { parseWholeJson } from '@repartee/shared/models/loose-json';
import type { ChatResult, KeptThinking, Receipt, ToolCall } from '@repartee/shared/models/port';
import { nonsenseError } from './provider-error';

export const MAX_REPLY_LENGTH = 1_000_000;

const FINISHES: Partial<Record<LanguageModelV3FinishReason['unified'], ChatResult['finish']>> = {
  stop: 'stop',
  length: 'length',
  'content-filter': 'filtered',
  'tool-calls': 'tool_calls',
};

type Block = NonNullable<KeptThinking['blocks']>[number];

export interface Streamed extends Pick<ChatResult, 'text' | 'reasoning' | 'toolCalls' | 'finish'> {
  usage: Receipt['usage'];
  /** The blocks of reasoning that came signed or encrypted. */
  blocks: Block[];
  chunks: unknown[];
}

/** Gathers a stream. One that breaks off, or reports an error, fails: half a reply is never taken for a whole one. */
export async function readStream(
  provider: string,
  stream: ReadableStream<LanguageModelV3StreamPart>,
  onText: (delta: string) => void,
): Promise<Streamed> {
  let [text, reasoning] = ['', ''];
  const toolCalls: ToolCall[] = [];
  const begunCalls = new Map<string, ToolCall>();
  const blocks = new Map<string, Block>();
  const chunks: unknown[] = [];
  let end: Extract<LanguageModelV3StreamPart, { type: 'finish' }> | undefined;

  const reader = stream.getReader();
  for (let { value: part } = await reader.read(); part; { value: part } = await reader.read()) {
    if (part.type === 'error') throw part.error;
    if (part.type === 'raw') chunks.push(part.rawValue);
    if (part.type === 'finish') end = part;
    if (part.type === 'reasoning-delta') reasoning += part.delta;
    if (part.type === 'reasoning-start' || part.type === 'reasoning-delta' || part.type === 'reasoning-end') {
      const block = blocks.get(part.id) ?? { text: '', metadata: {} };
      if (part.type === 'reasoning-delta') block.text += part.delta;
      blocks.set(part.id, block);
      Object.assign(block.metadata, part.providerMetadata as Record<string, JsonObject> | undefined);
    }
    if (part.type === 'tool-input-start')
      begunCalls.set(part.id, { id: part.id, name: part.toolName, arguments: '' });
    if (part.type === 'tool-call') begunCalls.delete(part.toolCallId);
    if (part.type === 'tool-call')
      toolCalls.push({ id: part.toolCallId, name: part.toolName, arguments: argumentsOf(part.input) });
    if (part.type === 'text-delta' && part.delta) {
      text += part.delta;
      if (text.length > MAX_REPLY_LENGTH)
        throw nonsenseError(provider, 'sent a reply of over a million characters.');
      onText(part.delta);
    }
  }

  if (chunks.length === 0) throw nonsenseError(provider, 'sent something that is not a stream of answers.');
  const reason = end?.finishReason;
  if (!end || reason?.unified === 'error' || (reason?.unified === 'other' && reason.raw === undefined)) {
    throw nonsenseError(
      provider,
      `broke off before the end of its reply${reason?.raw ? ` (${reason.raw})` : ''}.`,
    );
  }
  return {
    text,
    reasoning,
    // A call that never ended shows that the text before it was no answer.
    toolCalls: [...toolCalls, ...begunCalls.values()],
    finish: finishOf(end.finishReason),
    usage: usageOf(end.usage),
    blocks: [...blocks.values()].filter(({ metadata }) => Object.keys(metadata).length > 0),
    chunks,
  };
}

/** Compatible servers have words of their own, such as `model_length` and `content_filter: SAFETY`. */
function finishOf({ unified, raw = '' }: LanguageModelV3FinishReason): ChatResult['finish'] {
  if (/length|max_tokens|error_limit/i.test(raw)) return 'length';
  if (/filter|safety|sensitive|prohibited|recitation|refusal|toxic/i.test(raw)) return 'filtered';
  return FINISHES[unified] ?? 'other';
}

function usageOf({ inputTokens, outputTokens, raw }: LanguageModelV3Usage): Receipt['usage'] {
  const [input = null, output = null] = [inputTokens.total, outputTokens.total];
  const total = raw?.total_tokens;
  return !input && !output && typeof total === 'number' ? { input: total, output: null } : { input, output };
}

function argumentsOf(input: string): Json {
  return input.trim() === '' ? {} : (parseWholeJson(input) ?? input);
}
