import { searchedFor } from '@repartee/shared/dialogue/trace-facts';
import { sameTextKey } from '@repartee/shared/nlu/example';
import { wordingKey } from '@repartee/shared/retrieval/pairs/wording-key';
import { sql } from 'kysely';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { taughtWordings } from '../../services/knowledge/pairs/tables';
import { readEntry } from '../queue/entry';
import type { Scope } from './report';

export interface Unanswered {
  question: string;
  count: number;
  /** The draft's FAQ has it now, as a question or a wording. */
  isTaught: boolean;
  /** Where it was last asked. */
  chat: string;
  position: number;
  time: string;
}

const TURNS_READ = 2000;
const LISTED = 100;
const MAX_LENGTH = 300;

/**
 * Read from the conversations themselves, so that visitors' words go when those do.
 * The most asked come first, and those that have since been taught come last.
 */
export async function unansweredOf(
  { db, bot, period, channel }: Scope,
  runtime: BotRuntime,
): Promise<Unanswered[]> {
  const rows = await db
    .selectFrom('chat_entries as entry')
    .innerJoin('chats', 'chats.id', 'entry.chat')
    .select(['chat', 'position', 'time', 'body'])
    .where('entry.bot', '=', bot)
    .where('answer', '=', sql.lit('not_found_in_context'))
    .where('time', '>=', period.from)
    .$if(channel !== undefined, (query) => query.where('channel', '=', channel ?? 'web'))
    .orderBy('time', 'desc')
    .limit(TURNS_READ)
    .execute();
  if (rows.length === 0) return [];
  const taught = await taughtWordings(runtime);
  const questions = new Map<string, Unanswered>();
  for (const { body, ...place } of rows.map(readEntry)) {
    const asked = body.turn?.trace.map(searchedFor).findLast(Boolean) ?? '';
    const question = asked.trim().slice(0, MAX_LENGTH);
    if (question === '') continue;
    const key = sameTextKey(question.replace(/[\s?!.]+$/, ''));
    const known = questions.get(key) ?? {
      question,
      count: 0,
      isTaught: taught.has(wordingKey(question)),
      ...place,
    };
    questions.set(key, { ...known, count: known.count + 1 });
  }
  return [...questions.values()]
    .sort((a, b) => Number(a.isTaught) - Number(b.isTaught) || b.count - a.count)
    .slice(0, LISTED);
}
