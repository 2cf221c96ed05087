import { randomUUID } from 'node:crypto';
import { ReparteeError } from '@repartee/shared/errors';
import type { Evaluation, EvaluationSummary } from '@repartee/shared/retrieval/evaluate/evaluate';
import type { EvaluationRow } from '../../base/database/tables/evaluations';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

const KEPT_FOR_A_SET = 30;

interface Conditions {
  set: string;
  /** It ran with other settings than the index's own. */
  isTrial: boolean;
  /** The answering model was not called. */
  isQuoted: boolean;
}

export interface EvaluationOutline extends Conditions {
  id: string;
  created: string;
  summary: EvaluationSummary;
}

export async function keepEvaluation(
  { id: bot, workspace }: BotRuntime,
  index: string,
  { rows, summary }: Evaluation,
  { set, ...conditions }: Conditions,
): Promise<void> {
  const db = await workspace.database();
  await db
    .insertInto('knowledge_evaluations')
    .values({
      id: randomUUID(),
      bot,
      index_name: index,
      set_name: set,
      created: new Date().toISOString(),
      outline: JSON.stringify({ ...conditions, summary }),
      results: JSON.stringify(rows),
    })
    .execute();
  const ofSet = (await listEvaluations({ id: bot, workspace }, index)).filter((each) => each.set === set);
  const old = ofSet.slice(KEPT_FOR_A_SET).map(({ id }) => id);
  if (old.length > 0) await db.deleteFrom('knowledge_evaluations').where('id', 'in', old).execute();
}

/** The newest first. */
export async function listEvaluations(
  { id: bot, workspace }: Pick<BotRuntime, 'id' | 'workspace'>,
  index: string,
): Promise<EvaluationOutline[]> {
  const rows = await (await workspace.database())
    .selectFrom('knowledge_evaluations')
    .select(['id', 'set_name', 'created', 'outline'])
    .where((where) => where.and({ bot, index_name: index }))
    .orderBy('created', 'desc')
    .execute();
  return rows.map(outlineOf);
}

export async function loadEvaluation(
  { id: bot, workspace }: BotRuntime,
  index: string,
  id: string,
): Promise<EvaluationOutline & Evaluation> {
  const row = await (await workspace.database())
    .selectFrom('knowledge_evaluations')
    .selectAll()
    .where((where) => where.and({ bot, index_name: index, id }))
    .executeTakeFirst();
  if (!row) throw new ReparteeError('evaluation_not_found', 'That evaluation is no longer kept.');
  return { ...outlineOf(row), rows: JSON.parse(row.results) };
}

/** They follow an index that is renamed, and go with one that is deleted. */
export async function moveEvaluations(
  { id: bot, workspace }: BotRuntime,
  index: string,
  to?: string,
): Promise<void> {
  const db = await workspace.database();
  const own = { bot, index_name: index };
  if (to === undefined)
    await db
      .deleteFrom('knowledge_evaluations')
      .where((where) => where.and(own))
      .execute();
  else
    await db
      .updateTable('knowledge_evaluations')
      .set({ index_name: to })
      .where((where) => where.and(own))
      .execute();
}

function outlineOf({
  id,
  created,
  set_name,
  outline,
}: Pick<EvaluationRow, 'id' | 'created' | 'set_name' | 'outline'>): EvaluationOutline {
  return { ...JSON.parse(outline), id, created, set: set_name };
}
