import { randomUUID } from 'node:crypto';
import type { Ports } from '@repartee/shared/dialogue/ports';
import pLimit from 'p-limit';
import { signalsOf } from '../../base/database/signals';
import type { ChatRow } from '../../base/database/tables/chats';
import { reportFailure } from '../../base/log/failures';
import { within } from '../../base/pause';
import { stoppingOf } from '../../core/operations/stopping';
import type { Workspace } from '../../core/workspace/workspace';
import { missesOf } from '../../services/language/misses';
import { openReleases, type Published } from '../../services/releases/published';
import { type ChatRef, unknownChat } from './chats';
import type { Applied } from './commit';
import { markStopped, pendingInputs, type Spot, storeInput } from './input-store';
import type { ChatInput } from './inputs';
import { chatAt, type Desk, Job, serverStopping, storedResult } from './job';
import { giveUpLeases, RENEW_MS, renewLeases } from './leases';
import { createWriter } from './writer';

export interface AcceptOptions {
  /** A second input with the same text here is dropped, for as long as its chat is kept. */
  dedupe?: string;
}

export interface ConverseOptions extends AcceptOptions {
  emit?: Ports['emit'];
  /** Stops the turn, whose partial reply is kept. */
  signal?: AbortSignal;
  /** The live release, if the caller has looked it up since the input arrived. */
  published?: Published;
  /** Called once the input is on disk. */
  onAccepted?(receipt: Receipt): void;
}

export interface Receipt {
  chat: ChatRow;
  position: number;
  isDuplicate: boolean;
}

interface Running {
  job: Job;
  result: Promise<Applied>;
  /** Never rejects. */
  ended: Promise<unknown>;
}

const STOP_TOPIC = 'chat_stop';
/** How long turns under way may take to finish when the server stops. */
const GRACE_MS = 3000;

const keyOf = ({ chat, position }: Spot): string => `${chat} ${position}`;

/** Every chat's queue. Inputs are stored in order, run by the process that took them, and applied once. */
export class Live {
  readonly #worker = randomUUID();
  readonly #running = new Map<string, Running>();
  #desk: Desk | undefined;
  #timer: NodeJS.Timeout | undefined;
  #renewing: Promise<void> | undefined;
  #closing: Promise<void> | undefined;

  constructor(private readonly workspace: Workspace) {
    signalsOf(workspace).listen(STOP_TOPIC, (key) => this.#running.get(key)?.job.stop.abort());
    // Made first, so that they close after the last turn.
    workspace.service(openReleases);
    missesOf(workspace);
  }

  /** Stores an input, and answers once it is on disk. It is applied soon after, by some process. */
  async accept(ref: ChatRef, input: ChatInput, options: AcceptOptions = {}): Promise<Receipt> {
    const [receipt] = await this.#store(ref, input, options);
    return receipt;
  }

  /** As `accept`, and waits until the input is applied. A duplicate gets the first one's result. */
  async converse(ref: ChatRef, input: ChatInput, options: ConverseOptions = {}): Promise<Applied> {
    const { signal } = options;
    const [{ chat, position }, running] = await this.#store(ref, input, options);
    if (!running) {
      const desk = await this.#open();
      const after = await chatAt(desk, { chat: chat.id, bot: chat.bot, position });
      if (!after) throw unknownChat();
      return storedResult(desk.db, after, position);
    }
    if (!signal) return running.result;
    const stop = () => running.job.stop.abort();
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    return running.result.finally(() => signal.removeEventListener('abort', stop));
  }

  /** Stops the answer to the visitor's first open message, in whichever process it runs. */
  async stop(chat: ChatRow): Promise<void> {
    const db = await this.workspace.database();
    const spot = (await pendingInputs(db, chat.id)).find(({ input }) => input.kind === 'event');
    if (!spot) return;
    await markStopped(db, spot);
    signalsOf(this.workspace).send(STOP_TOPIC, keyOf(spot));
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

  async #open(): Promise<Desk> {
    const { workspace } = this;
    const db = await workspace.database();
    if (this.#desk) return this.#desk;
    const desk = { workspace, db, write: createWriter(db), alone: pLimit(1), isClosed: false };
    this.#timer = setInterval(() => this.#renew(desk), RENEW_MS).unref();
    this.#desk = desk;
    return desk;
  }

  async #store(
    ref: ChatRef,
    given: ChatInput,
    { dedupe: name, emit, onAccepted, published }: ConverseOptions,
  ): Promise<[Receipt, Running | undefined]> {
    if (this.#closing) throw serverStopping();
    const desk = this.#desk ?? (await this.#open());
    const input = 'address' in ref ? { ...given, address: ref.address } : given;
    const [dedupe, time] = [name ?? null, new Date().toISOString()];
    const row = { dedupe, time, worker: this.#worker, body: JSON.stringify(input) };
    const order = 'id' in ref ? ref.id : `${ref.bot} ${ref.channel} ${ref.key}`;
    const stored = await desk.write(order, (transaction) => storeInput(transaction, ref, row));
    if (!stored) throw unknownChat();
    onAccepted?.(stored);
    const { chat, position, isDuplicate } = stored;
    const place = { chat: chat.id, position, bot: chat.bot };
    const held = this.#running.get(keyOf(place));
    if (isDuplicate || held) return [stored, held];
    const job = new Job(desk, place);
    job.emit = emit;
    job.fresh = { chat, input, dedupe, time, published };
    return [stored, this.#run(job)];
  }

  #run(job: Job): Running {
    const { chat, position } = job.place;
    const key = keyOf(job.place);
    const result = job.run(this.#running.get(keyOf({ chat, position: position - 1 }))?.ended);
    const forget = () => this.#running.delete(key);
    const running = { job, result, ended: result.then(forget, forget) };
    this.#running.set(key, running);
    return running;
  }

  #renew(desk: Desk): Promise<void> {
    this.#renewing ??= this.#takeUp(desk)
      .catch((error: unknown) => void reportFailure(error))
      .finally(() => {
        this.#renewing = undefined;
      });
    return this.#renewing;
  }

  async #takeUp(desk: Desk): Promise<void> {
    const takesOver = !this.#closing && !stoppingOf(this.workspace).aborted;
    for (const { retries, stopped, ...place } of await renewLeases(desk.db, this.#worker, takesOver)) {
      const held = this.#running.get(keyOf(place));
      if (stopped) held?.job.stop.abort();
      if (held || this.#closing) continue;
      const job = new Job(desk, place);
      job.isSuspect = retries > 0;
      this.#run(job);
    }
  }

  async #finish(graceMs: number): Promise<void> {
    const desk = this.#desk;
    if (!desk) return;
    const allEnded = () => Promise.all([...this.#running.values()].map(({ ended }) => ended));
    await within(graceMs, allEnded());
    desk.isClosed = true;
    clearInterval(this.#timer);
    for (const { job } of this.#running.values()) job.stop.abort();
    await Promise.all([allEnded(), this.#renewing]);
    await giveUpLeases(desk.db, this.#worker).catch(reportFailure);
  }
}

const create = (workspace: Workspace): Live => new Live(workspace);

export function liveOf(workspace: Workspace): Live {
  return workspace.service(create);
}

export async function startLive(workspace: Workspace): Promise<Live> {
  const live = liveOf(workspace);
  await live.start();
  return live;
}
