import type { Database } from '../../base/database/schema';
import type { JobRow } from '../../base/database/tables/jobs';
import { reportFailure } from '../../base/log/failures';
import { fromNow, type Reach, takeJob, updateJob } from './store';

const defaults = { workers: 4, attempts: 4, firstRetryMs: 2000, leaseMs: 30_000, pollMs: 1000 };
const RETRY_GROWTH = 4;
/** Within the time that a server gives its workers to stop. */
const DRAIN_MS = 3000;

export interface QueueOptions extends Partial<typeof defaults> {
  database(): Promise<Database>;
  reach(): Reach;
  /** May be called again for a job that it has finished, after a crash. */
  run(job: JobRow, signal: AbortSignal): Promise<void>;
  onSettled?(job: JobRow): void;
}

/** Workers for the `jobs` table. */
export class JobQueue {
  readonly #options: QueueOptions & typeof defaults;
  readonly #workers = new Set<Promise<void>>();
  readonly #stopper = new AbortController();
  #poll: NodeJS.Timeout | undefined;

  constructor(options: QueueOptions) {
    this.#options = { ...defaults, ...options };
  }

  /** Looks for work now, and from time to time after. */
  wake(): void {
    if (this.#stopper.signal.aborted || this.#workers.size >= this.#options.workers) return;
    this.#poll ??= setInterval(() => this.wake(), this.#options.pollMs).unref();
    const worker: Promise<void> = this.#work()
      .catch((error: unknown) => void reportFailure(error))
      .finally(() => this.#workers.delete(worker));
    this.#workers.add(worker);
  }

  /** Works on until nothing is due or the time is up. A job that is cut short waits for the next start. */
  async close(withinMs = DRAIN_MS): Promise<void> {
    const deadline = setTimeout(() => this.#stopper.abort(), withinMs);
    while (this.#workers.size > 0) await Promise.all(this.#workers);
    this.#stopper.abort();
    clearTimeout(deadline);
    clearInterval(this.#poll);
  }

  async #work(): Promise<void> {
    const { database, reach, leaseMs, onSettled } = this.#options;
    const db = await database();
    while (!this.#stopper.signal.aborted) {
      const job = await takeJob(db, reach(), leaseMs);
      if (!job) return;
      this.wake();
      await this.#attempt(db, job);
      onSettled?.(job);
    }
  }

  async #attempt(db: Database, job: JobRow): Promise<void> {
    const { run, leaseMs, attempts, firstRetryMs } = this.#options;
    const { signal } = this.#stopper;
    const renew = () => updateJob(db, job, { due: fromNow(leaseMs) }).catch(reportFailure);
    const heartbeat = setInterval(renew, leaseMs / 3);
    try {
      await run(job, signal).finally(() => clearInterval(heartbeat));
      await db.deleteFrom('jobs').where('id', '=', job.id).execute();
    } catch (error) {
      const changes: Partial<JobRow> = signal.aborted
        ? { attempts: job.attempts - 1, due: fromNow(0) }
        : {
            error: reportFailure(error).message,
            status: job.attempts < attempts ? 'open' : 'failed',
            due: fromNow(firstRetryMs * RETRY_GROWTH ** (job.attempts - 1)),
          };
      await updateJob(db, job, changes);
    }
  }
}
