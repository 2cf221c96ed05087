import { Worker } from 'node:worker_threads';
import { ReparteeError } from '@repartee/shared/errors';
import type { Progress, WorkerMessage } from './task';

/** A worker keeps the memory of its largest task, so an idle one is let go. */
const IDLE_MS = 20_000;
/** After a task this long there is much memory to give back, and a new worker costs little beside it. */
const LONG_TASK_MS = 1500;

const MEMORY_CHECK_MS = 100;

export interface TaskOptions {
  /** Stops the task at once, even inside a loop; the call then fails with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** The task leaves nothing behind that the next could use, so its worker is let go if it ran long. */
  keepsNothing?: boolean;
}

export class WorkerPool {
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(
    private readonly script: string,
    /** `memoryMb` is a worker's heap, and `outsideHeapMb` what it may take besides, in buffers and WebAssembly. */
    private readonly limits: { workers: number; memoryMb: number; outsideHeapMb: number },
  ) {}

  async run(job: unknown, options: TaskOptions = {}): Promise<unknown> {
    await this.#waitForTurn(options.signal);
    try {
      options.signal?.throwIfAborted();
      return await this.#runOn(this.#take(), job, options);
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#running--;
    }
  }

  async #waitForTurn(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    if (this.#running < this.limits.workers) {
      this.#running++;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(leave);
        signal?.removeEventListener('abort', leave);
        if (signal?.aborted) reject(signal.reason);
        else resolve();
      };
      this.#waiting.add(leave);
      signal?.addEventListener('abort', leave);
    });
  }

  async #runOn(
    worker: Worker,
    job: unknown,
    { signal, onProgress, keepsNothing }: TaskOptions,
  ): Promise<unknown> {
    const started = Date.now();
    let detach = (): void => {};
    try {
      const last = await new Promise<Exclude<WorkerMessage, { type: 'progress' }>>((resolve, reject) => {
        const onMessage = (message: WorkerMessage): void =>
          message.type === 'progress' ? onProgress?.(message.progress) : resolve(message);
        const onError = (error: Error): void => reject(this.#explainCrash(error));
        const onExit = (): void => reject(new Error('A worker stopped in the middle of its task.'));
        const onAbort = (): void => reject(signal?.reason);
        worker.on('message', onMessage).on('error', onError).on('exit', onExit);
        signal?.addEventListener('abort', onAbort);
        const watch = this.#watchMemory(reject);
        detach = () => {
          clearInterval(watch);
          worker.off('message', onMessage).off('error', onError).off('exit', onExit);
          signal?.removeEventListener('abort', onAbort);
        };
        worker.postMessage(job);
      });
      if (!keepsNothing || Date.now() - started < LONG_TASK_MS) this.#rest(worker);
      if (last.type === 'done') return last.output;
      const { code, message, stack } = last;
      throw code ? new ReparteeError(code, message) : Object.assign(new Error(message), { stack });
    } finally {
      detach();
      if (!this.#idle.has(worker)) void worker.terminate();
    }
  }

  #take(): Worker {
    const [resting] = this.#idle.keys();
    if (resting) {
      this.#forget(resting);
      resting.ref();
      return resting;
    }
    const worker = new Worker(this.script, {
      resourceLimits: { maxOldGenerationSizeMb: this.limits.memoryMb },
    });
    // A crash between tasks harms no one, but the worker must not be used again.
    return worker.on('error', () => this.#forget(worker)).on('exit', () => this.#forget(worker));
  }

  #rest(worker: Worker): void {
    const retire = (): void => {
      this.#forget(worker);
      void worker.terminate();
    };
    worker.unref();
    this.#idle.set(worker, setTimeout(retire, IDLE_MS).unref());
  }

  #forget(worker: Worker): void {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
  }

  #explainCrash(error: NodeJS.ErrnoException): Error {
    return error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? this.#tooLarge() : error;
  }

  /** Only the whole process can be measured, so the allowance grows with the tasks that run beside this one. */
  #watchMemory(fail: (error: Error) => void): NodeJS.Timeout {
    const before = process.memoryUsage.rss();
    const allowance = (this.limits.memoryMb + this.limits.outsideHeapMb) * 2 ** 20;
    let tasks = this.#running;
    return setInterval(() => {
      tasks = Math.max(tasks, this.#running);
      if (process.memoryUsage.rss() - before > tasks * allowance) fail(this.#tooLarge());
    }, MEMORY_CHECK_MS);
  }

  #tooLarge(): Error {
    const message = `The work needed more than ${this.limits.memoryMb} MB of memory. Try it in smaller parts.`;
    return new ReparteeError('task_too_large', message);
  }
}
