import type { Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { BotFiles } from '@repartee/shared/bot/files';
import { cachedBy } from '@repartee/shared/cache';
import { isMediaFile } from '../../base/files/media';
import { listFolder } from '../../base/files/walk';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { indexNames } from '../../core/workspace/runtime/index-names';
import { documentLimits } from '../knowledge/documents/limits';
import { isLitter } from '../knowledge/folder';
import { type BlobRef, refOf } from './blobs';
import { isReleased, type Manifest, RELEASE_FORMAT } from './manifest';

const DOCUMENT = /^knowledge\/[^/]+\/documents\//;

/** The draft's documents, local models and media, each with a fingerprint that changes when it is written to. */
export function listAssets({ dir }: BotRuntime): Map<string, string> {
  const isAsset = (path: string, { size }: Stats): boolean =>
    DOCUMENT.test(path)
      ? !isLitter(path) && size <= documentLimits.fileBytes
      : path.endsWith('.onnx') || isMediaFile(path, { size });
  return new Map(
    [...listFolder(dir).files]
      .filter(([path, stats]) => isAsset(path, stats))
      .map(([path, { ino, size, mtimeMs, ctimeMs }]) => [path, `${ino} ${size} ${mtimeMs} ${ctimeMs}`]),
  );
}

export const textRefs = cachedBy(async (files: BotFiles): Promise<Manifest['files']> => {
  const refs: Manifest['files'] = {};
  for (const [path, text] of files) if (isReleased(path)) refs[path] = await refOf(Buffer.from(text));
  return refs;
});

const hashedAssets = (): { known: Map<string, BlobRef> } => ({ known: new Map() });

/** What a release of the draft would hold. Only the assets that changed since the last call are read. */
export async function draftManifest(runtime: BotRuntime): Promise<Manifest> {
  const memo = runtime.service(hashedAssets);
  const known = new Map<string, BlobRef>();
  const assets: Manifest['assets'] = {};
  for (const [path, fingerprint] of listAssets(runtime)) {
    const ref =
      memo.known.get(fingerprint) ?? (await readFile(join(runtime.dir, path)).then(refOf, () => undefined));
    if (!ref) continue;
    assets[path] = ref;
    known.set(fingerprint, ref);
  }
  memo.known = known;
  const files = await textRefs(runtime.files);
  return { format: RELEASE_FORMAT, files, assets, indexes: indexNames(runtime.dir) };
}
