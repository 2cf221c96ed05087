import { join } from 'node:path';
import { type IndexSettings, indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { ReparteeError } from '@repartee/shared/errors';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { indexNames } from '../../core/workspace/runtime/index-names';
import { Cache } from './cache';
import { bytesOf } from './documents/limits';
import { ocrLanguagesFor } from './documents/scans/add-on';
import { enricherFor } from './enrich-file';
import { DocumentFolder } from './folder';
import { Indexer, type IndexGoal } from './indexer';
import { indexingMode } from './indexing-mode';
import { servingStore } from './serving';

const ANNOUNCE_MS = 200;

export function knowledgeOf(runtime: BotRuntime): Knowledge {
  return runtime.service(createKnowledge);
}

function createKnowledge(runtime: BotRuntime): Knowledge {
  return new Knowledge(runtime);
}

/** A bot's indexes. */
export class Knowledge {
  readonly #indexers = new Map<string, Promise<Indexer>>();
  readonly #lastGoodSettings = new Map<string, IndexSettings>();
  readonly #cache: Cache;
  #announcement: NodeJS.Timeout | undefined;

  constructor(private readonly runtime: BotRuntime) {
    this.#cache = new Cache(join(runtime.cacheDir, 'knowledge'));
    const follow = (paths: string[]) =>
      (paths.length === 0 || paths.some((path) => /^(knowledge(\/|$)|bot\.)/.test(path))) && this.refresh();
    runtime.onChange(follow);
    runtime.onDiskChange(follow);
  }

  /** A server must answer while it indexes. A command waits for the finished index. */
  get isServing(): boolean {
    return this.runtime.workspace.service(indexingMode).isServing;
  }

  names(): string[] {
    return indexNames(this.runtime.dir);
  }

  folder(name: string): DocumentFolder {
    return new DocumentFolder(this.runtime.dir, name);
  }

  cacheOf(name: string): Cache {
    return new Cache(join(this.#cache.dir, name));
  }

  require(name: string): void {
    const names = this.names();
    if (names.includes(name)) return;
    const others = names.length > 0 ? `It has: ${names.join(', ')}.` : 'Add documents to make one.';
    throw new ReparteeError('index_not_found', `The bot has no knowledge index named "${name}". ${others}`);
  }

  /** Opening an index starts whatever work it needs. */
  async indexer(name: string): Promise<Indexer> {
    this.require(name);
    const indexer = this.#indexers.get(name) ?? this.#openIndexer(name);
    this.#indexers.set(name, indexer);
    return indexer;
  }

  /** An index to search. */
  async open(name: string): Promise<KnowledgeIndex> {
    const indexer = await this.indexer(name);
    const store = await (this.isServing ? servingStore(indexer) : indexer.finished());
    return { name, store, settings: indexer.settings };
  }

  /** Catches up with the disk, and forgets the indexes that have gone. */
  async refresh(): Promise<void> {
    const names = this.names();
    for (const [name, indexer] of this.#indexers) {
      if (names.includes(name)) (await indexer).refresh();
      else if (this.#indexers.delete(name)) await (await indexer).close();
    }
    if (this.isServing) await Promise.allSettled(this.names().map((name) => this.indexer(name)));
    this.#cache.keepOnly(new Set(this.names()));
    this.#announce();
  }

  async close(): Promise<void> {
    for (const indexer of this.#indexers.values()) await (await indexer).close();
    clearTimeout(this.#announcement);
  }

  #openIndexer(name: string): Promise<Indexer> {
    const opening = Indexer.open(name, this.cacheOf(name), {
      survey: () => this.#survey(name),
      onChange: () => this.#announce(),
      isImpatient: () => this.isServing,
    });
    opening.catch(() => this.#indexers.delete(name));
    return opening;
  }

  #survey(name: string): IndexGoal {
    const settings = this.#settings(name);
    const enricher = enricherFor(this.runtime, settings);
    const folder = this.folder(name);
    const files = [...folder.list()].map(([file, { ino, size, mtimeMs, ctimeMs }]) => {
      const { encoding, url, corrections, enabled = true } = settings.documents[file] ?? {};
      return {
        name: file,
        size,
        // Installing OCR changes what a scan says, as writing to it would.
        fingerprint: `${ino} ${size} ${mtimeMs} ${ctimeMs} ${ocrLanguagesFor(file)}`,
        bytes: () => bytesOf(folder.pathOf(file)),
        path: () => folder.pathOf(file),
        encoding,
        url,
        corrections,
        isOff: !enabled,
        enricher: enabled ? enricher : undefined,
      };
    });
    return { files, settings, language: (this.runtime.bot ?? this.runtime.draft).settings.language };
  }

  /** While index.yaml is broken, what it last said stands. */
  #settings(name: string): IndexSettings {
    const file = this.runtime.draft.yaml.index.get(name);
    const settings = (file && (file.data ?? this.#lastGoodSettings.get(name))) ?? indexSettings();
    this.#lastGoodSettings.set(name, settings);
    return settings;
  }

  #announce(): void {
    this.#announcement ??= setTimeout(() => {
      this.#announcement = undefined;
      this.runtime.workspace.events.publish({ type: 'knowledge', bot: this.runtime.id });
    }, ANNOUNCE_MS).unref();
  }
}
