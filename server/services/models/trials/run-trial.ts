import { loadBot } from '@repartee/shared/bot/load';
import { DEFAULT_MODEL, type ModelPort } from '@repartee/shared/models/port';
import type { Diagnosis, ModelUse, Trial } from '@repartee/shared/models/trials';
import type { Provider } from '../../../core/workspace/settings/config';
import type { Operator } from '../../../core/workspace/settings/operator';
import { createModelPort } from '../model-port';
import { failedCheck } from './advice';
import { checkStreaming, checkTools, checkTypes, type ModelCheck } from './chat-checks';
import { sampleCalls } from './sample-calls';

const sampling =
  (use: ModelUse): ModelCheck =>
  async (models, signal) => {
    const { text } = await sampleCalls[use](models, DEFAULT_MODEL, signal);
    return { status: 'ok', message: text.replace(/\.?$/, '.') };
  };

const checks: Record<ModelUse, Record<string, ModelCheck>> = {
  chat: { Streaming: checkStreaming, Tools: checkTools, 'Typed output': checkTypes },
  embed: { Embeddings: sampling('embed') },
  rerank: { Reranking: sampling('rerank') },
};

/** The way that a bot would reach the model, but with no further tries to hide a fault. */
function portTo(operator: Operator, name: string, provider: Provider, { settings }: Trial): ModelPort {
  const config = { ...operator.config(), providers: { [name]: provider } };
  const models = { [DEFAULT_MODEL]: { ...settings, provider: name, retries: 0 } };
  const { draft } = loadBot(new Map([['bot.yaml', JSON.stringify({ models })]]));
  return createModelPort({ ...operator, config: () => config }, draft);
}

/** Tries a model of a provider, saved or not. If the first check fails, the others would only say the same. */
export async function runTrial(
  operator: Operator,
  name: string,
  provider: Provider,
  trial: Trial,
  signal?: AbortSignal,
): Promise<Diagnosis[]> {
  const models = portTo(operator, name, provider, trial);
  const found: Diagnosis[] = [];
  for (const [check, run] of Object.entries(checks[trial.use])) {
    try {
      const isSkipped = found[0]?.status === 'failed';
      found.push({
        check,
        ...(isSkipped ? { status: 'skipped', message: 'Not tried.' } : await run(models, signal)),
      });
    } catch (error) {
      found.push(failedCheck(check, error));
    }
  }
  return found;
}
