import { setImmediate } from 'node:timers/promises';
import type { Bot } from '@repartee/shared/bot/bot';
import { type NotNull, sql } from 'kysely';
import type { Database } from '../../base/database/schema';
import { reportFailure } from '../../base/log/failures';
import { pause } from '../../base/process/pause';
import { repeat, type Worker, workerOf } from '../../core/operations/worker';
import type { Workspace } from '../../core/workspace/workspace';
import { openRelease } from '../../services/releases/published';
import { readEntry } from '../queue/entry';
import { pressedButtonCounts } from './click-counts';
import { entryCounts } from './entry-counts';
import { addCounts, type Counted } from './store';

const BATCH = 200;
const EVERY_MS = 60_000;
/** Counting rests this many times as long as it worked, which leaves the machine to the visitors. */
const REST = 19;

/** Spelled as in the partial index, which a bound parameter would not match. */
const isUncounted = sql<boolean>`counted = 0`;

function uncountedEntries(db: Database, chats: string[] | undefined) {
  return db
    .selectFrom('chat_entries as entry')
    .select(['chat', 'position', 'bot', 'time', 'kind', 'release', 'body'])
    .select(['missed', 'intent', 'answer', 'error'])
    .select(({ selectFrom }) => [
      selectFrom('chats').select('channel').whereRef('chats.id', '=', 'entry.chat').as('channel'),
      selectFrom('chat_entries as earlier')
        .select('earlier.time')
        .whereRef('earlier.chat', '=', 'entry.chat')
        .whereRef('earlier.position', '<', 'entry.position')
        .where('earlier.kind', '=', 'event')
        .orderBy('earlier.position', 'desc')
        .limit(1)
        .as('heard'),
    ])
    .$narrowType<{ channel: NotNull }>()
    .where(isUncounted)
    .$if(chats !== undefined, (query) => query.where('chat', 'in', chats ?? []))
    .orderBy('time')
    .limit(BATCH)
    .execute();
}

/** A release that cannot be opened costs its traffic on the canvas, and nothing else. */
function releaseOpener(
  workspace: Workspace,
): (id: string, release: number | null) => Promise<Bot | undefined> {
  const opened = new Map<string, Bot | undefined>();
  return async (id, release) => {
    const key = `${release} ${id}`;
    if (release !== null && !opened.has(key)) {
      const published = await openRelease(workspace, id, release).catch((error) => void reportFailure(error));
      opened.set(key, published?.runtime.bot);
    }
    return opened.get(key);
  };
}

type Pending = Counted & { chat: string; position: number };

/** An entry is marked in the transaction that adds its counts, so any number of processes count it once. */
async function claimAndAdd(db: Database, pending: Pending[]): Promise<void> {
  const claimed: Counted[] = [];
  // One order for all processes, so that two of them cannot deadlock.
  pending.sort((a, b) => (a.chat === b.chat ? a.position - b.position : a.chat < b.chat ? -1 : 1));
  for (const entry of pending) {
    const { numUpdatedRows } = await db
      .updateTable('chat_entries')
      .set({ counted: 1 })
      .where('chat', '=', entry.chat)
      .where('position', '=', entry.position)
      .where('counted', '<>', 1)
      .executeTakeFirst();
    if (numUpdatedRows > 0n) claimed.push(entry);
  }
  await addCounts(db, claimed);
}

/** Takes the oldest entries into the counts. Says whether there may be more. */
export async function countSome(workspace: Workspace, chats?: string[]): Promise<boolean> {
  const db = await workspace.database();
  const botOf = releaseOpener(workspace);
  const pending: Pending[] = [];
  for (const row of await uncountedEntries(db, chats)) {
    const entry = readEntry(row);
    const clicks = await pressedButtonCounts(db, entry, (release) => botOf(row.bot, release));
    pending.push({ ...row, counts: [...entryCounts(entry, await botOf(row.bot, row.release)), ...clicks] });
  }
  if (pending.length > 0) await db.transaction().execute((transaction) => claimAndAdd(transaction, pending));
  return pending.length === BATCH;
}

/** For entries that are about to be deleted: those of some chats, or any. */
export async function countAll(workspace: Workspace, chats?: string[], signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted && (await countSome(workspace, chats))) await setImmediate();
}

export function startCounting(workspace: Workspace): Worker {
  return workerOf((signal) =>
    repeat(EVERY_MS, signal, async () => {
      while (workspace.hasDatabase && !signal.aborted) {
        const began = performance.now();
        if (!(await countSome(workspace))) return;
        await pause((performance.now() - began) * REST, signal);
      }
    }),
  );
}
