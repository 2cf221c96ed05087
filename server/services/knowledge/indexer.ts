import { buildKey, type IndexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import type { IndexStore } from '@repartee/shared/retrieval/store';
import { BuildJob, type BuildRecord, planKey } from './build-job';
import { type Cache, keyOf } from './cache';
import { type FileGoal, FileJob, type FileRecord } from './file-job';
import { fileStatuses, type IndexStatus } from './status';
import type { BuildPlan } from './tasks';

export interface IndexGoal {
  files: FileGoal[];
  settings: IndexSettings;
  language: string;
}

export interface IndexerHost {
  /** The folder and the settings as they are now. */
  survey(): IndexGoal;
  onChange(): void;
  /** Whether files that are done should be searchable while others are still being read. */
  isImpatient(): boolean;
}

interface IndexRecords {
  files: Map<string, FileRecord>;
  build?: BuildRecord;
}

const LEDGER = 'ledger-1';
const STEP_MS = 25;
const EARLY_BUILD_MS = 1500;

/**
 * Keeps one index in step with its folder. There is no queue to lose: the work still to do is the
 * difference between the folder and the cache, so a restart takes up where the last run stopped.
 */
export class Indexer {
  readonly build: BuildJob;
  readonly jobs = new Map<string, FileJob>();
  /** When the folder, or a setting that calls for a build, last changed. */
  changedAt = Date.now();
  /** Cache entries outside the index are spared while this is above zero. */
  #borrowers = 0;
  #goal: IndexGoal;
  #timer: NodeJS.Timeout | undefined;
  #waitingSince: number | undefined;
  #saved = '';
  #saving: Promise<void> = Promise.resolve();
  #whenIdle: (() => void)[] = [];
  #isClosed = false;

  static async open(name: string, cache: Cache, host: IndexerHost): Promise<Indexer> {
    return new Indexer(name, cache, host, (await cache.load<IndexRecords>(LEDGER)) ?? { files: new Map() });
  }

  private constructor(
    readonly name: string,
    readonly cache: Cache,
    private readonly host: IndexerHost,
    ledger: IndexRecords,
  ) {
    this.build = new BuildJob(ledger.build, cache, () => this.#changed());
    this.#saved = fingerprintOf(ledger);
    this.#goal = host.survey();
    this.#follow(ledger.files);
  }

  get settings(): IndexSettings {
    return this.#goal.settings;
  }

  get isBusy(): boolean {
    return this.#timer !== undefined || this.#isWorking() || this.build.share !== undefined;
  }

  /** Catches up with the folder and the settings. */
  refresh(): void {
    if (this.#isClosed) return;
    const before = outlineOf(this.#goal);
    this.#goal = this.host.survey();
    if (outlineOf(this.#goal) !== before) this.changedAt = Date.now();
    this.#follow();
  }

  status(): IndexStatus {
    const files = fileStatuses(this.#sortedJobs(), this.build, this.plan());
    const busy = files.some(({ progress }) => progress !== undefined) || this.build.share !== undefined;
    const chunks = files.reduce((sum, file) => sum + file.chunks, 0);
    const stamp = keyOf(
      this.build.record?.key,
      [...this.jobs.values()].map(({ record }) => record.text?.key),
    );
    return { name: this.name, busy, chunks, stamp, files };
  }

  /** Of one file, or of all that are unfinished. */
  async cancel(name?: string): Promise<void> {
    const unfinished = this.status().files.filter(
      (file) => file.progress !== undefined && (name ?? file.name) === file.name,
    );
    for (const file of unfinished) {
      // A file that already answers stays in the index when only a rebuild is called off.
      if (name || file.state !== 'indexing' || file.chunks === 0) this.jobs.get(file.name)?.cancel();
    }
    if (!name) this.build.stop();
    this.#save();
    await this.#saving;
  }

  retry(name?: string): void {
    for (const file of this.status().files) {
      if (file.problem && (name ?? file.name) === file.name) this.jobs.get(file.name)?.retry();
    }
    this.build.failure = undefined;
    this.#changed();
  }

  async idle(): Promise<void> {
    if (this.isBusy) await new Promise<void>((resolve) => this.#whenIdle.push(resolve));
    await this.#saving;
  }

  /** The index once all work is done. */
  async finished(): Promise<IndexStore> {
    await this.idle();
    if (!this.build.failure && !(await this.build.store())) this.refresh();
    await this.idle();
    const { failure } = this.build;
    const store = await this.build.store();
    if (store && (!failure || failure.code === 'cancelled')) return store;
    throw new ReparteeError(
      failure?.code ?? 'stopped',
      `The index "${this.name}" could not be built. ${failure?.message ?? ''}`,
    );
  }

  /** Runs work that puts entries of its own in the cache. They are cleared away some time after. */
  async borrowCache<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#borrowers++;
    try {
      return await work();
    } finally {
      this.#borrowers--;
    }
  }

  plan(): BuildPlan {
    const { settings, language } = this.#goal;
    const parts = this.#sortedJobs().flatMap(({ goal: { name, isOff }, record: { text }, enrichments }) => {
      const { tags, url } = settings.documents[name] ?? {};
      return text && !isOff ? [{ name, text: text.key, enrichments, tags, url }] : [];
    });
    return { parts, settings, language };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const job of [...this.jobs.values(), this.build]) job.stop();
    for (const resolve of this.#whenIdle.splice(0)) resolve();
    await this.#saving;
  }

  #follow(records?: IndexRecords['files']): void {
    const names = new Set(this.#goal.files.map(({ name }) => name));
    for (const [name, job] of this.jobs) {
      if (names.has(name)) continue;
      job.stop();
      this.jobs.delete(name);
    }
    // Small files first, so that they do not wait for large ones.
    for (const goal of this.#goal.files.toSorted((a, b) => a.size - b.size)) {
      const job =
        this.jobs.get(goal.name) ??
        new FileJob(goal, records?.get(goal.name) ?? {}, this.cache, () => this.#changed());
      this.jobs.set(goal.name, job);
      job.pursue(goal);
    }
    this.#changed();
  }

  #changed(): void {
    if (this.#isClosed) return;
    this.#timer ??= setTimeout(() => this.#step(), STEP_MS);
    this.host.onChange();
  }

  #step(): void {
    this.#timer = undefined;
    if (this.build.share !== undefined) return;
    if (this.#isWorking() && !this.#isEarlyBuildDue()) return;
    this.#waitingSince = undefined;
    const plan = this.plan();
    const key = planKey(plan);
    if (this.build.failure?.key !== key) this.build.failure = undefined;
    this.#save();
    if (!this.build.isDoneWith(key)) void this.build.run(plan, this.#isFirstReading());
    else if (this.build.failure?.code === 'cache_missing' && this.#redoLostWork()) return;
    else if (!this.#isWorking()) this.#rest();
  }

  #redoLostWork(): boolean {
    for (const job of this.jobs.values()) job.pursue(job.goal);
    if (this.#isWorking()) this.build.failure = undefined;
    return this.#isWorking();
  }

  #isEarlyBuildDue(): boolean {
    if (!this.host.isImpatient()) return false;
    this.#waitingSince ??= Date.now();
    const wait = this.#waitingSince + Math.max(EARLY_BUILD_MS, 3 * this.build.lastMs) - Date.now();
    if (wait > 0) this.#timer = setTimeout(() => this.#step(), Math.min(wait, 4 * STEP_MS));
    return wait <= 0;
  }

  #rest(): void {
    // The files that it lacks could not be read, so it is as whole as it will be.
    if (this.build.record) this.build.record.isPartial = false;
    const keys = [...this.jobs.values()].flatMap((job) => job.cacheKeys);
    if (this.#borrowers === 0) this.cache.keepOnly(new Set([LEDGER, this.build.record?.key, ...keys]));
    for (const resolve of this.#whenIdle.splice(0)) resolve();
  }

  #save(): void {
    const files = new Map([...this.jobs].map(([name, { record }]) => [name, record]));
    const ledger = { files, build: this.build.record };
    if (fingerprintOf(ledger) === this.#saved) return;
    this.#saved = fingerprintOf(ledger);
    // The ledger only saves time: without it, files are hashed and found in the cache.
    this.#saving = this.#saving.then(() => this.cache.save(LEDGER, ledger)).catch(() => {});
  }

  #isFirstReading(): boolean {
    const { record } = this.build;
    const isFirst = !record?.files.size || record.isPartial === true;
    return isFirst && [...this.jobs.values()].some(({ activity, record }) => activity && !record.text);
  }

  #isWorking(): boolean {
    return [...this.jobs.values()].some(({ activity }) => activity);
  }

  #sortedJobs(): FileJob[] {
    return [...this.jobs.values()].sort((a, b) => (a.goal.name < b.goal.name ? -1 : 1));
  }
}

function outlineOf({ files, settings }: IndexGoal): string {
  return JSON.stringify([
    files.map(({ fingerprint }) => fingerprint),
    settings.documents,
    buildKey(settings),
  ]);
}

function fingerprintOf({ files, build }: IndexRecords): string {
  return JSON.stringify([[...files], build?.key]);
}
