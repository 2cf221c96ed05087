import type { Failure } from '@repartee/shared/errors';
import { type BuildJob, stampOf } from './build-job';
import type { FileJob } from './file-job';
import type { BuildPlan, TextSummary } from './tasks';

type FileState = 'queued' | 'reading' | 'embedding' | 'indexing' | 'ready' | 'failed' | 'cancelled' | 'off';

export interface FileStatus extends Partial<Omit<TextSummary, 'key' | 'uncorrectedKey'>> {
  name: string;
  size: number;
  state: FileState;
  /** From 0 to 1, within the state. */
  progress?: number;
  problem?: Failure;
  /** How many it has in the index that answers now. */
  chunks: number;
}

export interface IndexStatus {
  name: string;
  busy: boolean;
  chunks: number;
  /** Changes whenever the text of a file, or the built index, does. */
  stamp: string;
  files: FileStatus[];
}

export function fileStatuses(jobs: FileJob[], build: BuildJob, plan: BuildPlan): FileStatus[] {
  const parts = new Map(plan.parts.map((part) => [part.name, part]));
  return jobs.map(({ goal: { name, size, isOff }, record, activity, modelFailure }) => {
    const { key: _key, uncorrectedKey: _uncorrected, ...text } = record.text ?? {};
    const [part, built] = [parts.get(name), build.record?.files.get(name)];
    const facts = { ...text, name, size, chunks: built?.chunks ?? 0 };
    if (activity) return { ...facts, state: activity.stage, progress: activity.share };
    if (isOff) return { ...facts, state: 'off', chunks: 0 };

    const isBuilt = part && built?.stamp === stampOf(part, plan);
    const failure = record.stopped ?? (isBuilt ? modelFailure : build.failure);
    if (!failure)
      return isBuilt
        ? { ...facts, state: 'ready' }
        : { ...facts, state: 'indexing', progress: build.share ?? 0 };
    const { code, message } = failure;
    return { ...facts, state: code === 'cancelled' ? 'cancelled' : 'failed', problem: { code, message } };
  });
}
