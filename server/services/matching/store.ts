import { ReparteeError } from '@repartee/shared/errors';
import type { Decision, Matching, Pair } from '@repartee/shared/matching/decision';
import { type Records, recordAt } from '@repartee/shared/matching/records';
import { hashJson } from '../../base/crypto/hash-json';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export interface MatchRunSummary {
  id: string;
  a: string;
  /** Empty when a table is matched against itself. */
  b: string;
  created: string;
}

export interface MatchRun extends MatchRunSummary {
  matching: Matching;
}

const hashOf = (value: unknown): string => hashJson(value).slice(0, 32);

/** By what the records hold, so a decision survives sorting and renaming, and lapses when a record changes. */
function keyOf({ a, b = a }: Matching, pair: Pair): string {
  const content = (records: Records, row: number) =>
    JSON.stringify(Object.values(recordAt(records, row)).sort());
  return hashOf([content(a, pair.a), content(b, pair.b)].sort());
}

export async function keepDecision(
  { id: bot, workspace }: BotRuntime,
  matching: Matching,
  pair: Pair,
  decision: Decision | undefined,
): Promise<void> {
  const db = await workspace.database();
  const key = keyOf(matching, pair);
  if (!decision) {
    await db.deleteFrom('match_decisions').where('bot', '=', bot).where('pair', '=', key).execute();
    return;
  }
  const written = { decision: JSON.stringify(decision) };
  await db
    .insertInto('match_decisions')
    .values({ bot, pair: key, ...written })
    // A model that answers late never overrules a person.
    .onConflict((conflict) => {
      const same = conflict.columns(['bot', 'pair']);
      return decision.by === 'person' ? same.doUpdateSet(written) : same.doNothing();
    })
    .execute();
}

export async function withKeptDecisions(
  { id, workspace }: BotRuntime,
  matching: Matching,
): Promise<Matching> {
  const db = await workspace.database();
  const rows = await db.selectFrom('match_decisions').selectAll().where('bot', '=', id).execute();
  if (rows.length === 0) return matching;
  const kept = new Map(rows.map(({ pair, decision }) => [pair, JSON.parse(decision) as Decision]));
  return {
    ...matching,
    pairs: matching.pairs.map((pair) => ({ ...pair, ...kept.get(keyOf(matching, pair)) })),
  };
}

/** Replaces the earlier run on the same tables, and gives the id that they share. */
export async function saveRun(
  runtime: BotRuntime,
  a: string,
  b: string,
  matching: Matching,
): Promise<string> {
  const db = await runtime.workspace.database();
  const id = hashOf([a, b]).slice(0, 12);
  const latest = { created: new Date().toISOString(), matching: JSON.stringify(matching) };
  await db
    .insertInto('match_runs')
    .values({ bot: runtime.id, id, a, b, ...latest })
    .onConflict((conflict) => conflict.columns(['bot', 'id']).doUpdateSet(latest))
    .execute();
  return id;
}

export async function listRuns({ id, workspace }: BotRuntime): Promise<MatchRunSummary[]> {
  const runs = (await workspace.database()).selectFrom('match_runs').where('bot', '=', id);
  return runs.select(['id', 'a', 'b', 'created']).orderBy('created', 'desc').execute();
}

/** As the fields decided it, without the kept decisions. */
export async function findRun({ id: bot, workspace }: BotRuntime, id: string): Promise<MatchRun> {
  const runs = (await workspace.database()).selectFrom('match_runs').where('bot', '=', bot);
  const run = await runs
    .select(['id', 'a', 'b', 'created', 'matching'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!run) throw new ReparteeError('match_not_found', 'There is no such match. Run it again.');
  return { ...run, matching: JSON.parse(run.matching) as Matching };
}

export async function deleteRun({ id: bot, workspace }: BotRuntime, id: string): Promise<void> {
  const db = await workspace.database();
  await db.deleteFrom('match_runs').where('bot', '=', bot).where('id', '=', id).execute();
}
