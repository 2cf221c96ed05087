import type { LanguageModelV3FinishReason, LanguageModelV3StreamPart } from '@ai-sdk/provider';
import type { Json } from '@repartee/shared/json';
import { parseLooseJson } from '@repartee/shared/models/loose-json';
import type { ChatResult, Receipt, ToolCall } from '@repartee/shared/models/port';
import { nonsenseError } from './provider-error';

const MAX_REPLY_LENGTH = 1_000_000;

const FINISHES: Partial<Record<LanguageModelV3FinishReason['unified'], ChatResult['finish']>> = {
  stop: 'stop',
  length: 'length',
  'content-filter': 'filtered',
  'tool-calls': 'tool_calls',
};

export interface Streamed extends Pick<ChatResult, 'text' | 'reasoning' | 'toolCalls' | 'finish'> {
  usage: Receipt['usage'];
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
  const chunks: unknown[] = [];
  let end: Extract<LanguageModelV3StreamPart, { type: 'finish' }> | undefined;

  const reader = stream.getReader();
  for (let { value: part } = await reader.read(); part; { value: part } = await reader.read()) {
    if (part.type === 'error') throw part.error;
    if (part.type === 'raw') chunks.push(part.rawValue);
    if (part.type === 'finish') end = part;
    if (part.type === 'reasoning-delta') reasoning += part.delta;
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
  const finish = FINISHES[end.finishReason.unified] ?? 'other';
  const usage = { input: end.usage.inputTokens.total ?? null, output: end.usage.outputTokens.total ?? null };
  return { text, reasoning, toolCalls, finish, usage, chunks };
}

function argumentsOf(input: string): Json {
  return input.trim() === '' ? {} : (parseLooseJson(input) ?? input);
}
