import { randomUUID } from 'node:crypto';
import { chosenKinds, findTableFile } from '@repartee/shared/bot/tables';
import { ReparteeError } from '@repartee/shared/errors';
import type { ChosenKinds } from '@repartee/shared/files/cells/typed-table';
import type { Table, TableOptions } from '@repartee/shared/files/table';
import { stoppedError } from '@repartee/shared/models/port';
import { parseReference, resolvePrompt } from '@repartee/shared/prompts/reference';
import { promptInputs } from '@repartee/shared/prompts/render';
import { datasetOf } from '@repartee/shared/testing/dataset';
import { type ColumnRequest, referenceTo } from '@repartee/shared/testing/prompt-eval/column';
import { planRun } from '@repartee/shared/testing/prompt-eval/compare';
import { EXPECTED_NAMES } from '@repartee/shared/testing/prompt-eval/expected';
import type { Cell, Run, RunProgress } from '@repartee/shared/testing/prompt-eval/run';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { openRunCache } from './run-cache';
import { cellPorts, evalSettingsOf, searchOf } from './run-cell';
import { type CellAddress, changeCell, findRun, listRuns, saveRun } from './run-store';

const SAVE_EVERY_MS = 5000;

export interface RunRequest {
  /** Each of these prompts gets a column for each of these models. */
  prompts?: string[];
  models?: string[];
  columns?: ColumnRequest[];
  /** These five override the first prompt's eval.yaml. */
  dataset?: string;
  index?: string;
  flow?: string | boolean;
  repeats?: number;
  concurrency?: number;
  /** The rows, counted from 0, that are asked again although the cache has them; true for all. */
  fresh?: boolean | number[];
  /** Reads the data set from somewhere other than the bot. */
  readTable?(options: TableOptions): Promise<Table>;
  /** The kinds that were chosen for the columns of such a table. */
  kinds?: ChosenKinds;
}

function columnsOf({ prompts = [], models = [], columns = [] }: RunRequest): ColumnRequest[] {
  const crossed = prompts.flatMap((prompt) =>
    models.length > 0 ? models.map((model) => ({ prompt, model })) : [{ prompt }],
  );
  return [...crossed, ...columns];
}

async function lastReviewed(runtime: BotRuntime, prompt: string, dataset: string): Promise<Run | undefined> {
  const last = (await listRuns(runtime, prompt)).find((kept) => kept.reviewed && kept.dataset === dataset);
  return last && findRun(runtime, last.id);
}

/** Fails at once if the run cannot start. `execute` does the work, and keeps the run however it ends. */
export async function prepareRun(
  runtime: BotRuntime,
  request: RunRequest,
  signal: AbortSignal,
): Promise<{ run: Run; execute(onProgress?: (progress: RunProgress) => void): Promise<void> }> {
  const bot = runtime.draft;
  const columns = columnsOf(request);
  const first = columns[0]?.prompt ?? '';
  const { name } = parseReference(first);
  const { variables } = promptInputs(bot.files, resolvePrompt(bot.files, first));
  const settings = evalSettingsOf(runtime, name);
  const { dataset = settings.dataset, index = settings.index, flow = settings.flow, fresh } = request;
  const { repeats = settings.repeats, concurrency = settings.concurrency } = request;
  if (!dataset)
    throw new ReparteeError('no_dataset', `Name a data set, or set "dataset" in prompts/${name}/eval.yaml.`);

  const options = { expect: ['question', ...EXPECTED_NAMES, ...variables.map((variable) => variable.name)] };
  const outside = await request.readTable?.(options);
  const file = outside ? undefined : findTableFile(bot, dataset);
  const cache = await openRunCache(runtime, name);
  const { run, fill } = planRun(
    {
      bot,
      columns,
      table: outside ?? datasetOf(bot, dataset, options),
      kinds: file ? chosenKinds(bot, file) : request.kinds,
      checks: settings.checks,
      index,
      search: searchOf(runtime, index, { signal }),
      flow,
      repeats,
      concurrency,
      cache,
      fresh,
      reviewed: await lastReviewed(runtime, name, dataset),
    },
    await cellPorts(runtime, Boolean(flow), { signal }),
    { id: randomUUID(), dataset, created: new Date().toISOString() },
  );
  const save = (): Promise<unknown> => Promise.all([saveRun(runtime, run), cache.save()]);

  async function execute(onProgress?: (progress: RunProgress) => void): Promise<void> {
    await save();
    // A failed save along the way is reported by the last one.
    const timer = setInterval(() => save().catch(() => {}), SAVE_EVERY_MS);
    try {
      await fill(onProgress);
    } finally {
      clearInterval(timer);
      await save();
    }
  }

  return { run, execute };
}

/** Asks again for one cell of a kept run, with that run's row and checks. */
export async function rerunCell(
  runtime: BotRuntime,
  address: CellAddress,
  signal: AbortSignal,
): Promise<Cell> {
  const bot = runtime.draft;
  const kept = await findRun(runtime, address.id);
  const column = kept.columns[address.column];
  if (!column) throw new ReparteeError('cell_not_found', 'The run has no such cell.');
  const terms = kept.terms ?? { ...evalSettingsOf(runtime, kept.prompt), flow: undefined, repeats: 1 };
  const file = findTableFile(bot, kept.dataset);
  const cache = await openRunCache(runtime, kept.prompt);
  const { run, answer } = planRun(
    {
      ...terms,
      bot,
      columns: [
        { prompt: referenceTo(column), model: column.model ?? undefined, parameters: column.parameters },
      ],
      table: {
        columns: kept.fields,
        rows: kept.rows,
        lines: kept.rows.map((_, row) => row + 2),
        warnings: [],
      },
      kinds: file ? chosenKinds(bot, file) : undefined,
      search: searchOf(runtime, terms.index, { signal }),
      concurrency: 1,
      cache,
      fresh: true,
      reviewed: kept,
    },
    await cellPorts(runtime, terms.flow !== undefined, { signal }),
    kept,
  );
  if (run.columns[0]?.checksum !== column.checksum)
    throw new ReparteeError(
      'run_outdated',
      `${referenceTo(column)} has changed since this run, so its cells would not be alike. Run the data set again.`,
    );
  const cell = await answer(address.row, 0);
  if (signal.aborted) throw stoppedError();
  await cache.save();
  return changeCell(runtime, address, () => cell);
}
