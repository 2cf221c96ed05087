import { join } from 'node:path';
import type { Bot } from '@repartee/shared/bot/bot';
import { cachedBy } from '@repartee/shared/cache';
import { servingLocale } from '@repartee/shared/nlu/catalog';
import { corpusOf, examplesOf, type LabelledExample } from '@repartee/shared/nlu/corpus';
import type { LanguageModel } from '@repartee/shared/nlu/model';
import type { QualityReport } from '@repartee/shared/nlu/quality/evaluate';
import type { Understanding } from '@repartee/shared/nlu/understanding';
import { runTask } from '../../base/tasks/run-task';
import type { TaskOptions } from '../../base/tasks/worker-pool';
import type { TrainingStatus } from '../../core/workspace/events/studio-event';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { modelPorts } from '../models/ports';
import { hashOf } from './cache';
import { type Embedder, embedderOf } from './embeddings';
import { evaluateLanguageTask } from './task-definitions';
import { contentHash, Trainer, type TrainingPlan } from './trainer';
import { understandWith } from './understand-with';

export interface UnderstandOptions {
  locale?: string;
  now?: Date;
  /** What the message is known to mean. */
  intent?: string;
  /** What it cannot mean. */
  without?: readonly string[];
  signal?: AbortSignal;
  /** Waits for the model of the latest edit, however long it takes. */
  fresh?: boolean;
}

const create = (runtime: BotRuntime): Language => new Language(runtime);

export function languageOf(runtime: BotRuntime): Language {
  return runtime.service(create);
}

const hashesOf = cachedBy((_bot: Bot) => new Map<string, string>());

/** A bot's language models: one for each locale, trained on first use and again after each edit. */
class Language {
  readonly #trainers = new Map<string, Trainer>();
  readonly #stopListening: () => void;

  constructor(private readonly runtime: BotRuntime) {
    this.#stopListening = runtime.onChange(() => {
      for (const [locale, trainer] of this.#trainers) trainer.follow(this.#recipe(locale));
    });
  }

  async understand(
    text: string,
    { locale, now = new Date(), intent, without, signal, fresh }: UnderstandOptions = {},
  ): Promise<Understanding> {
    const spoken = locale ?? this.#bot.settings.language;
    const served = servingLocale(this.#bot, spoken);
    const recipe = this.#recipe(served);
    const model = await (this.runtime.frozen?.languageModel(served) ??
      this.#trainer(served).model(recipe, { fresh }));
    // Without its vector, a message is still understood by its words.
    const vector =
      model.classifier.meaning && (await recipe.embedder?.one(text, signal).catch(() => undefined));
    return understandWith(this.#bot, model, text, { locale: spoken, now, intent, without, vector });
  }

  /** Waits for the model of the latest edit. */
  latestModel(locale: string): Promise<LanguageModel> {
    return this.#trainer(locale).model(this.#recipe(locale), { fresh: true });
  }

  /** Starts training the locale if it needs it. */
  status(locale: string): TrainingStatus {
    const served = servingLocale(this.#bot, locale);
    const trainer = this.#trainer(served);
    trainer.follow(this.#recipe(served));
    return trainer.status;
  }

  /** A model for a release. It shares nothing but the cache with the one that answers. */
  async trainApart(
    locale: string,
    options: { cacheDir: string; signal?: AbortSignal; onProgress?(share: number): void },
  ): Promise<{ model: LanguageModel; problem?: string }> {
    const { signal, onProgress } = options;
    const cacheDir = join(options.cacheDir, 'language');
    const trainer = new Trainer(locale, cacheDir, ({ progress = 1 }) => onProgress?.(progress));
    const stop = () => trainer.stop();
    signal?.throwIfAborted();
    signal?.addEventListener('abort', stop);
    try {
      const model = await trainer.model(this.#recipe(locale, cacheDir), { fresh: true });
      return { model, problem: trainer.status.problem };
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  async evaluate(
    locale: string,
    test?: LabelledExample[],
    options: TaskOptions = {},
  ): Promise<QualityReport> {
    const { corpus, embedder } = this.#recipe(locale);
    const texts = [...examplesOf(corpus), ...(test ?? [])].map(({ text }) => text);
    const vectors = await embedder?.all(texts, locale, options.signal);
    return runTask(
      evaluateLanguageTask,
      { corpus, threshold: this.#bot.settings.nlu.threshold, test, vectors },
      options,
    );
  }

  async close(): Promise<void> {
    this.#stopListening();
    await Promise.all([...this.#trainers.values()].map((trainer) => trainer.stop()));
  }

  /** Examples can be tried before the rest of a new bot loads. */
  get #bot(): Bot {
    return this.runtime.bot ?? this.runtime.draft;
  }

  get #cacheDir(): string {
    return join(this.runtime.cacheDir, 'language');
  }

  #recipe(locale: string, cacheDir?: string): TrainingPlan {
    const corpus = corpusOf(this.#bot, locale);
    const hashes = hashesOf(this.#bot);
    const hash = hashes.get(locale) ?? contentHash(corpus);
    hashes.set(locale, hash);
    const embedder = this.#embedder(cacheDir);
    return { corpus, embedder, key: embedder ? hashOf(hash, embedder.identity) : hash };
  }

  #embedder(cacheDir?: string): Embedder | undefined {
    if (!this.#bot.settings.nlu.embedding) return undefined;
    return embedderOf(this.#bot, modelPorts(this.runtime).models, cacheDir ?? this.#cacheDir);
  }

  #trainer(locale: string): Trainer {
    const { workspace, id } = this.runtime;
    const trainer =
      this.#trainers.get(locale) ??
      new Trainer(locale, this.#cacheDir, (status) =>
        workspace.events.publish({ type: 'training', bot: id, status }),
      );
    this.#trainers.set(locale, trainer);
    return trainer;
  }
}
