import { randomUUID } from 'node:crypto';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { RecordedCall } from '@repartee/shared/dialogue/recording';
import { emptyState } from '@repartee/shared/dialogue/state';
import type { JsonObject } from '@repartee/shared/json';
import { idOf, UNNAMED_CALLER } from '@repartee/shared/memory/memory';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { type ChatRef, findChat } from '../queue/chats';
import { recordedTurnsFrom } from '../queue/transcript';
import { answersWith, countKnown, takeFree } from './answers';
import { type ChatSnapshot, catchUp } from './catch-up';
import { historiesOf, withQuestion } from './fingerprints';
import type { Exchange, UserMessage } from './request';

/** After this, the same request is a new one, and no regeneration. */
const REGENERATION_MS = 3_600_000;

export interface Caller {
  /** All that tells this caller from others. */
  marks: unknown[];
  /** Whether the marks name one person, and not just a key or an address that many may share. */
  isOnePerson: boolean;
  /** Who the visitor is, if an API key or the site's signature proves it. */
  user: JsonObject | undefined;
}

export interface Resumed extends ChatSnapshot {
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
  { earlier, said }: { earlier: Exchange[]; said: UserMessage },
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
  const recorded = from && (await recordedTurnOf(db, from));
  if (!from || !recorded) {
    const state = { ...emptyState(), user: { id: namelessId(), ...caller.user }, unattended: true };
    const standing = await catchUp(runtime, { state, replies: [] }, earlier);
    const calledBefore = caller.isOnePerson && earlier.length > 0 ? await callsFor(db, question) : undefined;
    return { ...standing, question, calledBefore, chat: newChat(bot, standing) };
  }

  const { family } = from;
  const stored = { state: recorded.after, replies: recorded.turn.replies };
  if (free) return { ...stored, question, family, chat: { bot, id: free.chat } };
  // Another caller may have opened with the same words, and memory holds what the first one has said since.
  if (!caller.isOnePerson)
    stored.state = { ...stored.state, user: { ...stored.state.user, id: namelessId() } };
  const standing = await catchUp(runtime, stored, earlier.slice(known));
  const calledBefore = await callsFor(db, question, family);
  return { ...standing, question, family, calledBefore, chat: newChat(bot, standing) };
}

const namelessId = (): string => UNNAMED_CALLER + randomUUID();

function newChat(bot: string, { state }: ChatSnapshot): ChatRef {
  // Memory is read anew, under the new chat.
  return {
    bot,
    channel: 'openai',
    key: randomUUID(),
    person: idOf(state.user),
    state: { ...state, memory: null },
  };
}

async function recordedTurnOf(
  db: Database,
  { bot, chat: id, position }: OpenaiAnswerRow,
): Promise<RecordedTurn | undefined> {
  const chat = await findChat(db, { bot, id });
  return chat && (await recordedTurnsFrom(db, chat, position)).get(position);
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
  const calls = (await recordedTurnOf(db, answer))?.recording.calls;
  return calls?.filter(({ port }) => port === 'http' || port === 'mcp_call');
}
