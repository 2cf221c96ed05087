import { randomUUID } from 'node:crypto';
import type { RecordedCall } from '@repartee/shared/dialogue/recording';
import { emptyState } from '@repartee/shared/dialogue/state';
import { idOf, UNNAMED_CALLER } from '@repartee/shared/memory/memory';
import type { Database } from '../../base/database/schema';
import type { OpenaiAnswerRow } from '../../base/database/tables/openai';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { ChatRef } from '../queue/chats';
import { answersWith, countKnown, REGENERATION_MS, recordedTurnOf, takeFree } from './answers';
import type { Caller } from './caller';
import { type ChatSnapshot, catchUp } from './catch-up';
import type { Exchange } from './request';
import { sharedBy } from './shared-history';

/** What a client says has happened so far. */
export interface History {
  /** The answer that the exchanges follow, if the client named it by its id. */
  start?: OpenaiAnswerRow;
  exchanges: Exchange[];
  /** As `historiesOf` gives them. */
  hashes: string[];
  /** The hash of the history with the new message. */
  question: string;
}

export interface Resumed extends ChatSnapshot {
  chat: ChatRef;
  /** Undefined when the chat is the first of its family. */
  family?: string;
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
  { start, exchanges: earlier, hashes, question }: History,
): Promise<Resumed> {
  const bot = runtime.id;
  const known = await countKnown(db, hashes);
  const history = hashes[known] ?? '';
  const answers = known > 0 ? await answersWith(db, 'history', history) : start ? [start] : [];
  const [latest] = answers;
  const isCertain = caller.isOnePerson || (start !== undefined && known === 0);

  // A state may hold more than its words tell, so it is neither taken nor copied if it could be another caller's.
  const isOwn = isCertain || answers.every(({ family }) => family === latest?.family);
  const own = isCertain ? answers.slice(0, 1) : answers;
  const isWhole = known === earlier.length;
  const shared = isOwn || !isWhole ? undefined : await sharedBy(db, history);
  const free = isWhole ? await takeFree(db, isOwn ? own : (shared?.alike ?? [])) : undefined;
  if (shared?.common) {
    const { replies, state: common } = shared.common;
    const standing = { replies, state: { ...common, user: { ...common.user, id: namelessId() } } };
    return { ...standing, chat: newChat(bot, standing) };
  }
  const from = free ?? (isOwn ? latest : undefined);
  const recorded = from && (await recordedTurnOf(db, from));
  if (!from || !recorded) {
    const state = { ...emptyState(), user: { id: namelessId(), ...caller.user }, unattended: true };
    const standing = await catchUp(runtime, { state, replies: [] }, earlier);
    const calledBefore = caller.isOnePerson && earlier.length > 0 ? await callsFor(db, question) : undefined;
    return { ...standing, calledBefore, chat: newChat(bot, standing) };
  }

  const { family } = from;
  const stored = { state: recorded.after, replies: recorded.turn.replies };
  if (free) return { ...stored, family, chat: { bot, id: free.chat } };
  // Another caller may have opened with the same words, and memory holds what the first one has said since.
  if (!isCertain) stored.state = { ...stored.state, user: { ...stored.state.user, id: namelessId() } };
  const standing = await catchUp(runtime, stored, earlier.slice(known));
  const calledBefore = await callsFor(db, question, family);
  return { ...standing, family, calledBefore, chat: newChat(bot, standing) };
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
