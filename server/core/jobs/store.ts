import { randomUUID } from 'node:crypto';
import type { Database } from '../../base/database/schema';
import type { JobRow } from '../../base/database/tables/jobs';

// Each step is one statement that checks what it read, so any number of processes can share the table with no locks.

const CANDIDATES = 8;

export interface NewJob extends Pick<JobRow, 'bot' | 'kind' | 'person' | 'published'> {
  payload: unknown;
}

/** The jobs that a process can run. */
export interface Reach {
  /** The bots whose files it has. */
  drafts: string[];
  releases: boolean;
}

export interface JobCounts {
  waiting: number;
  failed: number;
  /** The latest, of a job that is still here. */
  error: string | null;
}

export const fromNow = (ms: number): string => new Date(Date.now() + ms).toISOString();

let lastTick = 0;

/** `db` may be a transaction, so that the job is stored with what caused it. */
export async function addJob(db: Database, { payload, ...job }: NewJob): Promise<void> {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  const fresh = { id: `${lastTick}-${randomUUID()}`, due: fromNow(0), attempts: 0, status: 'open' as const };
  await db
    .insertInto('jobs')
    .values({ ...job, ...fresh, payload: JSON.stringify(payload) })
    .execute();
}

/** Changes a job, unless another worker has taken it since it was read. */
export async function updateJob(db: Database, job: JobRow, changes: Partial<JobRow>): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('jobs')
    .set(changes)
    .where('id', '=', job.id)
    .where('attempts', '=', job.attempts)
    .executeTakeFirst();
  return numUpdatedRows > 0n;
}

export async function takeJob(db: Database, reach: Reach, leaseMs: number): Promise<JobRow | undefined> {
  const candidates = await db
    .selectFrom('jobs')
    .selectAll()
    .where('status', '=', 'open')
    .where('due', '<=', fromNow(0))
    .where((job) =>
      job.or([
        job.and([job('published', '=', 0), job('bot', 'in', reach.drafts)]),
        ...(reach.releases ? [job('published', '=', 1)] : []),
      ]),
    )
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('jobs as earlier')
            .select('earlier.id')
            .whereRef('earlier.bot', '=', 'jobs.bot')
            .whereRef('earlier.person', '=', 'jobs.person')
            .whereRef('earlier.kind', '=', 'jobs.kind')
            .whereRef('earlier.published', '=', 'jobs.published')
            .whereRef('earlier.id', '<', 'jobs.id')
            .where('earlier.status', '=', 'open'),
        ),
      ),
    )
    .orderBy('due')
    .limit(CANDIDATES)
    .execute();
  for (const job of candidates) {
    const lease = { attempts: job.attempts + 1, due: fromNow(leaseMs) };
    if (await updateJob(db, job, lease)) return { ...job, ...lease };
  }
  return undefined;
}

export async function countJobs(db: Database, bot: string, kind: string): Promise<JobCounts> {
  const jobs = await db
    .selectFrom('jobs')
    .select(['status', 'error'])
    .where('bot', '=', bot)
    .where('kind', '=', kind)
    .orderBy('id', 'desc')
    .execute();
  const failed = jobs.filter(({ status }) => status === 'failed').length;
  return { waiting: jobs.length - failed, failed, error: jobs.find(({ error }) => error)?.error ?? null };
}

export async function reopenFailedJobs(db: Database, bot: string, kind: string): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ status: 'open', attempts: 0, due: fromNow(0), error: null })
    .where('bot', '=', bot)
    .where('kind', '=', kind)
    .where('status', '=', 'failed')
    .execute();
}
