import type { PublicView } from '@repartee/shared/chat-api/public-reply';
import type { FollowMessage, Transcript } from '@repartee/shared/chat-api/wire';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { stoppingOf } from '../../core/operations/stopping';
import type { Workspace } from '../../core/workspace/workspace';
import { requireChat } from '../queue/chats';
import { pendingInputs } from '../queue/input-store';
import { entriesAfter } from '../queue/transcript';
import { watchChat } from '../queue/watch';
import { publicEntry, publicMessage } from './public-view';

const PAGE_ENTRIES = 100;
export const MAX_FOLLOWERS = 8;
/** For a change whose signal was lost, or that another process made in SQLite. */
const POLL_MS = 2000;

export async function readPage(
  db: Database,
  { bot, id }: ChatRow,
  after: number,
  web: PublicView,
): Promise<Transcript> {
  // Inputs are read first: one that is applied meanwhile is then among the entries, and never in neither.
  const inputs = await pendingInputs(db, id);
  const chat = await requireChat(db, { bot, id });
  const entries = await entriesAfter(db, chat, after, PAGE_ENTRIES);
  const last = entries[PAGE_ENTRIES - 1]?.position ?? chat.applied;
  const pending = inputs.flatMap(({ position, dedupe, input }) => {
    const isShown = position > chat.applied && input.kind === 'event';
    return isShown ? [{ position, message: publicMessage(input, dedupe) }] : [];
  });
  return {
    entries: entries.flatMap((entry) => publicEntry(entry, web) ?? []),
    position: last,
    more: last < chat.applied,
    pending,
    status: chat.status,
  };
}

/** How to end each follower of each chat, oldest first. */
const followersOf = (): Map<string, Set<() => void>> => new Map();

interface Following {
  chat: ChatRow;
  after: number;
  web: PublicView;
  send(message: FollowMessage): void;
  signal: AbortSignal;
}

/** Sends a page now and at each change, until the client goes, the server stops, or too many others follow. */
export async function follow(workspace: Workspace, following: Following): Promise<void> {
  const { chat, web, send } = following;
  const db = await workspace.database();
  const watch = watchChat(workspace, chat.id);
  const signals = [following.signal, stoppingOf(workspace)];
  let isOver = signals.some(({ aborted }) => aborted);
  const end = (): void => {
    isOver = true;
    watch.wake();
  };
  for (const signal of signals) signal.addEventListener('abort', end);
  const all = workspace.service(followersOf);
  const followers = all.get(chat.id) ?? new Set();
  all.set(chat.id, followers.add(end));
  // The oldest give way, since they are the likeliest to be dead connections.
  for (const endOlder of [...followers].slice(0, -MAX_FOLLOWERS)) endOlder();

  try {
    let { after } = following;
    let seen: string | undefined;
    for (; !isOver; await watch.next(POLL_MS)) {
      const { applied, queued } = await requireChat(db, { bot: chat.bot, id: chat.id });
      if (seen === `${applied} ${queued}`) continue;
      seen = `${applied} ${queued}`;
      for (let more = true; more && !isOver; ) {
        const page = await readPage(db, chat, after, web);
        send({ type: 'transcript', ...page });
        ({ position: after, more } = page);
      }
    }
  } finally {
    watch.close();
    for (const signal of signals) signal.removeEventListener('abort', end);
    followers.delete(end);
    if (followers.size === 0) all.delete(chat.id);
  }
}
