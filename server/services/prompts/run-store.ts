import { ReparteeError } from '@repartee/shared/errors';
import type { Cell, Run } from '@repartee/shared/testing/prompt-eval/run';
import { type Score, scoresOf } from '@repartee/shared/testing/prompt-eval/scores';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export interface RunSummary
  extends Pick<Run, 'id' | 'prompt' | 'dataset' | 'created' | 'status' | 'columns'> {
  rows: number;
  scores: Score[];
  /** Set when a person has given a cell a verdict. */
  reviewed?: boolean;
}

const MOST_LISTED = 200;

function summaryOf(run: Run): RunSummary {
  const { id, prompt, dataset, created, status, columns, rows } = run;
  const reviewed = run.cells.flat().some((cell) => cell?.review) || undefined;
  return {
    id,
    prompt,
    dataset,
    created,
    status,
    columns,
    rows: rows.length,
    scores: scoresOf(run),
    reviewed,
  };
}

const contentOf = (run: Run): { summary: string; run: string } => ({
  summary: JSON.stringify(summaryOf(run)),
  run: JSON.stringify(run),
});

/** A run under way is stored as cancelled, which is what it is if the process ends before the next save. */
export async function saveRun({ id: bot, workspace }: BotRuntime, run: Run): Promise<void> {
  const content = contentOf(run.status === 'running' ? { ...run, status: 'cancelled' } : run);
  await (await workspace.database())
    .insertInto('prompt_runs')
    .values({ id: run.id, bot, prompt: run.prompt, created: run.created, ...content })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(content))
    .execute();
}

/** Lists the runs, newest first. */
export async function listRuns({ id: bot, workspace }: BotRuntime, prompt?: string): Promise<RunSummary[]> {
  const all = (await workspace.database()).selectFrom('prompt_runs').select('summary').where('bot', '=', bot);
  const rows = await (prompt ? all.where('prompt', '=', prompt) : all)
    .orderBy('created', 'desc')
    .limit(MOST_LISTED)
    .execute();
  return rows.map(({ summary }) => JSON.parse(summary));
}

async function storedText({ id: bot, workspace }: BotRuntime, id: string): Promise<string> {
  const db = await workspace.database();
  const row = await db
    .selectFrom('prompt_runs')
    .select('run')
    .where('bot', '=', bot)
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw new ReparteeError('run_not_found', 'There is no such run. It may have been deleted.');
  return row.run;
}

export async function findRun(runtime: BotRuntime, id: string): Promise<Run> {
  return JSON.parse(await storedText(runtime, id));
}

export interface CellAddress {
  id: string;
  row: number;
  column: number;
}

/** Changes one cell of a kept run. If another request changed the run meanwhile, it starts again, so neither is lost. */
export async function changeCell(
  runtime: BotRuntime,
  { id, row, column }: CellAddress,
  change: (cell: Cell | null) => Cell | null,
): Promise<Cell> {
  const db = await runtime.workspace.database();
  for (;;) {
    const text = await storedText(runtime, id);
    const run: Run = JSON.parse(text);
    const old = run.cells[row]?.[column];
    const cell = old === undefined ? null : change(old);
    if (!cell) throw new ReparteeError('cell_not_found', 'The run has no answer in that cell.');
    run.cells[row]?.splice(column, 1, cell);
    if (!run.cells.flat().includes(null)) run.status = 'finished';
    const { numUpdatedRows } = await db
      .updateTable('prompt_runs')
      .set(contentOf(run))
      .where('id', '=', id)
      .where('run', '=', text)
      .executeTakeFirst();
    if (numUpdatedRows > 0) return cell;
  }
}

export async function deleteRun({ id: bot, workspace }: BotRuntime, id: string): Promise<void> {
  await (await workspace.database())
    .deleteFrom('prompt_runs')
    .where('bot', '=', bot)
    .where('id', '=', id)
    .execute();
}
