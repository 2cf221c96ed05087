import type {
  LanguageModelV3CallOptions,
  LanguageModelV3FilePart,
  LanguageModelV3Message,
} from '@ai-sdk/provider';
import { ReparteeError } from '@repartee/shared/errors';
import { isRecord, type JsonObject } from '@repartee/shared/json';
import { mapSchema } from '@repartee/shared/models/json-schema';
import type { ChatRequest, Message } from '@repartee/shared/models/port';
import type { Outbound } from '../../base/outbound/client';
import { download } from '../../base/outbound/download';
import { MAX_IMAGE_BYTES } from './own-images';

/** A chat request in the AI SDK's terms. */
export async function sdkRequest(
  request: ChatRequest,
  outbound: Outbound,
  signal?: AbortSignal,
): Promise<LanguageModelV3CallOptions> {
  const { tools, toolChoice, schema } = request;
  const choice =
    typeof toolChoice === 'object'
      ? { type: 'tool' as const, toolName: toolChoice.name }
      : toolChoice && { type: toolChoice };
  return {
    prompt: await Promise.all(request.messages.map((message) => sdkMessage(message, outbound, signal))),
    temperature: request.temperature,
    maxOutputTokens: request.maxTokens,
    stopSequences: request.stop,
    responseFormat: schema && { type: 'json', name: 'result', schema },
    tools: tools?.map(({ name, description, parameters }) => ({
      type: 'function',
      name,
      description,
      inputSchema: completed(parameters),
    })),
    toolChoice: tools?.length ? choice : undefined,
  };
}

/** JSON Schema lets `properties` and `items` be left out, as MCP servers do. OpenAI and Gemini refuse that. */
function completed(parameters: JsonObject): JsonObject {
  const { $schema: _, ...schema } = mapSchema(parameters, (part) =>
    [part.type].flat().includes('array') ? { items: {}, ...part } : part,
  );
  return { type: 'object', ...schema, properties: schema.properties ?? {} };
}

async function sdkMessage(
  message: Message,
  outbound: Outbound,
  signal?: AbortSignal,
): Promise<LanguageModelV3Message> {
  // Anthropic refuses an empty text beside an image or a tool call.
  const text = message.content === '' ? [] : [{ type: 'text' as const, text: message.content }];
  switch (message.role) {
    case 'system':
      return message;
    case 'user': {
      const images = await Promise.all((message.images ?? []).map((url) => imagePart(url, outbound, signal)));
      return {
        role: 'user',
        content: images.length > 0 ? [...text, ...images] : [{ type: 'text', text: message.content }],
      };
    }
    case 'assistant': {
      const calls = (message.toolCalls ?? []).map(({ id, name, arguments: input }) => ({
        type: 'tool-call' as const,
        toolCallId: id,
        toolName: name,
        input: isRecord(input) ? input : {},
      }));
      const reasoning = (message.thinking?.blocks ?? []).map((block) => ({
        type: 'reasoning' as const,
        text: block.text,
        providerOptions: block.metadata,
      }));
      return { role: 'assistant', content: [...reasoning, ...text, ...calls] };
    }
    case 'tool': {
      const output = { type: 'text' as const, value: message.content };
      return {
        role: 'tool',
        content: [{ type: 'tool-result', toolCallId: message.callId, toolName: message.name, output }],
      };
    }
  }
}

/** Images go as bytes: a model server on the operator's network must not be handed a visitor's URL to fetch. */
async function imagePart(
  url: string,
  outbound: Outbound,
  signal?: AbortSignal,
): Promise<LanguageModelV3FilePart> {
  const [prefix, inlineType] = /^data:(image\/[\w.+-]+);base64,/.exec(url) ?? [];
  if (prefix && inlineType) return { type: 'file', mediaType: inlineType, data: url.slice(prefix.length) };
  const { status, contentType, bytes } = await download(outbound.fetch, url, {
    seconds: 20,
    maxBytes: MAX_IMAGE_BYTES,
    signal,
  });
  const mediaType = /^image\/[\w.+-]+/.exec(contentType)?.[0];
  if (status >= 400 || !mediaType) {
    throw new ReparteeError(
      'bad_image',
      `${new URL(url).host} gave no image: it answered ${status}, ${contentType || 'with no type'}.`,
    );
  }
  return { type: 'file', mediaType, data: Buffer.from(bytes).toString('base64') };
}
