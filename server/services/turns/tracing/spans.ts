import {
  type Attributes,
  type Context,
  type Span,
  type SpanKind,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api';
import type { Failure } from '@repartee/shared/errors';
import { explain } from '../../../base/log/failures';
import { placeOf } from '../../../base/outbound/addresses';

/** Where the spans of one turn go. */
export interface SpanScope {
  tracer: Tracer;
  parent: Context;
  /** Attributes that every span of the turn has. */
  shared: Attributes;
  /** Gives a text as it may be sent. It is absent unless message text was asked for. */
  disclose?(text: string): string;
}

interface SpanPlan<Result> {
  name: string;
  kind: SpanKind;
  attributes: Attributes;
  /** Notes the result. A span may be renamed, or marked as failed. */
  after?(span: Span, result: Result): void;
  /** Attributes that hold what people or models wrote, which are sent as JSON. There is no result after a failure. */
  content?(result: Result | undefined): Record<string, unknown>;
}

export async function inSpan<Result>(
  scope: SpanScope,
  { name, kind, attributes, after, content }: SpanPlan<Result>,
  work: (span: Span) => Promise<Result>,
): Promise<Result> {
  const span = scope.tracer.startSpan(
    name,
    { kind, attributes: { ...scope.shared, ...attributes } },
    scope.parent,
  );
  let result: Result | undefined;
  try {
    result = await work(span);
    after?.(span, result);
    return result;
  } catch (error) {
    markFailed(scope, span, explain(error));
    throw error;
  } finally {
    if (scope.disclose && span.isRecording())
      for (const [key, value] of Object.entries(content?.(result) ?? {}))
        if (value !== undefined) span.setAttribute(key, scope.disclose(JSON.stringify(value)));
    span.end();
  }
}

/** An error's message may quote the visitor. A visitor who stops a reply causes no failure. */
export function markFailed({ disclose }: SpanScope, span: Span, { code, message }: Failure): void {
  if (code === 'stopped') return;
  span
    .setAttribute('error.type', code)
    .setStatus({ code: SpanStatusCode.ERROR, message: disclose?.(message) });
}

export function serverOf(address: string | undefined): Attributes {
  const url = URL.parse(address ?? '');
  if (!url) return {};
  const { host, port } = placeOf(url);
  return { 'server.address': host, 'server.port': port };
}

export const textParts = (...texts: (string | undefined)[]): object[] =>
  texts.filter(Boolean).map((content) => ({ type: 'text', content }));
