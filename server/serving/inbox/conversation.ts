import type { Turn } from '@repartee/shared/dialogue/turn-result';
import type { JsonObject } from '@repartee/shared/json';
import type { ChatRow } from '../../base/database/tables/chats';
import type { Workspace } from '../../core/workspace/workspace';
import { stateOf } from '../../services/turns/stored-state';
import type { Entry, EntryBody } from '../queue/entry';
import { entriesAfter } from '../queue/transcript';
import { type Summary, summaryOf } from './summary';

export interface ShownEntry
  extends Pick<Entry, 'position' | 'time' | 'kind' | 'release' | 'rating' | 'intent' | 'answer'>,
    Pick<EntryBody, 'event' | 'title' | 'replies' | 'by' | 'status'> {
  missed: boolean;
  nobodyCame: boolean;
  turn?: Pick<Turn, 'route' | 'trace' | 'usage' | 'handoff'>;
  error?: Turn['error'];
}

export interface Conversation extends Summary {
  lastHeard: string | null;
  route: string | null;
  locale: string | null;
  user: JsonObject;
  vars: JsonObject;
  /** Whose memory the bot keeps, if it keeps any. */
  remembered: string | null;
  entries: ShownEntry[];
  /** What to send as `from` for more of the transcript, if there is more. */
  earlier: number | null;
  later: number | null;
}

/** Counted in positions, of which an entry takes one. */
const STEP = 50;
const MOST_AT_ONCE = 10 * STEP;

export function shownEntry({ body, ...row }: Entry): ShownEntry {
  const { position, time, kind, release, rating, intent, answer } = row;
  const { event, title, replies, by, status, turn, failure } = body;
  return {
    ...{ position, time, kind, release, rating, intent, answer, event, title, replies, by, status },
    missed: row.missed === 1,
    nobodyCame: row.nobody_came === 1,
    turn: turn && { route: turn.route, trace: turn.trace, usage: turn.usage, handoff: turn.handoff },
    error: failure ? { code: failure.code, message: failure.message } : turn?.error,
  };
}

/** With the transcript from a position on, or else its end. */
export async function readConversation(
  workspace: Workspace,
  chat: ChatRow,
  from?: number,
): Promise<Conversation> {
  const db = await workspace.database();
  const state = stateOf(chat);
  // In whole steps, so that the top of the page stays put while messages arrive.
  const start = from ?? Math.max(0, Math.floor(chat.applied / STEP) - 1) * STEP;
  const entries = await entriesAfter(db, chat, start - 1, MOST_AT_ONCE + 1);
  const before = await db
    .selectFrom('chat_entries')
    .select('position')
    .where('chat', '=', chat.id)
    .where('position', '<', start)
    .orderBy('position', 'desc')
    .limit(STEP)
    .execute();
  return {
    ...summaryOf(chat, state),
    lastHeard: chat.last_heard,
    route: state.route,
    locale: state.locale,
    user: state.user,
    vars: state.vars,
    remembered: state.memory?.person ?? null,
    entries: entries.slice(0, MOST_AT_ONCE).map(shownEntry),
    earlier: before.at(-1)?.position ?? null,
    later: entries[MOST_AT_ONCE]?.position ?? null,
  };
}
