import { ReparteeError } from '@repartee/shared/errors';
import { ownValue } from '@repartee/shared/json';
import type { JobRow } from '../../base/database/tables/jobs';
import type { BotRuntime } from '../workspace/runtime/bot-runtime';
import type { Workspace } from '../workspace/workspace';
import { JobQueue } from './queue';

type Handler = (runtime: BotRuntime, job: JobRow, signal: AbortSignal) => Promise<void>;

/** What runs each kind of job. */
const handlers: Record<string, () => Promise<Handler>> = {
  memory: async () => (await import('../../services/memory/learn-job')).runLearnJob,
};

function createQueue(workspace: Workspace): JobQueue {
  const { only } = workspace.options;
  return new JobQueue({
    database: () => workspace.database(),
    reach: () => ({ drafts: only === 'releases' ? [] : workspace.botIds(), releases: only !== 'drafts' }),
    async run(job, signal) {
      const handler = await ownValue(handlers, job.kind)?.();
      if (!handler) throw new ReparteeError('unknown_job', `This version cannot run a "${job.kind}" job.`);
      if (!job.published) return handler(await workspace.bot(job.bot), job, signal);
      const { publishedBot } = await import('../../services/releases/published');
      const { runtime, during } = await publishedBot(workspace, job.bot);
      await during(() => handler(runtime, job, signal));
    },
    onSettled: ({ bot }) => workspace.events.publish({ type: 'jobs', bot }),
  });
}

export function jobsOf(workspace: Workspace): JobQueue {
  return workspace.service(createQueue);
}

/** Takes up the jobs that an earlier run left, and from then on those of other processes too. */
export function startJobs(workspace: Workspace): JobQueue {
  const queue = jobsOf(workspace);
  queue.wake();
  return queue;
}
