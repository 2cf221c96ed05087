import { ReparteeError } from '@repartee/shared/errors';
import { type Run, type Score, scoresOf } from '@repartee/shared/testing/prompt-eval/run';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export interface RunSummary
  extends Pick<Run, 'id' | 'prompt' | 'dataset' | 'created' | 'status' | 'columns'> {
  rows: number;
  scores: Score[];
}

const MOST_LISTED = 200;

function summaryOf(run: Run): RunSummary {
  const { id, prompt, dataset, created, status, columns, rows } = run;
  return { id, prompt, dataset, created, status, columns, rows: rows.length, scores: scoresOf(run) };
}

/** A run under way is stored as cancelled, which is what it is if the process ends before the next save. */
export async function saveRun({ id: bot, workspace }: BotRuntime, run: Run): Promise<void> {
  const stored: Run = run.status === 'running' ? { ...run, status: 'cancelled' } : run;
  const content = { summary: JSON.stringify(summaryOf(stored)), run: JSON.stringify(stored) };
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

export async function findRun({ id: bot, workspace }: BotRuntime, id: string): Promise<Run> {
  const db = await workspace.database();
  const row = await db
    .selectFrom('prompt_runs')
    .select('run')
    .where('bot', '=', bot)
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw new ReparteeError('run_not_found', 'There is no such run. It may have been deleted.');
  return JSON.parse(row.run);
}

export async function deleteRun({ id: bot, workspace }: BotRuntime, id: string): Promise<void> {
  await (await workspace.database())
    .deleteFrom('prompt_runs')
    .where('bot', '=', bot)
    .where('id', '=', id)
    .execute();
}
