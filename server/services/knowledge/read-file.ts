import type { Correction } from '@repartee/shared/bot/schema/knowledge-index';
import pLimit from 'p-limit';
import { runTask } from '../../base/tasks/run-task';
import type { Cache } from './cache';
import { bytesOf, documentLimits } from './documents/limits';
import { ocrLanguagesFor } from './documents/scans/add-on';
import { drawPageTask, readDocumentTask } from './task-definitions';
import type { TextSummary } from './tasks';
import { withTimeLimit } from './time-limit';

export interface IncomingFile {
  /** Its path below documents/. */
  name: string;
  bytes(): Promise<Uint8Array>;
  /** If it is on disk, the worker reads it there, which spares this thread a copy. */
  path?(): string;
  encoding?: string;
  /** Where it was downloaded from. */
  url?: string;
  tags?: string[];
  corrections?: Correction[];
}

export interface JobOptions {
  signal?: AbortSignal;
  onProgress?(share: number): void;
}

/** Two at a time over all bots, which leaves workers free for building and training. */
const inTurn = pLimit(2);
const drawInTurn = pLimit(1);

export function readingTime(name = ''): { seconds: number; message: string } {
  const seconds = ocrLanguagesFor(name).length > 0 ? documentLimits.ocrSeconds : documentLimits.readSeconds;
  return { seconds, message: `Reading took more than ${seconds} seconds. Split the file into smaller ones.` };
}

export function readToCache(
  file: IncomingFile,
  cache: Cache,
  { signal, onProgress }: JobOptions = {},
): Promise<TextSummary> {
  return inTurn(() =>
    withTimeLimit({ ...readingTime(file.name), signal }, async (limited) => {
      onProgress?.(0);
      const input = {
        name: file.name,
        encoding: file.encoding,
        url: file.url,
        corrections: file.corrections,
        content: file.path?.() ?? (await file.bytes()),
        cacheDir: cache.dir,
      };
      return runTask(readDocumentTask, input, {
        signal: limited,
        keepsNothing: true,
        onProgress: ({ done }) => onProgress?.(done),
      });
    }),
  );
}

export function pictureOfPage(path: string, page: number, signal: AbortSignal): Promise<Uint8Array> {
  return drawInTurn(() =>
    withTimeLimit({ ...readingTime(), signal }, async (limited) =>
      runTask(drawPageTask, { bytes: await bytesOf(path), page }, { signal: limited }),
    ),
  );
}
