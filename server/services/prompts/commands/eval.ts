import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { ReparteeError } from '@repartee/shared/errors';
import type { Table, TableOptions } from '@repartee/shared/files/table';
import { runAsCsv } from '@repartee/shared/testing/prompt-eval/csv';
import { headlineOf } from '@repartee/shared/testing/prompt-eval/paired';
import { cellsIn, type Run } from '@repartee/shared/testing/prompt-eval/run';
import { checkRatesOf, scoresOf } from '@repartee/shared/testing/prompt-eval/scores';
import { writeNamedFile } from '../../../base/files/atomic';
import { readNamedFile } from '../../../core/cli/named-file';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { findRun, listRuns } from '../run-store';
import { prepareRun } from '../runner';
import { changesSince, reportOf } from './eval-report';
import { withPrompts } from './failure';
import { referencesIn } from './inspect';
import { kindsBeside } from './kinds-beside';

interface EvalOptions extends CommonOptions {
  dataset?: string;
  sheet?: string;
  model?: string[];
  index?: string;
  minPass?: number;
  csv?: string;
  failuresOnly?: boolean;
  flow?: string | boolean;
  repeats?: number;
  concurrency?: number;
  /** The rows, counted from 0. */
  fresh?: boolean | number[];
  against?: string;
}

const NO_MODEL =
  'The bot has no model, so the prompts were only rendered. A model would add answers, checks, time and cost.';

async function earlierRun(runtime: BotRuntime, { prompt, dataset }: Run, wanted: string): Promise<Run> {
  if (wanted !== 'last') return findRun(runtime, wanted);
  const runs = await listRuns(runtime, prompt);
  const last = runs.find((kept) => kept.dataset === dataset && kept.status === 'finished');
  if (!last)
    throw new ReparteeError('run_not_found', `No earlier run of "${prompt}" on "${dataset}" has finished.`);
  return findRun(runtime, last.id);
}

/** A run passes through much code a thousand times each, and Node 20 spends more on optimising it than that saves. */
function optimiseOnlyHotCode(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=3000000');
}

export function evaluate(bot: string, names: string[], options: EvalOptions): Promise<void> {
  optimiseOnlyHotCode();
  const {
    dataset,
    index,
    model: models,
    minPass,
    encoding,
    sheet,
    flow,
    repeats,
    concurrency,
    fresh,
  } = options;
  const isFile = dataset !== undefined && statSync(dataset, { throwIfNoEntry: false })?.isFile();
  const readTable = isFile
    ? async (reading: TableOptions): Promise<Table> => {
        const { readDataset } = await import('../../knowledge/documents/read-dataset');
        return readDataset(dataset, await readNamedFile(dataset), { ...reading, encoding, sheet });
      }
    : undefined;

  return withPrompts(bot, options, async (runtime) => {
    const interrupted = new AbortController();
    const interrupt = (): void => interrupted.abort();
    const { run, execute } = await prepareRun(
      runtime,
      {
        prompts: referencesIn(runtime.files, names),
        models,
        dataset,
        index,
        flow,
        repeats,
        concurrency,
        fresh,
        readTable,
        kinds: isFile ? await kindsBeside(dataset) : undefined,
      },
      interrupted.signal,
    );
    const earlier =
      options.against === undefined ? undefined : await earlierRun(runtime, run, options.against);
    for (const note of run.notes) warn(note);
    if (run.columns.some(({ model }) => model === null)) warn(NO_MODEL);
    process.once('SIGINT', interrupt);
    await execute().finally(() => process.off('SIGINT', interrupt));
    if (run.cells.flat().some((cell) => cell?.scripted))
      warn('Some answers are scripted: they were replayed from a file.');

    const scores = scoresOf(run);
    const passed =
      run.status === 'finished' &&
      scores.every(({ pass, fail }) =>
        minPass === undefined ? fail === 0 : pass * 100 >= minPass * run.rows.length,
      );
    if (options.csv) await writeNamedFile(options.csv, runAsCsv(run, options));
    const since = earlier && changesSince(earlier, run);
    const checks = run.columns.map((_, column) => checkRatesOf(cellsIn(run, column)));
    if (options.json) printJson({ ...run, scores, passed, checks, headline: headlineOf(run), since });
    else print(reportOf(run, since));
    if (!passed) process.exitCode = 1;
  });
}
