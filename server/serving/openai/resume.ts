import { randomUUID } from 'node:crypto';
import { emptyState } from '@repartee/shared/dialogue/state';
import type { JsonObject } from '@repartee/shared/json';
import { idOf, UNNAMED_CALLER } from '@repartee/shared/memory/memory';
import type { RecordedCall } from '@repartee/shared/testing/recording';
import type { Take } from '@repartee/shared/testing/take';
import type { Database } from '../../base/database/tables';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { type ChatRef, findChat } from '../queue/chats';
import { takesFrom } from '../queue/transcript';
import { answersWith, countKnown, takeFree } from './answers';
import { catchUp, type Standing } from './catch-up';
import { historiesOf, withQuestion } from './fingerprints';
import type { Exchange, Said } from './request';

/** After this, the same request is a new one, and no regeneration. */
const REGENERATION_MS = 3_600_000;

export interface Caller {
  /** All that tells this caller from others. */
  marks: unknown[];
  /** Whether the marks name one person, and not just a key or an address that many may share. */
  isOnePerson: boolean;
  /** Vouched for. */
  user: JsonObject | undefined;
}

export interface Resumed extends Standing {
  chat: ChatRef;
  /** Undefined when the chat is the first of its family. */
  family?: string;
  /** The hash of the history with the new message. */
  question: string;
  /** What was called for this very message before, when the client asks for another answer to it. */
  calledBefore?: RecordedCall[];
}

/**
 * Finds the conversation that a history stands for. Each answer is gone on from once, in its own chat;
 * any other request gets a new chat, which starts from a copy of the state or from the history played again.
 */
export async function resume(
  db: Database,
  runtime: BotRuntime,
  caller: Caller,
  { earlier, said }: { earlier: Exchange[]; said: Said },
): Promise<Resumed> {
  const bot = runtime.id;
  const histories = historiesOf([bot, ...caller.marks], earlier);
  const question = withQuestion(histories.at(-1) ?? '', said);
  const known = await countKnown(db, histories);
  const history = histories[known] ?? '';
  const answers = known > 0 ? await answersWith(db, 'history', history) : [];
  const [latest] = answers;

  const isWhole = known === earlier.length;
  const free =
    latest && isWhole ? await takeFree(db, history, caller.isOnePerson ? latest : undefined) : undefined;
  // A state may hold more than its words tell, so it is not copied if it could be another caller's.
  const isOwn = caller.isOnePerson || answers.every(({ family }) => family === latest?.family);
  const from = free ?? (isOwn ? latest : undefined);
  const take = from && (await takeOf(db, from));
  if (!from || !take) {
    const state = { ...emptyState(), user: { id: namelessId(), ...caller.user }, unattended: true };
    const standing = await catchUp(runtime, { state, replies: [] }, earlier);
    const calledBefore = caller.isOnePerson && earlier.length > 0 ? await callsFor(db, question) : undefined;
    return { ...standing, question, calledBefore, chat: newChat(bot, standing) };
  }

  const { family } = from;
  const stored = { state: take.after, replies: take.turn.replies };
  if (free) return { ...stored, question, family, chat: { bot, id: free.chat } };
  // Another caller may have opened with the same words, and memory holds what the first one has said since.
  if (!caller.isOnePerson)
    stored.state = { ...stored.state, user: { ...stored.state.user, id: namelessId() } };
  const standing = await catchUp(runtime, stored, earlier.slice(known));
  const calledBefore = await callsFor(db, question, family);
  return { ...standing, question, family, calledBefore, chat: newChat(bot, standing) };
}

const namelessId = (): string => UNNAMED_CALLER + randomUUID();

function newChat(bot: string, { state }: Standing): ChatRef {
  // Memory is read anew, under the new chat.
  return {
    bot,
    channel: 'openai',
    key: randomUUID(),
    person: idOf(state.user),
    state: { ...state, memory: null },
  };
}

async function takeOf(db: Database, { bot, chat: id, position }: OpenaiAnswerRow): Promise<Take | undefined> {
  const chat = await findChat(db, { bot, id });
  return chat && (await takesFrom(db, chat, position)).get(position);
}

async function callsFor(
  db: Database,
  question: string,
  family?: string,
): Promise<RecordedCall[] | undefined> {
  const answer = (await answersWith(db, 'question', question)).find(
    (one) => !family || one.family === family,
  );
  if (!answer || Date.now() - Date.parse(answer.time) > REGENERATION_MS) return undefined;
  const calls = (await takeOf(db, answer))?.recording.calls;
  return calls?.filter(({ port }) => port === 'http' || port === 'mcp_call');
}
