import { scriptLimits } from '@repartee/shared/bot/schema/script-limits';
import type { ScriptRequest, ScriptResult } from '@repartee/shared/models/tool-ports';
import { runTask } from '../../../base/tasks/run-task';
import { runScriptTask } from './task-definitions';
import { timedOut } from './timed-out';

const GRACE_MS = 1000;

/** The request with its defaults, held to the limits. */
export function boundedScript(request: ScriptRequest): Required<ScriptRequest> {
  return {
    ...request,
    timeoutMs: Math.min(request.timeoutMs ?? scriptLimits.defaultMs, scriptLimits.maxMs),
    memoryMb: Math.min(request.memoryMb ?? scriptLimits.defaultMb, scriptLimits.maxMb),
    fixed: request.fixed ?? { now: Date.now(), seed: Math.random() },
  };
}

/** Scripts run in a worker, so other chats go on, and one stuck where QuickJS does not look at the clock can be ended. */
export async function runScript(request: ScriptRequest, signal?: AbortSignal): Promise<ScriptResult> {
  const bounded = boundedScript(request);
  const { timeoutMs } = bounded;
  const watchdog = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const onProgress = () => {
    timer ??= setTimeout(() => watchdog.abort(), timeoutMs + GRACE_MS);
  };
  try {
    const either = signal ? AbortSignal.any([signal, watchdog.signal]) : watchdog.signal;
    return await runTask(runScriptTask, bounded, { signal: either, onProgress });
  } catch (error) {
    if (watchdog.signal.aborted) return timedOut(timeoutMs);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
