import type { Failure } from '@repartee/shared/errors';
import { explain } from '../../base/log/failures';
import { type Cache, keyOf } from './cache';
import { READERS_VERSION } from './documents/extract';
import { type Enricher, enrichedKeys, enrichToCache } from './enrich-file';
import { type IncomingFile, readToCache } from './read-file';
import type { TextSummary } from './tasks';

/** A file as it is on disk now, and what is to be done with it. */
export interface FileGoal extends IncomingFile {
  size: number;
  /** Differs once the file has been written to. */
  fingerprint: string;
  enricher?: Enricher;
  /** It is read, so that it can be shown, but is left out of the index. */
  isOff?: boolean;
}

/** What has been done, as kept over a restart. */
export interface FileRecord {
  version?: string;
  /** Until a replaced file has been read, this is still the text of the one before. */
  text?: TextSummary;
  enrichments?: string;
  /** Why the file is left out of the index. Trying again is up to a person. */
  stopped?: Failure;
}

export const CANCELLED: Failure = { code: 'cancelled', message: 'Indexing was cancelled.' };

/** Takes one file through reading and, if models are used, embedding. */
export class FileJob {
  activity: { stage: 'queued' | 'reading' | 'embedding'; share: number } | undefined;
  /** Not kept over a restart, when the model may be back. The file is found by its words meanwhile. */
  modelFailure: Failure | undefined;
  #controller: AbortController | undefined;

  constructor(
    public goal: FileGoal,
    readonly record: FileRecord,
    private readonly cache: Cache,
    private readonly onChange: () => void,
  ) {}

  /** Starts whatever the goal still needs, and stops work towards an older one. */
  pursue(goal: FileGoal): void {
    const isNew = versionOf(goal) !== versionOf(this.goal) || goal.enricher?.key !== this.goal.enricher?.key;
    this.goal = goal;
    if (isNew) this.retry();
    else if (!this.activity && !this.#isSettled()) void this.#run();
  }

  retry(): void {
    this.record.stopped = undefined;
    void this.#run();
  }

  cancel(): void {
    this.stop();
    Object.assign(this.record, { version: versionOf(this.goal), text: undefined, stopped: CANCELLED });
    this.onChange();
  }

  stop(): void {
    this.#controller?.abort();
    this.activity = undefined;
  }

  /** The cache entry of what models made of the current text, once it is there. */
  get enrichments(): string | undefined {
    const { text, enrichments } = this.record;
    const { enricher } = this.goal;
    return text && enricher && enrichments === enrichedKeys(text.key, enricher).whole
      ? enrichments
      : undefined;
  }

  get cacheKeys(): (string | undefined)[] {
    const { text, enrichments } = this.record;
    const { enricher } = this.goal;
    if (!text || !enricher) return [text?.key, text?.uncorrectedKey];
    const { partial, chunks } = enrichedKeys(text.key, enricher);
    return [text.key, text.uncorrectedKey, enrichments, ...(this.enrichments ? [] : [partial, chunks])];
  }

  #isSettled(): boolean {
    if (this.record.stopped) return this.record.version === versionOf(this.goal);
    const isEnriched =
      !this.goal.enricher || this.modelFailure || (this.enrichments && this.cache.has(this.enrichments));
    return !!this.#currentText() && !!isEnriched;
  }

  #currentText(): TextSummary | undefined {
    const { text, version } = this.record;
    return text && version === versionOf(this.goal) && this.cache.has(text.key) ? text : undefined;
  }

  async #run(): Promise<void> {
    this.stop();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const { goal, record } = this;
    const report = (stage: 'queued' | 'reading' | 'embedding') => (share: number) => {
      if (signal.aborted) return;
      this.activity = { stage, share };
      this.onChange();
    };
    [record.stopped, this.modelFailure] = [undefined, undefined];
    report('queued')(0);
    let text = this.#currentText();
    try {
      text ??= await readToCache(goal, this.cache, { signal, onProgress: report('reading') });
      signal.throwIfAborted();
      Object.assign(record, { version: versionOf(goal), text });
      if (goal.enricher) {
        report('queued')(0);
        const options = { signal, onProgress: report('embedding'), earlier: record.enrichments };
        const enrichments = await enrichToCache(text.key, goal.enricher, this.cache, options);
        signal.throwIfAborted();
        record.enrichments = enrichments;
      }
    } catch (error) {
      if (signal.aborted) return;
      if (text) this.modelFailure = explain(error);
      else Object.assign(record, { version: versionOf(goal), text: undefined, stopped: explain(error) });
    }
    this.activity = undefined;
    this.onChange();
  }
}

function versionOf({ fingerprint, encoding, url, corrections }: FileGoal): string {
  return `${READERS_VERSION} ${fingerprint} ${encoding} ${url} ${corrections && keyOf(corrections)}`;
}
