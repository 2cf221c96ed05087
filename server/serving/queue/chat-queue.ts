import { randomUUID } from 'node:crypto';
import type { Ports } from '@repartee/shared/dialogue/ports';
import pLimit from 'p-limit';
import type { Database } from '../../base/database/schema';
import type { ChatRow } from '../../base/database/tables/chats';
import { reportFailure } from '../../base/log/failures';
import { within } from '../../base/process/pause';
import { signalsOf } from '../../core/operations/signals';
import { stoppingOf } from '../../core/operations/stopping';
import type { Workspace } from '../../core/workspace/workspace';
import { missesOf } from '../../services/language/misses';
import { openReleases, type Published } from '../../services/releases/published';
import { tracingOf } from '../../services/turns/tracing/trace-turn';
import { type ChatRef, unknownChat } from './chats';
import type { AppliedInput } from './commit';
import type { QueueContext } from './context';
import { chatAt, InputRunner, serverStopping, storedResult } from './input-runner';
import { type InputId, type InputReceipt, markStopped, pendingInputs, storeInput } from './input-store';
import type { ChatInput } from './inputs';
import { giveUpLeases, RENEW_MS, renewLeases } from './leases';
import { commitListenersSlot, inputHandlersSlot } from './slots';
import { writerOf } from './writer';

export interface AcceptOptions {
  /** A second input with the same text here is dropped, for as long as its chat is kept. */
  dedupe?: string;
}

export interface ConverseOptions extends AcceptOptions {
  emit?: Ports['emit'];
  /** Stops the turn, whose partial reply is kept. One that has acted goes on, since its caller may try again. */
  signal?: AbortSignal;
  /** The live release, if the caller has looked it up since the input arrived. */
  published?: Published;
  /** Writes in the transaction that stores the input. It is called again if that has to be repeated. */
  alongside?(transaction: Database, id: InputId): Promise<void>;
  /** Called once the input is on disk. */
  onAccepted?(receipt: InputReceipt): void;
}

interface Running {
  runner: InputRunner;
  result: Promise<AppliedInput>;
  /** Resolves when `result` settles, whichever way. */
  ended: Promise<unknown>;
}

const STOP_TOPIC = 'chat_stop';
/** How long turns under way may take to finish when the server stops. */
const GRACE_MS = 3000;

const keyOf = ({ chat, position }: Pick<InputId, 'chat' | 'position'>): string => `${chat} ${position}`;

/** Every chat's queue. Inputs are stored in order, run by the process that took them, and applied once. */
export class ChatQueue {
  readonly #worker = randomUUID();
  readonly #running = new Map<string, Running>();
  #context: QueueContext | undefined;
  #timer: NodeJS.Timeout | undefined;
  #renewing: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(private readonly workspace: Workspace) {
    signalsOf(workspace).listen(STOP_TOPIC, (key) => this.#running.get(key)?.runner.stop.abort());
    // Made first, so that they close after the last turn.
    workspace.service(openReleases);
    missesOf(workspace);
    void tracingOf(workspace);
  }

  /** Stores an input, and answers once it is on disk. It is applied soon after, by some process. */
  async accept(ref: ChatRef, input: ChatInput, options: AcceptOptions = {}): Promise<InputReceipt> {
    const [receipt] = await this.#store(ref, input, options);
    return receipt;
  }

  /** As `accept`, and waits until the input is applied. A duplicate gets the first one's result. */
  async converse(ref: ChatRef, input: ChatInput, options: ConverseOptions = {}): Promise<AppliedInput> {
    const { signal } = options;
    const [{ chat, position }, running] = await this.#store(ref, input, options);
    if (!running) {
      const first = await this.resultOf({ chat: chat.id, bot: chat.bot, position });
      if (!first) throw unknownChat();
      return first;
    }
    if (!signal) return running.result;
    const stop = () => running.runner.hasActed || running.runner.stop.abort();
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    return running.result.finally(() => signal.removeEventListener('abort', stop));
  }

  /** Waits until some process has applied a stored input. Undefined if its chat has been deleted. */
  async resultOf(id: InputId): Promise<AppliedInput | undefined> {
    const context = await this.#open();
    const after = await chatAt(context, id);
    return after && storedResult(context.db, after, id.position);
  }

  /** Stops the answer to the visitor's first open message, in whichever process it runs. */
  async stop(chat: ChatRow): Promise<void> {
    const db = await this.workspace.database();
    const pending = (await pendingInputs(db, chat.id)).find(
      ({ input }) => input.kind === 'event' || input.kind === 'open',
    );
    if (!pending) return;
    await markStopped(db, pending);
    signalsOf(this.workspace).send(STOP_TOPIC, keyOf(pending));
  }

