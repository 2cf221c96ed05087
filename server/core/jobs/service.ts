import type { Workspace } from '../workspace/workspace';
import { JobQueue } from './queue';
import { runJobSlot } from './slot';

function createQueue(workspace: Workspace): JobQueue {
  const { only } = workspace.options;
  return new JobQueue({
    database: () => workspace.database(),
    reach: () => ({ drafts: only === 'releases' ? [] : workspace.botIds(), releases: only !== 'drafts' }),
    run: async (job, signal) => (await runJobSlot.get())(workspace, job, signal),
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
