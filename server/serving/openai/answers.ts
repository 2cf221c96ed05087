import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import { findChat } from '../queue/chats';
import { compiled } from '../queue/compiled';
import { recordedTurnsFrom } from '../queue/transcript';
import { writerOf } from '../queue/writer';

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

const take = compiled((db, { chat, position }: OpenaiAnswerRow) =>
  db
    .updateTable('openai_answers')
    .set({ taken: 1 })
    .where('chat', '=', chat)
    .where('position', '=', position)
    .where('taken', '=', 0)
    .returningAll(),
);

/** Takes the first of these that nobody has gone on from, so that no two requests ever share a chat. */
export async function takeFree(
  db: Database,
  answers: OpenaiAnswerRow[],
): Promise<OpenaiAnswerRow | undefined> {
  const free = answers.filter(({ taken }) => !taken);
  if (!free[0]) return undefined;
  return writerOf(db)(free[0].chat, async (transaction) => {
    for (const answer of free) {
      const [taken] = await take(transaction, answer);
      if (taken) return taken;
    }
    return undefined;
  });
}

type NewAnswer = Omit<OpenaiAnswerRow, 'taken'>;

const retireOthers = compiled((db, { question, family, chat }: NewAnswer) =>
  db
    .updateTable('openai_answers')
    .set({ taken: 1 })
    .where('question', '=', question)
    .where('family', '=', family)
    .where('chat', '<>', chat),
);

const insertAnswer = compiled((db, answer: NewAnswer) => {
  const { chat, position, bot, history, question, family, response, time } = answer;
  return (
    db
      .insertInto('openai_answers')
      .values({ chat, position, bot, history, question, family, response, time, taken: 0 })
      // A retry's text may lack what streamed to the first try, and was then taken back.
      .onConflict((conflict) => conflict.columns(['chat', 'position']).doUpdateSet({ history }))
  );
});

/** An answer to the same question in the same family is replaced, and so no longer free. */
export function keepAnswer(db: Database, answer: Omit<NewAnswer, 'time'>): Promise<void> {
  const row = { ...answer, time: new Date().toISOString() };
  return writerOf(db)(answer.chat, async (transaction) => {
    await retireOthers(transaction, row);
    await insertAnswer(transaction, row);
  });
}

export async function recordedTurnOf(
  db: Database,
  { bot, chat: id, position }: OpenaiAnswerRow,
): Promise<RecordedTurn | undefined> {
  const chat = await findChat(db, { bot, id });
  return chat && (await recordedTurnsFrom(db, chat, position)).get(position);
}