  /** Takes up what other processes have left, now and from now on. */
  async start(): Promise<void> {
    await this.#renew(await this.#open());
  }

  /** Lets the turns under way finish, and hands the rest to other processes. */
  close(graceMs = GRACE_MS): Promise<void> {
    this.#closing ??= this.#finish(graceMs);
    return this.#closing;
  }

  async #open(): Promise<QueueContext> {
    const { workspace } = this;
    const [db, handlers, listeners] = await Promise.all([
      workspace.database(),
      inputHandlersSlot.get(),
      commitListenersSlot.get(),
    ]);
    if (this.#context) return this.#context;
    const context = {
      workspace,
      db,
      handlers,
      listeners,
      write: writerOf(db),
      alone: pLimit(1),
      isClosed: false,
    };
    this.#timer = setInterval(() => this.#renew(context), RENEW_MS).unref();
    this.#context = context;
    return context;
  }

  async #store(
    ref: ChatRef,
    given: ChatInput,
    { dedupe: name, emit, alongside, onAccepted, published }: ConverseOptions,
  ): Promise<[InputReceipt, Running | undefined]> {
    if (this.#closing) throw serverStopping();
    const context = this.#context ?? (await this.#open());
    const input = 'address' in ref ? { ...given, address: ref.address } : given;
    const [dedupe, time] = [name ?? null, new Date().toISOString()];
    const row = { dedupe, time, worker: this.#worker, body: JSON.stringify(input) };
    const order = 'id' in ref ? ref.id : `${ref.bot} ${ref.channel} ${ref.key}`;
    const stored = await context.write(order, async (transaction) => {
      const receipt = await storeInput(transaction, ref, row);
      if (receipt && alongside)
        await alongside(transaction, { bot: ref.bot, chat: receipt.chat.id, position: receipt.position });
      return receipt;
    });
    if (!stored) throw unknownChat();
    onAccepted?.(stored);
    const { chat, position, isDuplicate } = stored;
    const id = { chat: chat.id, position, bot: chat.bot };
    const held = this.#running.get(keyOf(id));
    if (isDuplicate || held) return [stored, held];
    const runner = new InputRunner(context, id);
    runner.emit = emit;
    runner.fresh = { chat, input, dedupe, time, published };
    return [stored, this.#run(runner)];
  }

  #run(runner: InputRunner): Running {
    const { chat, position } = runner.id;
    const key = keyOf(runner.id);
    const result = runner.run(this.#running.get(keyOf({ chat, position: position - 1 }))?.ended);
    const forget = () => this.#running.delete(key);
    const running = { runner, result, ended: result.then(forget, forget) };
    this.#running.set(key, running);
    return running;
  }

  #renew(context: QueueContext): Promise<void> {
    this.#renewing ??= this.#takeUp(context)
      .catch((error: unknown) => void reportFailure(error))
      .finally(() => {
        this.#renewing = undefined;
      });
    return this.#renewing;
  }

  async #takeUp(context: QueueContext): Promise<void> {
    const takesOver = !this.#closing && !stoppingOf(this.workspace).aborted;
    for (const { retries, stopped, ...id } of await renewLeases(context.db, this.#worker, takesOver)) {
      const held = this.#running.get(keyOf(id));
      if (stopped) held?.runner.stop.abort();
      if (held || this.#closing) continue;
      const runner = new InputRunner(context, id);
      runner.isSuspect = retries > 0;
      this.#run(runner);
    }
  }

  async #finish(graceMs: number): Promise<void> {
    const context = this.#context;
    if (!context) return;
    const allEnded = () => Promise.all([...this.#running.values()].map(({ ended }) => ended));
    await within(graceMs, allEnded());
    context.isClosed = true;
    clearInterval(this.#timer);
    for (const { runner } of this.#running.values()) runner.stop.abort();
    await Promise.all([allEnded(), this.#renewing]);
    await giveUpLeases(context.db, this.#worker).catch(reportFailure);
  }
}

const create = (workspace: Workspace): ChatQueue => new ChatQueue(workspace);

export function chatQueueOf(workspace: Workspace): ChatQueue {
  return workspace.service(create);
}

export async function startChatQueue(workspace: Workspace): Promise<ChatQueue> {
  const queue = chatQueueOf(workspace);
  await queue.start();
  return queue;
}
