import type { Ports } from '@repartee/shared/dialogue/ports';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { operatorOf } from '../../core/workspace/settings/service';
import type { Workspace } from '../../core/workspace/workspace';
import { withinBudget } from './budget';
import { createModelPort, type ModelPortOptions } from './model-port';
import { withOwnImages } from './own-images';
import { type ActingOptions, actingPorts } from './tools/acting';
import { createHttpPort } from './tools/http-port';
import { createMcpPort } from './tools/mcp';
import { runScript } from './tools/sandbox';
import { createWebSearch } from './web-search';

export type ModelPorts = Required<Pick<Ports, 'models' | 'http' | 'sandbox' | 'searchWeb' | 'mcp'>>;

export interface PortOptions extends ModelPortOptions, ActingOptions {
  signal?: AbortSignal;
  /** Holds the draft to the daily budget too, as it is for a viewer. */
  isBudgeted?: boolean;
}

export const mcpService = (workspace: Workspace): ReturnType<typeof createMcpPort> =>
  createMcpPort(operatorOf(workspace));

/** Models and tools for a bot, as it last loaded. A release's models keep to its daily budget, whoever calls them. */
export function modelPorts(runtime: BotRuntime, options: PortOptions = {}): ModelPorts {
  const operator = operatorOf(runtime.workspace);
  const models = withOwnImages(runtime, createModelPort(operator, runtime.bot ?? runtime.draft, options));
  return {
    models: runtime.frozen || options.isBudgeted ? withinBudget(runtime, models) : models,
    ...actingPorts(createHttpPort(operator), runtime.workspace.service(mcpService), options),
    sandbox: (request) => runScript(request, options.signal),
    searchWeb: createWebSearch(operator),
  };
}
