import { hasCategories } from '@repartee/shared/bot/schema/memory';
import { withChanges } from '@repartee/shared/memory/change';
import { withSummary } from '@repartee/shared/memory/conversations';
import { type Exchange, learn } from '@repartee/shared/memory/learn';
import type { JobRow } from '../../base/database/tables/jobs';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { modelPorts } from '../models/ports';
import { changeMemory, readMemory, type Stored } from './store';

export interface LearnJob {
  generation: string;
  now: string;
  exchange: Exchange;
  /** It follows a viewer's turn in the simulator. */
  isBudgeted?: boolean;
}

export async function runLearnJob(runtime: BotRuntime, job: JobRow, signal: AbortSignal): Promise<void> {
  const { generation, now, exchange, isBudgeted }: LearnJob = JSON.parse(job.payload);
  const settings = runtime.requireBot().settings.memory;
  const isWanted = (stored: Stored): boolean =>
    stored.generation === generation && stored.last_job !== job.id;
  const before = await readMemory(runtime, job.person);
  if (!isWanted(before) || !settings.learn || !hasCategories(settings)) return;

  const { models } = modelPorts(runtime, { signal, isBudgeted });
  const { changes, summary } = await learn(models, settings, before.memory, exchange, { now, signal });
  await changeMemory(runtime, job.person, (stored) => {
    if (!isWanted(stored)) return undefined;
    const memory = withChanges(stored.memory, changes, now);
    return { memory: summary ? withSummary(memory, exchange.conversation, summary) : memory, byJob: job.id };
  });
}
