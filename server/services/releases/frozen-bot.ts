import { randomBytes } from 'node:crypto';
import { cp, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import type { BotFiles } from '@repartee/shared/bot/files';
import { hasErrors } from '@repartee/shared/bot/problem';
import { indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { BoundedMap } from '@repartee/shared/cache';
import { ReparteeError } from '@repartee/shared/errors';
import type { LanguageModel } from '@repartee/shared/nlu/model';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';
import { writeAtomic } from '../../base/files/atomic';
import { isMediaFile } from '../../base/files/media';
import { resolveInside } from '../../base/files/safe-path';
import { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Frozen } from '../../core/workspace/runtime/frozen';
import type { Workspace } from '../../core/workspace/workspace';
import type { JobOptions } from '../knowledge/read-file';
import { openIndexBytes } from '../knowledge/stored-index';
import { type Artifact, type ArtifactId, indexId, makeIndex, makeModel, modelId } from './artifacts';
import type { BlobRef } from './blobs';
import type { Manifest } from './manifest';

/** How many pictures and files stay in memory once they have been read. */
const KEPT_MEDIA = 8;

/** Where a frozen bot's bytes are: in the database, or in the snapshot that is about to be published. */
export interface Contents {
  manifest: Manifest;
  files: BotFiles;
  read(ref: BlobRef): Promise<Buffer>;
  artifact(id: ArtifactId): Promise<Buffer | undefined>;
  keepArtifact(id: ArtifactId, made: Artifact): Promise<void>;
}

/** A place in the cache that no bot's name can clash with. */
export function scratchFolder({ stateDir }: Workspace, prefix = '.release-'): string {
  return join(stateDir, 'cache', prefix + randomBytes(8).toString('hex'));
}

/** Runs frozen contents. It touches the disk only for a local model, or to make again what it cannot read. */
export class FrozenBot implements Frozen {
  readonly files: BotFiles;
  readonly media: Frozen['media'];
  readonly runtime: BotRuntime;
  readonly #recentMedia = new BoundedMap<string, Buffer>(KEPT_MEDIA);
  readonly #opened = new Map<string, Promise<unknown>>();
  readonly #closing = new AbortController();

  constructor(
    workspace: Workspace,
    readonly id: string,
    private readonly contents: Contents,
  ) {
    this.files = contents.files;
    const media = Object.entries(contents.manifest.assets).filter(([path, ref]) => isMediaFile(path, ref));
    this.media = new Map(media.map(([path, ref]) => [path, { ...ref, read: () => this.#readMedia(ref) }]));
    this.runtime = new BotRuntime(workspace, scratchFolder(workspace), this);
  }

  get indexes(): readonly string[] {
    return this.contents.manifest.indexes;
  }

  languageModel(locale: string): Promise<LanguageModel> {
    const options = { cacheDir: join(this.runtime.dir, '.cache'), signal: this.#closing.signal };
    return this.#once(`model ${locale}`, () =>
      this.#load<LanguageModel>(modelId(locale), () => makeModel(this.runtime, locale, options), deserialize),
    );
  }

  async index(name: string): Promise<KnowledgeIndex> {
    if (!this.contents.manifest.indexes.includes(name))
      throw new ReparteeError('index_not_found', `The bot has no knowledge index named "${name}".`);
    return this.#once(`index ${name}`, async () => {
      const build = () => this.buildIndex(name, { signal: this.#closing.signal });
      const store = await this.#load(indexId(name), build, openIndexBytes);
      const settings = this.runtime.draft.yaml.index.get(name)?.data ?? indexSettings();
      return { name, settings, store };
    });
  }

  unpack(folder: string): Promise<void> {
    return this.#once(`folder ${folder}`, () =>
      this.#writeOut(this.runtime.dir, (path) => path.startsWith(`${folder}/`)),
    );
  }

  /** Indexes the frozen documents. What is in `earlierCache` need not be read or embedded again. */
  async buildIndex(name: string, options: JobOptions, earlierCache?: string): Promise<Artifact> {
    const { workspace } = this.runtime;
    const dir = scratchFolder(workspace);
    let copy: BotRuntime | undefined;
    try {
      await mkdir(join(dir, 'knowledge', name, 'documents'), { recursive: true });
      await this.#writeOut(
        dir,
        (path) => !/^knowledge\//.test(path) || path.startsWith(`knowledge/${name}/`),
      );
      copy = new BotRuntime(workspace, dir);
      const cache = join('knowledge', name);
      if (earlierCache)
        await cp(join(earlierCache, cache), join(copy.cacheDir, cache), { recursive: true }).catch(() => {});
      return await makeIndex(copy, name, options);
    } finally {
      await copy?.close();
      for (const folder of [dir, copy?.cacheDir ?? dir]) await rm(folder, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.allSettled(this.#opened.values());
    await this.runtime.close();
    await rm(this.runtime.dir, { recursive: true, force: true });
  }

  async #readMedia(ref: BlobRef): Promise<Buffer> {
    const bytes = this.#recentMedia.get(ref.hash) ?? (await this.contents.read(ref));
    this.#recentMedia.set(ref.hash, bytes);
    return bytes;
  }

  async #load<Value>(
    id: ArtifactId,
    make: () => Promise<Artifact>,
    read: (bytes: Buffer) => Value | Promise<Value>,
  ): Promise<Value> {
    const stored = await this.contents.artifact(id);
    try {
      if (stored) return await read(stored);
    } catch {
      // A newer Node wrote it.
    }
    const made = await make();
    if (!hasErrors(made.problems)) await this.contents.keepArtifact(id, made);
    return read(made.bytes);
  }

  async #writeOut(dir: string, isWanted: (path: string) => boolean): Promise<void> {
    const { files, assets } = this.contents.manifest;
    await mkdir(dir, { recursive: true });
    for (const [path, ref] of Object.entries({ ...files, ...assets }))
      if (isWanted(path)) await writeAtomic(resolveInside(dir, path), await this.contents.read(ref));
  }

  /** A failure is not remembered, so the next message tries again. */
  #once<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
    if (!this.#opened.has(key)) {
      const making = make();
      this.#opened.set(key, making);
      making.catch(() => this.#opened.delete(key));
    }
    return this.#opened.get(key) as Promise<Value>;
  }
}
