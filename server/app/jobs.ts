import { ReparteeError } from '@repartee/shared/errors';
import { ownValue } from '@repartee/shared/json';
import type { JobRow } from '../base/database/tables/jobs';
import type { BotRuntime } from '../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../core/workspace/workspace';

type JobHandler = (runtime: BotRuntime, job: JobRow, signal: AbortSignal) => Promise<void>;

/** What runs each kind of background job. */
const handlers: Record<string, () => Promise<JobHandler>> = {
  memory: async () => (await import('../services/memory/learn-job')).runLearnJob,
};

/** Runs a job on the bot that queued it: the live release, or the draft. */
export async function runJob(workspace: Workspace, job: JobRow, signal: AbortSignal): Promise<void> {
  const handler = await ownValue(handlers, job.kind)?.();
  if (!handler) throw new ReparteeError('unknown_job', `This version cannot run a "${job.kind}" job.`);
  if (!job.published) return handler(await workspace.bot(job.bot), job, signal);
  const { publishedBot } = await import('../services/releases/published');
  const { runtime, during } = await publishedBot(workspace, job.bot);
  await during(() => handler(runtime, job, signal));
}
