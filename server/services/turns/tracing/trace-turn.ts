import type { Ports } from '@repartee/shared/dialogue/ports';
import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { messageOf } from '@repartee/shared/errors';
import { log } from '../../../base/log/log';
import type { Environment } from '../../../base/process/environment';
import type { Workspace } from '../../../core/workspace/workspace';
import type { Tracing } from './exporter';
import type { TracedTurn, TurnRun } from './turn-spans';

function isAskedFor(env: Environment): boolean {
  if (env.OTEL_SDK_DISABLED?.trim().toLowerCase() === 'true') return false;
  const exporters = env.OTEL_TRACES_EXPORTER?.toLowerCase().match(/[^\s,]+/g);
  if (exporters) return exporters.includes('otlp');
  return Boolean(env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT?.trim() || env.OTEL_EXPORTER_OTLP_ENDPOINT?.trim());
}

/** OpenTelemetry is loaded only if it is asked for, and a fault in its settings costs no turn. */
function createTracing(workspace: Workspace): Promise<Tracing | undefined> | undefined {
  if (!isAskedFor(workspace.env)) return undefined;
  return import('./exporter')
    .then(({ startTracing }) => startTracing(workspace.env))
    .catch((error: unknown) => void log.warn(`No traces are sent. ${messageOf(error)}`));
}

/** Undefined when traces are off. Closing the workspace sends the last spans. */
export function tracingOf(workspace: Workspace): ReturnType<typeof createTracing> {
  return workspace.service(createTracing);
}

/** Runs a turn on `ports`, as one trace if traces are on. */
export function traceTurn<Result extends { turn: Turn }>(
  turn: TracedTurn,
  ports: Ports,
  run: TurnRun<Result>,
): Promise<Result> {
  const tracing = tracingOf(turn.runtime.workspace);
  return tracing ? tracing.then((started) => started?.turn(turn, ports, run) ?? run(ports)) : run(ports);
}
