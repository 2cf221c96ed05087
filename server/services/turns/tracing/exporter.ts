import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor, type SpanExporter } from '@opentelemetry/sdk-trace-base';
import type { Ports } from '@repartee/shared/dialogue/ports';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { messageOf } from '@repartee/shared/errors';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { version } from '../../../../package.json';
import { log } from '../../../base/log/log';
import { proxyFor } from '../../../base/outbound/proxy';
import { choiceIn, type Environment } from '../../../base/process/environment';
import { within } from '../../../base/process/pause';
import { inTurnSpan, type TracedTurn, type TurnRun } from './turn-spans';

const WARN_EVERY_MS = 60_000;
/** A collector that is away must not use up the time that a stop may take. */
const LAST_EXPORT_MS = 3000;

export interface Tracing {
  turn<Result extends { turn: Turn }>(turn: TracedTurn, ports: Ports, run: TurnRun<Result>): Promise<Result>;
  close(): Promise<unknown>;
}

/** The SDK reads the other variables itself: headers, time-outs, certificates, the sampler and the batches. */
export function startTracing(env: Environment): Tracing {
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': 'repartee', 'service.version': version }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(withWarnings(exporterIn(env)))],
  });
  const tracer = provider.getTracer('repartee', version);
  const capture = env.OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT?.trim() ?? '';
  const withContent = /^(true|span_only|span_and_event)$/i.test(capture);
  return {
    turn: (turn, ports, run) => inTurnSpan({ tracer, withContent }, turn, ports, run),
    close: () =>
      within(
        LAST_EXPORT_MS,
        provider.shutdown().catch(() => {}),
      ),
  };
}

function exporterIn(env: Environment): SpanExporter {
  const protocols = ['http/protobuf', 'http/json'] as const;
  const protocol =
    choiceIn(env, 'OTEL_EXPORTER_OTLP_TRACES_PROTOCOL', protocols) ??
    choiceIn(env, 'OTEL_EXPORTER_OTLP_PROTOCOL', protocols);
  const base = (env.OTEL_EXPORTER_OTLP_ENDPOINT?.trim() || 'http://localhost:4318').replace(/\/$/, '');
  const url = URL.parse(env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT?.trim() || `${base}/v1/traces`);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error('The OTLP endpoint must be an http or https URL.');
  const proxy = proxyFor(url, env);
  const agent = proxy && new HttpsProxyAgent(proxy, { keepAlive: true });
  const settings = { url: url.href, httpAgentOptions: agent && (() => agent) };
  return protocol === 'http/json' ? new JsonExporter(settings) : new ProtobufExporter(settings);
}

/** The SDK drops spans in silence. */
function withWarnings(exporter: SpanExporter): SpanExporter {
  let warnedAt = 0;
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        if (result.error && Date.now() - warnedAt > WARN_EVERY_MS) {
          warnedAt = Date.now();
          log.warn(`Traces could not be sent. ${messageOf(result.error)}`);
        }
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  };
}
