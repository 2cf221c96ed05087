import { setTimeout as sleep } from 'node:timers/promises';
import type { Ports } from '@repartee/shared/dialogue/ports';
import { errorDefinition } from '@repartee/shared/error-codes';
import { type Failure, ReparteeError } from '@repartee/shared/errors';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { reportFailure } from '../../base/log/failures';
import { log } from '../../base/log/log';
import { findChat, unknownChat } from './chats';
import { type AppliedInput, prepareCommit } from './commit';
import type { CommitListener } from './commit-listeners';
import type { QueueContext } from './context';
import { giveUp, type HandledInput, handleInput, type QueuedInput } from './handle-input';
import { countRetry, type InputId } from './input-store';
import { measureTurn } from './measure';
import { entriesAfter } from './transcript';
import { announceChat, watchChat } from './watch';

export const MAX_RETRIES = 3;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;
const POLL_MS = 250;

const CRASHED: Failure = { code: 'input_failed', message: 'The server stopped each time that it ran this.' };

/** How one try at an input ended. */
type TryResult =
  | { kind: 'applied'; applied: AppliedInput }
  /** Another try would not help, so the sender gets the error. */
  | { kind: 'rejected'; error: ReparteeError }
  /** Another process got there first, and the chat must be read again. */
  | { kind: 'overtaken' }
  /** Something broke, which may pass. */
  | { kind: 'failed'; error: unknown };

const rejected = (error: ReparteeError): TryResult => ({ kind: 'rejected', error });

export function serverStopping(): ReparteeError {
  return new ReparteeError(
    'server_unavailable',
    'The server is stopping. Send the message again with the same id, or read the transcript.',
  );
}

/** The chat once it has applied a position; undefined if it has been deleted. */
export async function chatAt(
  context: QueueContext,
  { chat: id, bot, position }: InputId,
): Promise<ChatRow | undefined> {
  const watch = watchChat(context.workspace, id);
  try {
    for (; !context.isClosed; await watch.next(POLL_MS)) {
      const chat = await findChat(context.db, { bot, id });
      if (!chat || chat.applied >= position) return chat;
    }
    throw serverStopping();
  } finally {
    watch.close();
  }
}

export async function storedResult(db: Database, chat: ChatRow, position: number): Promise<AppliedInput> {
  const [entry] = await entriesAfter(db, { id: chat.id, applied: position }, position - 1);
  return { chat, position, entry };
}

/** This process's work on one stored input: it waits its turn, runs, commits, and tries again on a failure. */
export class InputRunner {
  readonly stop = new AbortController();
  emit: Ports['emit'];
  /** The input as it was just stored, which spares its first try a read. */
  fresh: QueuedInput | undefined;
  /** Set when other processes have died with this input. It may be what killed them. */
  isSuspect = false;
  /** Whether the turn has begun a request or tool call that may change something outside. */
  hasActed = false;
  #failure: Failure | undefined;
  #failures = 0;

  constructor(
    private readonly context: QueueContext,
    readonly id: InputId,
  ) {}

  async run(earlier: Promise<unknown> | undefined): Promise<AppliedInput> {
    if (earlier) await earlier;
    for (;;) {
      const result = await this.#try().catch((error: unknown): TryResult => ({ kind: 'failed', error }));
      if (result.kind === 'applied') return result.applied;
      if (result.kind === 'rejected') throw result.error;
      if (result.kind === 'failed') await this.#backOff(result.error);
      this.fresh = undefined;
    }
  }

  async #try(): Promise<TryResult> {
    const { context, id, fresh } = this;
    const previous = id.position - 1;
    if (fresh?.chat.applied === previous) return this.#apply(fresh);
    const chat = await chatAt(context, { ...id, position: previous });
    if (!chat) return rejected(unknownChat());
    if (chat.applied > previous)
      return { kind: 'applied', applied: await storedResult(context.db, chat, id.position) };
    // Another release may have gone live while it waited.
    if (fresh) return this.#apply({ ...fresh, chat, published: undefined });
    return this.isSuspect ? context.alone(() => this.#retry(chat)) : this.#retry(chat);
  }

  async #retry(chat: ChatRow): Promise<TryResult> {
    if (this.context.isClosed) return rejected(serverStopping());
    // An outage is no fault of the input's, which waits it out.
    const wasOutage = this.#failure && errorDefinition(this.#failure.code).isOutage;
    const row = await countRetry(this.context.db, this.id, wasOutage ? 0 : 1);
    if (!row) {
      await sleep(POLL_MS);
      return { kind: 'overtaken' };
    }
    if (row.stopped) this.stop.abort();
    const queued: QueuedInput = { chat, input: JSON.parse(row.body), dedupe: row.dedupe, time: row.time };
    if (row.retries <= MAX_RETRIES) return this.#apply(queued);

    const failure = this.#failure ?? CRASHED;
    log.error('Gave up an input that kept failing.', { ...this.id, code: failure.code });
    // If even giving up has failed, a listener may be the cause.
    return this.#commit(
      giveUp(queued, failure),
      0,
      row.retries > MAX_RETRIES + 1 ? [] : this.context.listeners,
    );
  }

  async #apply(queued: QueuedInput): Promise<TryResult> {
    const { context } = this;
    if (context.isClosed) return rejected(serverStopping());
    const started = performance.now();
    const onAct = () => {
      this.hasActed = true;
    };
    const handled = await handleInput(context, queued, { emit: this.emit, signal: this.stop.signal, onAct });
    const result = await this.#commit(handled, performance.now() - started, context.listeners);
    return result.kind === 'applied' && handled.refusal ? rejected(handled.refusal) : result;
  }

  async #commit(handled: HandledInput, ms: number, listeners: CommitListener[]): Promise<TryResult> {
    const { workspace, write, isClosed } = this.context;
    if (isClosed) return rejected(serverStopping());
    const commit = prepareCommit(workspace, handled, listeners);
    const afterwards = await write(this.id.chat, commit.write);
    if (!afterwards) return { kind: 'overtaken' };
    announceChat(workspace, this.id.chat);
    measureTurn(commit.applied, ms);
    for (const call of afterwards) call();
    return { kind: 'applied', applied: commit.applied };
  }

  /** Waits longer after each failure. A server that is stopping tries no more. */
  async #backOff(error: unknown): Promise<void> {
    if (this.context.isClosed) throw serverStopping();
    this.#failure = reportFailure(error, { ...this.id });
    log.warn('An input failed, and will be tried again.', { ...this.id, code: this.#failure.code });
    // What has streamed would be mixed with the next run's words.
    this.emit?.({ type: 'retract' });
    this.emit = undefined;
    await sleep(Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS));
  }
}
