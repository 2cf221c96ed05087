import type { ScriptResult } from '@repartee/shared/models/tool-ports';

export function timedOut(timeoutMs: number): ScriptResult {
  return { outcome: 'timeout', message: `The script ran for more than ${timeoutMs} ms.`, logs: [] };
}
