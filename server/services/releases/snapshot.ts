import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Bot } from '@repartee/shared/bot/bot';
import type { BotFiles } from '@repartee/shared/bot/files';
import type { Problem } from '@repartee/shared/bot/problem';
import { ReparteeError } from '@repartee/shared/errors';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { indexNames } from '../../core/workspace/runtime/index-names';
import type { Artifact, ArtifactId } from './artifacts';
import { type BlobRef, refOf } from './blobs';
import { listAssets, textRefs } from './draft';
import { type Contents, scratchFolder } from './frozen-bot';
import { type Manifest, RELEASE_FORMAT } from './manifest';
import type { StoredArtifact } from './store';

const ATTEMPTS = 5;
const PREFIX = '.snapshot-';
const ABANDONED_AFTER_MS = 24 * 3600_000;

/** The draft at one moment, kept apart from its folder until it has been tested and stored. */
export class Snapshot implements Contents {
  readonly manifest: Manifest;
  /** With the tests, which the manifest leaves out. */
  readonly files: BotFiles;
  readonly artifacts = new Map<string, StoredArtifact>();
  readonly #dir: string;
  readonly #texts = new Map<string, string>();
  readonly #assets: Map<string, string>;
  readonly #indexInputs: string;

  /** Text files are read in one tick. Documents take longer, so the copy starts again if one changes meanwhile. */
  static async take(
    draft: BotRuntime,
    signal?: AbortSignal,
  ): Promise<{ snapshot: Snapshot; problems: Problem[] }> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      draft.refresh();
      draft.requireLoading();
      const [snapshot, problems] = [new Snapshot(draft), draft.folder.problems];
      const failure = await snapshot.#copy(signal).catch((error: unknown) => error);
      const isWhole = snapshot.indexesMatchDraft();
      if (isWhole && !failure) return { snapshot, problems };
      await snapshot.discard();
      if (isWhole) throw failure;
    }
    throw new ReparteeError(
      'publish_conflict',
      'The documents kept changing while they were copied. Publish again when the upload has finished.',
    );
  }

  private constructor(private readonly draft: BotRuntime) {
    this.files = draft.files;
    this.#dir = scratchFolder(draft.workspace, PREFIX);
    this.#assets = listAssets(draft);
    this.#indexInputs = indexInputsOf(draft.draft, this.#assets);
    this.manifest = { format: RELEASE_FORMAT, files: {}, assets: {}, indexes: indexNames(draft.dir) };
  }

  /** Whether all that the draft's indexes are made from is still as it was. */
  indexesMatchDraft(): boolean {
    this.draft.refresh();
    return (
      !this.draft.isBroken && indexInputsOf(this.draft.draft, listAssets(this.draft)) === this.#indexInputs
    );
  }

  async read({ hash }: BlobRef): Promise<Buffer> {
    const text = this.#texts.get(hash);
    return text === undefined ? readFile(join(this.#dir, hash)) : Buffer.from(text);
  }

  async artifact({ name }: ArtifactId): Promise<Buffer | undefined> {
    const ref = this.artifacts.get(name);
    return ref && this.read(ref);
  }

  async keepArtifact(id: ArtifactId, { bytes, needsModel }: Artifact): Promise<void> {
    this.artifacts.set(id.name, { ...id, ...(await this.#keep(bytes)), needs_model: needsModel ? 1 : 0 });
  }

  discard(): Promise<void> {
    return rm(this.#dir, { recursive: true, force: true });
  }

  async #copy(signal?: AbortSignal): Promise<void> {
    await mkdir(this.#dir, { recursive: true });
    await removeAbandoned(dirname(this.#dir));
    this.manifest.files = await textRefs(this.files);
    for (const [path, { hash }] of Object.entries(this.manifest.files))
      this.#texts.set(hash, this.files.get(path) ?? '');
    for (const path of this.#assets.keys()) {
      signal?.throwIfAborted();
      this.manifest.assets[path] = await this.#keep(await readFile(join(this.draft.dir, path)));
    }
  }

  async #keep(bytes: Buffer): Promise<BlobRef> {
    const ref = await refOf(bytes);
    await writeFile(join(this.#dir, ref.hash), bytes);
    return ref;
  }
}

/** A publish that was killed leaves its copy of the documents behind. */
async function removeAbandoned(cacheDir: string): Promise<void> {
  for (const name of (await readdir(cacheDir)).filter((each) => each.startsWith(PREFIX))) {
    const dir = join(cacheDir, name);
    const stats = await stat(dir).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS)
      await rm(dir, { recursive: true, force: true });
  }
}

function indexInputsOf({ settings, yaml }: Bot, assets: Map<string, string>): string {
  const indexes = [...yaml.index].map(([name, { data }]) => [name, data]);
  return JSON.stringify([settings.language, settings.models, indexes, [...assets]]);
}
