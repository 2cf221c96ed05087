import type { RetrievalPorts } from '@repartee/shared/retrieval/ports';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { localModelsOf } from '../models/local/port';
import { modelPorts } from '../models/ports';

/** What indexing and searching may call, outside a turn. */
export function retrievalPorts(
  runtime: BotRuntime,
  signal?: AbortSignal,
  isBudgeted = false,
): RetrievalPorts {
  return { ...modelPorts(runtime, { signal, isBudgeted }), localModels: localModelsOf(runtime), signal };
}
