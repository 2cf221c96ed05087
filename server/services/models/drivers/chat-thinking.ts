import { isRecord, type JsonObject } from '@repartee/shared/json';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import type { ChatRequest } from '@repartee/shared/models/port';
import type { Streamed } from '../read-stream';
import { type Extras, messagesIn, objectsIn } from './driver';

// Servers that speak OpenAI's chat protocol each have a field of their own for reasoning, and refuse or ignore the
// others'. The SDK keeps few of them, so it goes back here under the names that it came by.

/** DeepSeek's and LM Studio's; vLLM's, Groq's and OpenRouter's. */
const TEXT_FIELDS = ['reasoning_content', 'reasoning'];

export function thinkingIn({ chunks, toolCalls }: Streamed): Extras['thinking'] {
  const deltas = chunks.flatMap((chunk) => {
    const delta = isRecord(chunk) ? objectsIn(chunk.choices)[0]?.delta : undefined;
    return isJsonObject(delta) ? [delta] : [];
  });
  const fields: JsonObject = {};
  for (const name of TEXT_FIELDS) {
    const pieces = deltas.map((delta) => delta[name]).filter((piece) => typeof piece === 'string');
    if (pieces.length > 0) fields[name] = pieces.join('');
  }
  const details = joined(deltas.flatMap((delta) => objectsIn(delta.reasoning_details)));
  if (details.length > 0) fields.reasoning_details = details;

  // Gemini signs a call under `extra_content`. Only the first piece of a call is sure to have its name.
  const callFields: JsonObject[] = [];
  for (const piece of deltas.flatMap((delta) => objectsIn(delta.tool_calls))) {
    if (isJsonObject(piece.function) && piece.function.name) callFields.push({});
    const { extra_content } = piece;
    if (extra_content) Object.assign(callFields.at(-1) ?? {}, { extra_content });
  }
  return {
    ...(Object.keys(fields).length > 0 && { fields }),
    ...(callFields.some((each) => each.extra_content) && {
      callFields: callFields.slice(0, toolCalls.length),
    }),
  };
}

/** OpenRouter streams a block of reasoning in pieces, with its signature in the last. */
function joined(pieces: JsonObject[]): JsonObject[] {
  const blocks: JsonObject[] = [];
  for (const piece of pieces) {
    const last = blocks.at(-1);
    const field = piece.type === 'reasoning.text' ? 'text' : piece.type === 'reasoning.summary' && 'summary';
    if (!field || !last || last.type !== piece.type || last.index !== piece.index) blocks.push({ ...piece });
    else {
      last[field] = `${last[field] ?? ''}${piece[field] ?? ''}`;
      if (piece.signature) last.signature = piece.signature;
    }
  }
  return blocks;
}

export function withThinking(body: JsonObject, request: ChatRequest): object {
  const messages = messagesIn(body).map((sent, index) => {
    const message = request.messages[index];
    if (message?.role !== 'assistant' || !message.thinking) return sent;
    const { fields, callFields } = message.thinking;
    const tool_calls = objectsIn(sent.tool_calls).map((call, at) => ({ ...call, ...callFields?.[at] }));
    return { ...sent, ...fields, tool_calls };
  });
  return { ...body, messages };
}
