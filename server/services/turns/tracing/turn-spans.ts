import { ROOT_CONTEXT, SpanKind, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api';
import type { ChatEvent } from '@repartee/shared/bot/event';
import { outcomeOf } from '@repartee/shared/dialogue/outcome';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import type { HttpPort } from '@repartee/shared/models/tool-ports';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { redact } from '../../../core/workspace/settings/redact';
import { operatorOf } from '../../../core/workspace/settings/service';
import { withModelSpans } from './model-spans';
import { inSpan, markFailed, type SpanScope, serverOf, textParts } from './spans';

export interface TracedTurn {
  runtime: BotRuntime;
  event: ChatEvent;
  /** A visitor's chat. A turn of the draft has none. */
  chat?: { id: string; channel: string };
}

export type TurnRun<Result> = (ports: Ports) => Promise<Result>;

/** A turn is the root span, and its calls of models, tools and web services lie below it. */
export function inTurnSpan<Result extends { turn: Turn }>(
  { tracer, withContent }: { tracer: Tracer; withContent: boolean },
  { runtime, event, chat }: TracedTurn,
  ports: Ports,
  run: TurnRun<Result>,
): Promise<Result> {
  const { config } = operatorOf(runtime.workspace);
  const scope: SpanScope = {
    tracer,
    parent: ROOT_CONTEXT,
    // Several tools group traces by `session.id`.
    shared: { 'gen_ai.conversation.id': chat?.id, 'session.id': chat?.id },
    disclose: withContent ? (text) => redact(config(), text) : undefined,
  };
  return inSpan<Result>(
    scope,
    {
      name: `invoke_agent ${runtime.id}`,
      kind: SpanKind.INTERNAL,
      attributes: {
        'gen_ai.operation.name': 'invoke_agent',
        'gen_ai.provider.name': 'repartee',
        'gen_ai.agent.name': runtime.id,
        'repartee.channel': chat?.channel ?? 'simulator',
      },
      after(span, { turn }) {
        const { intent, status } = outcomeOf(turn);
        span.setAttributes({
          'repartee.route': turn.route,
          'repartee.intent': intent ?? undefined,
          'repartee.answer': status ?? undefined,
        });
        if (turn.error) markFailed(scope, span, turn.error);
      },
      content: (result) => ({
        'gen_ai.input.messages': [{ role: 'user', parts: textParts(event.text ?? event.payload) }],
        'gen_ai.output.messages': result && [
          {
            role: 'assistant',
            parts: textParts(...result.turn.replies.map(({ text }) => text)),
            finish_reason: result.turn.error ? 'error' : 'stop',
          },
        ],
      }),
    },
    (span) => {
      const below = { ...scope, parent: trace.setSpan(ROOT_CONTEXT, span) };
      return run({
        ...ports,
        models: ports.models && withModelSpans(below, ports.models, runtime.requireBot(), config),
        http: ports.http && withHttpSpans(below, ports.http),
        aroundTool: toolSpans(below),
      });
    },
  );
}

function toolSpans(scope: SpanScope): Ports['aroundTool'] {
  return (name, args, run) =>
    inSpan(
      scope,
      {
        name: `execute_tool ${name}`,
        kind: SpanKind.INTERNAL,
        attributes: { 'gen_ai.operation.name': 'execute_tool', 'gen_ai.tool.name': name },
        content: (output) => ({ 'gen_ai.tool.call.arguments': args, 'gen_ai.tool.call.result': output }),
      },
      run,
    );
}

/** A URL's path and query may hold what a visitor wrote, so only its host is named. */
function withHttpSpans(scope: SpanScope, http: HttpPort): HttpPort {
  return (request, options) =>
    inSpan(
      scope,
      {
        name: request.method,
        kind: SpanKind.CLIENT,
        attributes: { 'http.request.method': request.method, ...serverOf(request.url) },
        after(span, { status }) {
          span.setAttribute('http.response.status_code', status);
          if (status >= 400)
            span.setAttribute('error.type', String(status)).setStatus({ code: SpanStatusCode.ERROR });
        },
      },
      () => http(request, options),
    );
}
