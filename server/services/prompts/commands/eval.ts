import { statSync } from 'node:fs';
import { cellText, type Table, type TableOptions } from '@repartee/shared/files/table';
import { type Run, runAsCsv, scoresOf, titleOf, verdictOf } from '@repartee/shared/testing/prompt-eval/run';
import { writeNamedFile } from '../../../base/files/atomic';
import { readNamedFile } from '../../../core/cli/named-file';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import { readDataset } from '../../knowledge/documents/read-dataset';
import { prepareRun } from '../runner';
import { withPrompts } from './failure';
import { referencesIn } from './inspect';

interface EvalOptions extends CommonOptions {
  dataset?: string;
  sheet?: string;
  model?: string[];
  index?: string;
  minPass?: number;
  csv?: string;
}

const NO_MODEL =
  'The bot has no model, so the prompts were only rendered. A model would add answers, checks, time and cost.';

function faultLines(run: Run): string[] {
  return run.cells.flatMap((cells, row) =>
    cells.flatMap((cell, position) => {
      const column = run.columns[position];
      if (!cell || !column || verdictOf(cell) === 'pass') return [];
      const reasons = cell.error
        ? [cell.error]
        : cell.results.flatMap(({ verdict, reason }) =>
            verdict === 'pass' ? [] : verdict === 'fail' ? reason : `not checked: ${reason}`,
          );
      const subject = cellText(run.rows[row]?.[run.fields[0] ?? '']).slice(0, 60);
      return reasons.map((reason) => `row ${row + 1} (${subject}), ${titleOf(column, run)}: ${reason}`);
    }),
  );
}

function scoreLines(run: Run): string[] {
  return scoresOf(run).map(({ pass, fail, unchecked, ms, cost }, position) => {
    const column = run.columns[position];
    const parts = [
      `${pass} of ${run.rows.length} pass`,
      fail > 0 && `${fail} fail`,
      unchecked > 0 && `${unchecked} not checked`,
      ms !== null && `${(ms / 1000).toFixed(1)} s each`,
      cost !== null && `cost ${cost.toPrecision(2)}`,
    ];
    return `${column && titleOf(column, run)}: ${parts.filter(Boolean).join(', ')}`;
  });
}

export function evaluate(bot: string, names: string[], options: EvalOptions): Promise<void> {
  const { dataset, index, model: models, minPass, encoding, sheet } = options;
  const isFile = dataset !== undefined && statSync(dataset, { throwIfNoEntry: false })?.isFile();
  const readTable = isFile
    ? async (reading: TableOptions): Promise<Table> =>
        readDataset(dataset, await readNamedFile(dataset), { ...reading, encoding, sheet })
    : undefined;

  return withPrompts(bot, options, async (runtime) => {
    const interrupted = new AbortController();
    const interrupt = (): void => interrupted.abort();
    const { run, execute } = await prepareRun(
      runtime,
      { prompts: referencesIn(runtime.files, names), models, dataset, index, readTable },
      interrupted.signal,
    );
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
    if (options.csv) await writeNamedFile(options.csv, runAsCsv(run));
    if (options.json) printJson({ ...run, scores, passed });
    else print([...faultLines(run), ...scoreLines(run)].join('\n'));
    if (!passed) process.exitCode = 1;
  });
}
