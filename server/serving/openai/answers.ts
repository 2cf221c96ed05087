import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import { findChat } from '../queue/chats';
import { recordedTurnsFrom } from '../queue/transcript';

/** After this, the same request is a new one, and no regeneration. */
export const REGENERATION_MS = 3_600_000;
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
  column: 'history' | 'question' | 'response',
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

/** The answers with this history, the free ones first. Old ones count, since their callers may come back. */
export function rivalAnswers(db: Database, history: string): Promise<OpenaiAnswerRow[]> {
  return db
    .selectFrom('openai_answers')
    .selectAll()
    .where('history', '=', history)
    .orderBy('taken')
    .orderBy('time', 'desc')
    .limit(CANDIDATES)
    .execute();
}

/** Takes the first of these that nobody has gone on from, so that no two requests ever share a chat. */
export async function takeFree(
  db: Database,
  answers: OpenaiAnswerRow[],
): Promise<OpenaiAnswerRow | undefined> {
  for (const { chat, position } of answers.filter(({ taken }) => !taken)) {
    const taken = await db
      .updateTable('openai_answers')
      .set({ taken: 1 })
      .where((eb) => eb.and({ chat, position, taken: 0 }))
      .returningAll()
      .executeTakeFirst();
    if (taken) return taken;
  }
  return undefined;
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
      .where('chat', '<>', answer.chat)
      .execute();
    await transaction
      .insertInto('openai_answers')
      .values({ ...answer, taken: 0, time: new Date().toISOString() })
      // A retry's text may lack what streamed to the first try, and was then taken back.
      .onConflict((conflict) =>
        conflict.columns(['chat', 'position']).doUpdateSet({ history: answer.history }),
      )
      .execute();
  });
}

export async function recordedTurnOf(
  db: Database,
  { bot, chat: id, position }: OpenaiAnswerRow,
): Promise<RecordedTurn | undefined> {
  const chat = await findChat(db, { bot, id });
  return chat && (await recordedTurnsFrom(db, chat, position)).get(position);
}
