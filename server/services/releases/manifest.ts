import { classifyFile, isTestFile } from '@repartee/shared/bot/file-kinds';
import { LAYOUT_FILE } from '@repartee/shared/bot/graph/layout';
import { ReparteeError } from '@repartee/shared/errors';
import type { BlobRef } from './blobs';

export const RELEASE_FORMAT = 1;

/** A release's sources by their paths in the bot's folder. Its models and indexes can all be made again from them. */
export interface Manifest {
  format: number;
  /** The bot's own text files, as UTF-8. */
  files: Record<string, BlobRef>;
  /** Documents, local models and media, byte for byte. */
  assets: Record<string, BlobRef>;
  indexes: string[];
}

export function parseManifest(bytes: Buffer): Manifest {
  const manifest = JSON.parse(bytes.toString()) as Manifest;
  if (manifest.format <= RELEASE_FORMAT) return manifest;
  throw new ReparteeError(
    'newer_release',
    'This release was published by a newer version of Repartee. Upgrade Repartee to open it.',
  );
}

/** Tests, evaluations and canvas positions never reach a visitor, so they are no part of a release. */
export function isReleased(path: string): boolean {
  const kind = classifyFile(path)?.kind;
  return !isTestFile(path) && path !== LAYOUT_FILE && kind !== 'questions' && kind !== 'prompt_eval';
}
