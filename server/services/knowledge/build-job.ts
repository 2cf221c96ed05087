import { buildKey } from '@repartee/shared/bot/schema/knowledge-index';
import type { Failure } from '@repartee/shared/errors';
import { INDEX_VERSION } from '@repartee/shared/retrieval/build';
import type { IndexStore } from '@repartee/shared/retrieval/store';
import { explain } from '../../base/log/failures';
import { runTask } from '../../base/tasks/run-task';
import { type Cache, keyOf } from './cache';
import { CANCELLED } from './file-job';
import type { JobOptions } from './read-file';
import { openIndexFile, openParts } from './stored-index';
import { buildIndexTask } from './task-definitions';
import type { BuildPart, BuildPlan } from './tasks';
import { withTimeLimit } from './time-limit';

/** The index that was last built, as kept over a restart. */
export interface BuildRecord {
  key: string;
  /** By file name. `stamp` says from what, and how, the file's chunks were made. */
  files: Map<string, { stamp: string; chunks: number }>;
  /** A first index that was built early, and lacks files that were still being read. */
  isPartial?: boolean;
}

const BUILD_SECONDS = 30 * 60;

export function planKey({ parts, settings, language }: BuildPlan): string {
  return keyOf(INDEX_VERSION, buildKey(settings), language, parts);
}

export function stampOf(part: BuildPart, { settings }: Pick<BuildPlan, 'settings'>): string {
  return JSON.stringify(part) + buildKey(settings);
}

export async function runBuild(
  plan: BuildPlan & { key?: string },
  cache: Cache,
  { signal, onProgress }: JobOptions,
): Promise<{ store: IndexStore; chunksByPart: number[] }> {
  const message = `Building the index took more than ${BUILD_SECONDS / 60} minutes. Split it into smaller indexes.`;
  const { stored, chunksByPart } = await withTimeLimit(
    { seconds: BUILD_SECONDS, message, signal },
    (limited) =>
      runTask(
        buildIndexTask,
        { ...plan, cacheDir: cache.dir },
        { signal: limited, keepsNothing: true, onProgress: ({ done }) => onProgress?.(done) },
      ),
  );
  return { store: await openParts(stored), chunksByPart };
}

/** Builds an index in a worker, while the one before it goes on answering. */
export class BuildJob {
  /** From 0 to 1, while it runs. */
  share: number | undefined;
  failure: (Failure & { key: string }) | undefined;
  lastMs = 0;
  #store: Promise<IndexStore | undefined> | undefined;
  #controller: AbortController | undefined;

  constructor(
    public record: BuildRecord | undefined,
    private readonly cache: Cache,
    private readonly onChange: () => void,
  ) {}

  /** Whether the plan has been built, or tried in vain. */
  isDoneWith(key: string): boolean {
    return this.failure?.key === key || (this.record?.key === key && this.cache.has(key));
  }

  /** Opened from the cache on first use. One that an older version wrote is dropped, and built again. */
  async store(): Promise<IndexStore | undefined> {
    if (!this.record) return undefined;
    this.#store ??= this.cache.load(this.record.key, openIndexFile);
    return this.#store;
  }

  async run(plan: BuildPlan, isPartial: boolean): Promise<void> {
    const [key, started] = [planKey(plan), Date.now()];
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const onProgress = (share: number): void => {
      this.share = share;
      this.onChange();
    };
    this.failure = undefined;
    onProgress(0);
    try {
      const { store, chunksByPart } = await runBuild({ ...plan, key }, this.cache, { signal, onProgress });
      this.#store = Promise.resolve(store);
      const files = plan.parts.map(
        (part, at) => [part.name, { stamp: stampOf(part, plan), chunks: chunksByPart[at] ?? 0 }] as const,
      );
      this.record = { key, files: new Map(files), isPartial };
    } catch (error) {
      this.failure = { ...(signal.aborted ? CANCELLED : explain(error)), key };
    }
    [this.share, this.lastMs] = [undefined, Date.now() - started];
    this.onChange();
  }

  stop(): void {
    this.#controller?.abort();
  }
}
