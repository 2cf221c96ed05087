import { join } from 'node:path';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { type Corpus, examplesOf } from '@repartee/shared/nlu/corpus';
import { type LanguageModel, MODEL_VERSION, trainModel } from '@repartee/shared/nlu/model';
import { version } from '../../../package.json';
import { within } from '../../base/process/pause';
import { runTask } from '../../base/tasks/run-task';
import type { TrainingStatus } from '../../core/workspace/events/studio-event';
import { hashOf, readCached } from './cache';
import type { Embedder } from './embeddings';
import { trainLanguageTask } from './task-definitions';

/** What a locale's model should be made from. `key` is its content hash. */
export interface TrainingPlan {
  key: string;
  corpus: Corpus;
  embedder?: Embedder;
}

interface TrainingRun {
  key: string;
  stop: AbortController;
  done: Promise<void>;
  isOver: boolean;
  /** When to try again, after a setback. */
  retryAt?: number;
}

/** A bot this small trains so fast that a message may as well wait for its latest edit. */
const SMALL = 1000;
const PATIENCE_MS = 5000;
const RETRY_MS = 30_000;

export function contentHash(corpus: Corpus): string {
  return hashOf(version, MODEL_VERSION, corpus);
}

/** Keeps one locale's model in step with its examples. */
export class Trainer {
  status: TrainingStatus;
  #model: LanguageModel | undefined;
  #run: TrainingRun | undefined;
  #failure: unknown;

  constructor(
    private readonly locale: string,
    private readonly cacheDir: string,
    private readonly onStatus: (status: TrainingStatus) => void,
  ) {
    this.status = { locale, state: 'training', progress: 0 };
  }

  /** Starts training, unless this recipe is done or under way. */
  follow(recipe: TrainingPlan): void {
    const { key, retryAt = Number.POSITIVE_INFINITY } = this.#run ?? {};
    if (key === recipe.key && Date.now() < retryAt) return;
    this.stop();
    const run: TrainingRun = {
      key: recipe.key,
      stop: new AbortController(),
      done: Promise.resolve(),
      isOver: false,
    };
    this.#run = run;
    run.done = this.#train(recipe, run).finally(() => {
      run.isOver = true;
    });
  }

  /** The newest model there is. It waits for a newer one if there is none yet, if `fresh`, or briefly for a small bot. */
  async model(recipe: TrainingPlan, { fresh = false } = {}): Promise<LanguageModel> {
    this.follow(recipe);
    const isSmall =
      Object.values(recipe.corpus.intents).reduce((sum, { length }) => sum + length, 0) <= SMALL;
    if (fresh || !this.#model) await this.#settled();
    else if (isSmall && !this.#run?.isOver) await within(PATIENCE_MS, this.#settled());
    if (!this.#model || (fresh && this.#failure))
      throw this.#failure ?? new ReparteeError('stopped', 'Training was stopped.');
    return this.#model;
  }

  stop(): Promise<void> | undefined {
    this.#run?.stop.abort();
    return this.#run?.done;
  }

  /** A run that is replaced hands its waiters on to the next. */
  async #settled(): Promise<void> {
    while (this.#run && !this.#run.isOver) await this.#run.done;
  }

  async #train({ key, corpus, embedder }: TrainingPlan, run: TrainingRun): Promise<void> {
    const { signal } = run.stop;
    const report = (status: Omit<TrainingStatus, 'locale'>): void => {
      if (signal.aborted) return;
      this.status = { locale: this.locale, ...status };
      if (status.problem) run.retryAt = Date.now() + RETRY_MS;
      this.onStatus(this.status);
    };
    const obtain = async (cacheKey: string, withEmbedder?: Embedder): Promise<LanguageModel> => {
      const examples = examplesOf(corpus);
      if (examples.length === 0) return trainModel(corpus);
      const cache = { dir: join(this.cacheDir, 'models', hashOf(this.locale)), key: cacheKey };
      const cached = await readCached<LanguageModel>(cache);
      if (cached) return cached;
      const vectors = await withEmbedder?.all(
        examples.map(({ text }) => text),
        this.locale,
        signal,
      );
      const onProgress = ({ done }: { done: number }): void => report({ state: 'training', progress: done });
      return runTask(trainLanguageTask, { corpus, vectors, cache }, { signal, onProgress });
    };

    report({ state: 'training', progress: 0 });
    let problem: string | undefined;
    try {
      const model = await obtain(key, embedder).catch((error: unknown) => {
        if (!embedder || signal.aborted) throw error;
        problem = `Trained on words alone, as the embedding model failed: ${messageOf(error)}`;
        return obtain(contentHash(corpus));
      });
      if (signal.aborted) return;
      [this.#model, this.#failure] = [model, undefined];
      report({ state: 'ready', problem });
    } catch (error) {
      if (!signal.aborted) this.#failure = error;
      report({ state: 'failed', problem: messageOf(error) });
    }
  }
}
