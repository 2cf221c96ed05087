import { randomUUID } from 'node:crypto';
import { type EvalSettings, evalSettingsSchema } from '@repartee/shared/bot/schema/prompt-eval';
import { chosenKinds, findTableFile } from '@repartee/shared/bot/tables';
import { ReparteeError } from '@repartee/shared/errors';
import type { Table, TableOptions } from '@repartee/shared/files/table';
import type { Passage } from '@repartee/shared/prompts/passages';
import { parseReference, resolvePrompt } from '@repartee/shared/prompts/reference';
import { promptInputs } from '@repartee/shared/prompts/render';
import { planRun } from '@repartee/shared/testing/prompt-eval/compare';
import type { Run, RunProgress } from '@repartee/shared/testing/prompt-eval/run';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { formatProblem } from '../../core/workspace/runtime/format-problem';
import { retrievalPorts } from '../knowledge/ports';
import { modelPorts } from '../models/ports';
import { datasetOf } from './datasets';
import { saveRun } from './run-store';

const SAVE_EVERY_MS = 5000;

export interface RunRequest {
  prompts: string[];
  models?: string[];
  /** These two override the first prompt's eval.yaml. */
  dataset?: string;
  index?: string;
  /** Reads the data set from somewhere other than the bot. */
  readTable?(options: TableOptions): Promise<Table>;
}

function settingsOf({ draft }: BotRuntime, name: string): EvalSettings {
  const file = draft.yaml.prompt_eval.get(name);
  if (!file?.problems.length) return file?.data ?? evalSettingsSchema.parse({});
  throw new ReparteeError('bad_settings', file.problems.map((problem) => formatProblem(problem)).join('\n'));
}

/** The passages that `answer_from` would be given. */
export async function findPassages(
  runtime: BotRuntime,
  name: string,
  question: string,
  signal?: AbortSignal,
  isBudgeted?: boolean,
): Promise<Passage[]> {
  const [{ knowledgeOf }, { search }, { gatherContext }] = await Promise.all([
    import('../knowledge/knowledge'),
    import('@repartee/shared/retrieval/search'),
    import('@repartee/shared/retrieval/stages/context'),
  ]);
  const index = await knowledgeOf(runtime).open(name);
  const { hits } = await search([index], question, { ports: retrievalPorts(runtime, signal, isBudgeted) });
  return gatherContext(hits, [index], index.settings.context).map(({ title, document, text }) => ({
    title: title ?? document,
    text,
  }));
}

/** Fails at once if the run cannot start. `execute` does the work, and keeps the run however it ends. */
export async function prepareRun(
  runtime: BotRuntime,
  request: RunRequest,
  signal: AbortSignal,
): Promise<{ run: Run; execute(onProgress?: (progress: RunProgress) => void): Promise<void> }> {
  const bot = runtime.draft;
  const [first = ''] = request.prompts;
  const { name } = parseReference(first);
  const { variables } = promptInputs(bot.files, resolvePrompt(bot.files, first));
  const settings = settingsOf(runtime, name);
  const dataset = request.dataset ?? settings.dataset;
  const index = request.index ?? settings.index;
  if (!dataset)
    throw new ReparteeError('no_dataset', `Name a data set, or set "dataset" in prompts/${name}/eval.yaml.`);

  const options = { expect: ['question', 'expected', ...variables.map((variable) => variable.name)] };
  const outside = await request.readTable?.(options);
  const table = outside ?? datasetOf(bot, dataset, options);
  const file = outside ? undefined : findTableFile(bot, dataset);
  const search = index ? (question: string) => findPassages(runtime, index, question, signal) : undefined;
  const { run, fill } = planRun(
    {
      bot,
      references: request.prompts,
      models: request.models ?? [],
      table,
      kinds: file ? chosenKinds(bot, file) : undefined,
      checks: settings.checks,
      search,
    },
    { models: modelPorts(runtime, { signal }).models, signal },
    { id: randomUUID(), dataset, created: new Date().toISOString() },
  );

  async function execute(onProgress?: (progress: RunProgress) => void): Promise<void> {
    await saveRun(runtime, run);
    // A failed save along the way is reported by the last one.
    const timer = setInterval(() => saveRun(runtime, run).catch(() => {}), SAVE_EVERY_MS);
    try {
      await fill(onProgress);
    } finally {
      clearInterval(timer);
      await saveRun(runtime, run);
    }
  }

  return { run, execute };
}
