import { setTimeout as sleep } from 'node:timers/promises';
import { ReparteeError } from '@repartee/shared/errors';
import { expect, it, onTestFinished, vi } from 'vitest';
import { eventually } from '../../test-support/eventually';
import { describeStorage } from '../../test-support/storage';
import { JobQueue } from './queue';
import { addJob, countJobs, reopenFailedJobs, takeJob } from './store';

async function queueing(open, ...people) {
  const db = await (await open()).workspace.database();
  for (const [payload, person] of people.entries())
    await addJob(db, { bot: 'demo', kind: 'test', published: 0, person, payload });
  const start = (run) => {
    const queue = new JobQueue({
      database: async () => db,
      reach: () => ({ drafts: ['demo'], releases: false }),
      run,
      firstRetryMs: 1,
      pollMs: 5,
    });
    onTestFinished(() => queue.close());
    queue.wake();
    return queue;
  };
  return { db, start, counts: () => countJobs(db, 'demo', 'test') };
}

describeStorage('the job queue', (open) => {
  it("runs each job once across two queues, people side by side and each one's in order", async () => {
    const { start, counts } = await queueing(open, 'ada', 'ada', 'bob', 'ada');
    const log = [];
    const run = async ({ payload }) => {
      if (payload === '0') await eventually(() => expect(log).toEqual(['2']));
      log.push(payload);
    };
    await Promise.all([start(run), start(run)].map((queue) => queue.close(30_000)));
    expect(log).toEqual(['2', '0', '1', '3']);
    expect(await counts()).toMatchObject({ waiting: 0 });
  });

  it('tries four times, counts the failure, and can be told to try again', async () => {
    const { db, start, counts } = await queueing(open, 'ada');
    const run = vi.fn().mockRejectedValue(new ReparteeError('down', 'It is down.'));
    start(run);
    await expect.poll(counts, { timeout: 20_000 }).toEqual({ waiting: 0, failed: 1, error: 'It is down.' });
    expect(run).toHaveBeenCalledTimes(4);
    run.mockResolvedValue(undefined);
    await reopenFailedJobs(db, 'demo', 'test');
    await expect.poll(counts, { timeout: 20_000 }).toEqual({ waiting: 0, failed: 0, error: null });
  });

  it('hands back a job that a stop cuts short, and takes over that of a dead worker', async () => {
    const { db, start } = await queueing(open, 'ada');
    const endless = vi.fn((_, signal) => sleep(60_000, undefined, { signal }));
    const queue = start(endless);
    await eventually(() => expect(endless).toHaveBeenCalled());
    await queue.close(0);
    expect(await takeJob(db, { drafts: ['other'], releases: true }, 100)).toBeUndefined();
    expect(await takeJob(db, { drafts: ['demo'], releases: false }, 100)).toMatchObject({
      attempts: 1,
      error: null,
    });
    const run = vi.fn().mockResolvedValue(undefined);
    start(run);
    await eventually(() => expect(run).toHaveBeenCalledOnce());
  });
});
