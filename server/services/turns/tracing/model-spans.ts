import { type Attributes, SpanKind } from '@opentelemetry/api';
import type { Bot } from '@repartee/shared/bot/bot';
import {
  type ChatResult,
  DEFAULT_MODEL,
  type Message,
  type ModelPort,
  type Receipt,
  type Sampling,
  type ToolCall,
} from '@repartee/shared/models/port';
import { named, type OperatorConfig } from '../../../core/workspace/settings/config';
import { inSpan, type SpanScope, serverOf, textParts } from './spans';

// Names follow OpenTelemetry's semantic conventions for generative AI.

/** Kinds of provider that the conventions know by another name. */
const PROVIDER_NAMES: Record<string, string> = {
  openai_responses: 'openai',
  azure: 'azure.ai.openai',
  gemini: 'gcp.gemini',
  mistral: 'mistral_ai',
};
const FINISH_REASONS: Record<string, string> = { tool_calls: 'tool_call', filtered: 'content_filter' };

/** The models, with a span for each call. */
export function withModelSpans(
  scope: SpanScope,
  models: ModelPort,
  bot: Bot,
  config: () => OperatorConfig,
): ModelPort {
  function identityOf(operation: string, name = DEFAULT_MODEL) {
    const { model = name, provider = 'unknown' } = named(bot.settings.models, name) ?? {};
    const { kind = provider, url } = named(config().providers, provider) ?? {};
    const attributes = {
      'gen_ai.operation.name': operation,
      'gen_ai.provider.name': PROVIDER_NAMES[kind] ?? kind,
      'gen_ai.request.model': model,
      ...serverOf(url),
    };
    return { name: `${operation} ${model}`, attributes };
  }

  function call<Result extends { receipt: Receipt; finish?: ChatResult['finish'] }>(
    operation: string,
    request: Sampling & { schema?: object },
    work: () => Promise<Result>,
    content?: (result: Result | undefined) => Record<string, unknown>,
  ): Promise<Result> {
    const { name, attributes } = identityOf(operation, request.model);
    return inSpan(
      scope,
      {
        name,
        kind: SpanKind.CLIENT,
        attributes: { ...attributes, ...samplingAttributes(request) },
        after(span, { receipt, finish }) {
          // A fallback may have answered.
          const answered = identityOf(operation, receipt.name);
          span.updateName(answered.name).setAttributes({
            ...answered.attributes,
            'gen_ai.response.finish_reasons': finish && [FINISH_REASONS[finish] ?? finish],
            'gen_ai.usage.input_tokens': receipt.usage.input ?? undefined,
            'gen_ai.usage.output_tokens': receipt.usage.output ?? undefined,
            'repartee.cost': receipt.cost ?? undefined,
          });
        },
        content,
      },
      work,
    );
  }

  return {
    describe: (name) => models.describe(name),
    chat: (request, options) =>
      call('chat', request, () => models.chat(request, options), exchange(request.messages)),
    complete: (request, options) =>
      call(
        'text_completion',
        request,
        () => models.complete(request, options),
        exchange([{ role: 'user', content: request.prompt }]),
      ),
    embed: (request, options) => call('embeddings', request, () => models.embed(request, options)),
    rerank: (request, options) => call('rerank', request, () => models.rerank(request, options)),
  };
}

function samplingAttributes({
  temperature,
  maxTokens,
  stop,
  schema,
}: Sampling & { schema?: object }): Attributes {
  return {
    'gen_ai.request.temperature': temperature,
    'gen_ai.request.max_tokens': maxTokens,
    'gen_ai.request.stop_sequences': stop,
    'gen_ai.output.type': schema && 'json',
  };
}

const exchange = (messages: Message[]) => (result: ChatResult | undefined) => ({
  'gen_ai.input.messages': messages.map((message) => ({ role: message.role, parts: partsOf(message) })),
  'gen_ai.output.messages': result && [
    {
      role: 'assistant',
      parts: [...textParts(result.text), ...callParts(result.toolCalls)],
      finish_reason: FINISH_REASONS[result.finish] ?? result.finish,
    },
  ],
});

/** Pictures are left out. */
function partsOf(message: Message): object[] {
  if (message.role === 'tool')
    return [{ type: 'tool_call_response', id: message.callId, response: message.content }];
  return [...textParts(message.content), ...callParts(message.role === 'assistant' ? message.toolCalls : [])];
}

const callParts = (calls: ToolCall[] = []): object[] =>
  calls.map(({ id, name, arguments: args }) => ({ type: 'tool_call', id, name, arguments: args }));
