import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';

const LOOKED_BACK = 200;
const CANDIDATES = 20;

/** How many of the exchanges this server has a record of, given the hashes of `historiesOf`. */
export async function countKnown(db: Database, histories: readonly string[]): Promise<number> {
  const recent = histories.slice(1).slice(-LOOKED_BACK);
  if (recent.length === 0) return 0;
  const last = recent.at(-1) ?? '';
  if ((await answersWith(db, 'history', last, 1)).length > 0) return histories.length - 1;
  const rows = await db
    .selectFrom('openai_answers')
    .select('history')
    .distinct()
    .where('history', 'in', recent)
    .execute();
  return Math.max(0, ...rows.map(({ history }) => histories.indexOf(history)));
}

/** Gives the latest answer first. */
export function answersWith(
  db: Database,
  column: 'history' | 'question',
  hash: string,
  limit = CANDIDATES,
): Promise<OpenaiAnswerRow[]> {
  return db
    .selectFrom('openai_answers')
    .selectAll()
    .where(column, '=', hash)
    .orderBy('time', 'desc')
    .limit(limit)
    .execute();
}

/** Takes the latest answer that nobody has gone on from, so that no two requests ever share a chat. */
export async function takeFree(
  db: Database,
  history: string,
  only?: OpenaiAnswerRow,
): Promise<OpenaiAnswerRow | undefined> {
  const free = db
    .selectFrom('openai_answers')
    .select(['chat', 'position'])
    .where('history', '=', history)
    .where('taken', '=', 0)
    .orderBy('time', 'desc')
    .limit(1);
  for (;;) {
    const spot = only ?? (await free.executeTakeFirst());
    const taken =
      spot &&
      (await db
        .updateTable('openai_answers')
        .set({ taken: 1 })
        .where('chat', '=', spot.chat)
        .where('position', '=', spot.position)
        .where('taken', '=', 0)
        .returningAll()
        .executeTakeFirst());
    if (taken || !spot || only) return taken;
  }
}

/** An answer to the same question in the same family is replaced, and so no longer free. */
export async function keepAnswer(
  db: Database,
  answer: Omit<OpenaiAnswerRow, 'taken' | 'time'>,
): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    await transaction
      .updateTable('openai_answers')
      .set({ taken: 1 })
      .where('question', '=', answer.question)
      .where('family', '=', answer.family)
      .execute();
    await transaction
      .insertInto('openai_answers')
      .values({ ...answer, taken: 0, time: new Date().toISOString() })
      .execute();
  });
}
