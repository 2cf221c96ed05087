import { reportFailure } from '../base/log/failures';
import type { Worker } from '../core/operations/worker';
import type { Workspace } from '../core/workspace/workspace';
import { startChatQueue } from '../serving/queue/chat-queue';

type Start = (workspace: Workspace) => Worker | Promise<Worker>;

/** What every `studio` and `serve` process runs. They stop in this order, so what makes work stands above what does it. */
const workers: (() => Promise<Start>)[] = [
  async () => (await import('../serving/inbox/sweep')).startSweeping,
  async () => (await import('../serving/channels/workers')).startPolling,
  async () => (await import('../serving/timers/poller')).startTimers,
  async () => startChatQueue,
  async () => (await import('../serving/channels/workers')).startOutbox,
  async () => (await import('../serving/insights/counter')).startCounting,
  async () => (await import('../core/jobs/service')).startJobs,
  async () => (await import('../core/operations/locks')).showPresence,
];

export function startBackground(workspace: Workspace): { close(): Promise<void> } {
  const started = workers.map(async (load) => {
    try {
      return await (await load())(workspace);
    } catch (error) {
      return void reportFailure(error);
    }
  });
  return {
    async close() {
      for (const worker of started) await worker.then((each) => each?.close()).catch(reportFailure);
    },
  };
}
