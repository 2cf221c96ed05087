import { setTimeout as sleep } from 'node:timers/promises';
import type { Ports } from '@repartee/shared/dialogue/ports';
import { ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/tables';
import type { ChatRow } from '../../base/database/tables/chats';
import { type Failure, OUTAGES, reportFailure } from '../../base/log/failures';
import { log } from '../../base/log/log';
import type { Workspace } from '../../core/workspace/workspace';
import { type Attempt, giveUp, runInput } from './attempt';
import { findChat, unknownChat } from './chats';
import { type Applied, prepareCommit, type Run } from './commit';
import { countRetry, type Spot } from './input-store';
import { measureRun } from './measure';
import { entriesAfter } from './transcript';
import { announceChat, watchChat } from './watch';
import type { Write } from './writer';

export const MAX_RETRIES = 3;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;
const POLL_MS = 250;

const CRASHED: Failure = { code: 'input_failed', message: 'The server stopped each time that it ran this.' };

/** What the jobs of one process share. */
export interface Desk {
  workspace: Workspace;
  db: Database;
  write: Write;
  /** Runs one work at a time. */
  alone<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Once set, jobs end without a commit, and leave their inputs to another process. */
  isClosed: boolean;
}

export type Place = Spot & { bot: string };

export function serverStopping(): ReparteeError {
  return new ReparteeError(
    'server_unavailable',
    'The server is stopping. Send the message again with the same id, or read the transcript.',
  );
}

/** The chat once it has applied a position; undefined if it has been deleted. */
export async function chatAt(desk: Desk, { chat: id, bot, position }: Place): Promise<ChatRow | undefined> {
  const watch = watchChat(desk.workspace, id);
  try {
    for (; !desk.isClosed; await watch.next(POLL_MS)) {
      const chat = await findChat(desk.db, { bot, id });
      if (!chat || chat.applied >= position) return chat;
    }
    throw serverStopping();
  } finally {
    watch.close();
  }
}

export async function storedResult(db: Database, chat: ChatRow, position: number): Promise<Applied> {
  const [entry] = await entriesAfter(db, { id: chat.id, applied: position }, position - 1);
  return { chat, position, entry };
}

/** This process's work on one stored input: it waits its turn, runs, commits, and tries again on a failure. */
export class Job {
  readonly stop = new AbortController();
  emit: Ports['emit'];
  /** Known without a read for an input's first run. */
  fresh: Attempt | undefined;
  /** Set when other processes have died with this input. It may be what killed them. */
  isSuspect = false;
  #failure: Failure | undefined;
  #failures = 0;

  constructor(
    private readonly desk: Desk,
    readonly place: Place,
  ) {}

  async run(earlier: Promise<unknown> | undefined): Promise<Applied> {
    if (earlier) await earlier;
    for (;;) {
      const result = await this.#try().catch((error: unknown) => this.#pause(error));
      if (result instanceof Error) throw result;
      if (result) return result;
      this.fresh = undefined;
    }
  }

  /** Undefined when it must be tried again. */
  async #try(): Promise<Applied | Error | undefined> {
    const { desk, place, fresh } = this;
    const previous = place.position - 1;
    if (fresh?.chat.applied === previous) return this.#apply(fresh);
    const chat = await chatAt(desk, { ...place, position: previous });
    if (!chat) return unknownChat();
    if (chat.applied > previous) return storedResult(desk.db, chat, place.position);
    // Another release may have gone live while it waited.
    if (fresh) return this.#apply({ ...fresh, chat, published: undefined });
    return this.isSuspect ? desk.alone(() => this.#retry(chat)) : this.#retry(chat);
  }

  async #retry(chat: ChatRow): Promise<Applied | Error | undefined> {
    if (this.desk.isClosed) return serverStopping();
    // An outage is no fault of the input's, which waits it out.
    const wasOutage = OUTAGES.includes(this.#failure?.code ?? '');
    const row = await countRetry(this.desk.db, this.place, wasOutage ? 0 : 1);
    if (!row) return sleep(POLL_MS, undefined);
    if (row.stopped) this.stop.abort();
    const attempt: Attempt = { chat, input: JSON.parse(row.body), dedupe: row.dedupe, time: row.time };
    if (row.retries <= MAX_RETRIES) return this.#apply(attempt);

    const failure = this.#failure ?? CRASHED;
    log.error('Gave up an input that kept failing.', { ...this.place, code: failure.code });
    // If even giving up has failed, a listener may be the cause.
    return this.#commit(giveUp(attempt, failure), 0, row.retries > MAX_RETRIES + 1 ? [] : undefined);
  }

  async #apply(attempt: Attempt): Promise<Applied | Error | undefined> {
    const { workspace, db, isClosed } = this.desk;
    if (isClosed) return serverStopping();
    const started = performance.now();
    const run = await runInput(workspace, db, attempt, { emit: this.emit, signal: this.stop.signal });
    const applied = await this.#commit(run, performance.now() - started);
    return applied && (run.refusal ?? applied);
  }

  async #commit(run: Run, ms: number, listeners?: []): Promise<Applied | undefined> {
    const { workspace, write, isClosed } = this.desk;
    if (isClosed) throw serverStopping();
    const commit = prepareCommit(workspace, run, listeners);
    const afterwards = await write(this.place.chat, commit.write);
    if (!afterwards) return undefined;
    announceChat(workspace, this.place.chat);
    measureRun(commit, ms);
    for (const call of afterwards) call();
    return commit;
  }

  async #pause(error: unknown): Promise<Error | undefined> {
    if (this.desk.isClosed) return serverStopping();
    this.#failure = reportFailure(error, { ...this.place });
    log.warn('An input failed, and will be tried again.', { ...this.place, code: this.#failure.code });
    // What has streamed would be mixed with the next run's words.
    this.emit?.({ type: 'retract' });
    this.emit = undefined;
    return sleep(Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS), undefined);
  }
}
