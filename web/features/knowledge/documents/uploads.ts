import { messageOf } from '@repartee/shared/errors';
import { formatNamedBy, MAX_DOCUMENT_BYTES } from '@repartee/shared/retrieval/document-files';
import { create } from 'zustand';
import type { IndexStatus } from '../../../kit/api/client';
import { queryClient } from '../../../kit/api/query';
import { indexesQuery } from '../../../kit/bot/indexes';
import { saveNow } from '../../../kit/bot/store';
import { count } from '../../../kit/ui/format';
import type { NamedFile } from '../../../kit/ui/named-files';
import { toast } from '../../../kit/ui/toast';
import { indexKey, indexParam, refreshIndexes } from '../queries';
import { putFile } from './file-actions';

export interface Upload {
  /** The bot and the index that it goes to. */
  target: string;
  name: string;
  size: number;
  error?: string;
  controller: AbortController;
}

/** Uploads outlive the screen, so that leaving it does not stop them. */
export const useUploads = create<Upload[]>(() => []);

export function dismissUpload(upload: Upload): void {
  upload.controller.abort();
  useUploads.setState((all) => all.filter((other) => other !== upload), true);
}

async function withoutClashes(index: string, files: NamedFile[]): Promise<NamedFile[]> {
  const listed = queryClient.getQueryData<IndexStatus[]>(indexesQuery().queryKey);
  // A file that could not be read holds no one's work.
  const present = (listed?.find(({ name }) => name === index)?.files ?? [])
    .filter(({ state, documents }) => state !== 'failed' || documents)
    .map(({ name }) => name);
  if (!files.some(({ name }) => present.includes(name))) return files;
  return (await import('./same-names')).settleSameNames(index, files, present);
}

/** A file of the same name is replaced only when the user has said so, before or when asked here. */
export async function uploadFiles(
  index: string,
  given: NamedFile[],
  { replaces = false } = {},
): Promise<void> {
  const [param, target] = [indexParam(index), indexKey(index)];
  const visible = given.filter(
    ({ name }) => !name.includes('/') || !/(^|\/)(\.|~\$|node_modules\/)/.test(name),
  );
  // A file picked by itself is always tried, so that it gets its cause.
  const isWanted = ({ name }: NamedFile) => !name.includes('/') || formatNamedBy(name);
  const skipped = visible.filter((file) => !isWanted(file)).map(({ name }) => name);
  const wanted = visible.filter(isWanted);
  const queue = (replaces ? wanted : await withoutClashes(index, wanted)).map(({ name, file }) => ({
    file,
    upload: { target, name, size: file.size, controller: new AbortController() },
  }));
  const names = new Set(queue.map(({ upload }) => upload.name));
  const isReplaced = (old: Upload) => old.target === target && old.error !== undefined && names.has(old.name);
  useUploads.setState(
    (all) => [...all.filter((old) => !isReplaced(old)), ...queue.map(({ upload }) => upload)],
    true,
  );

  const saved = saveNow();
  for (const { file, upload } of queue) {
    const { name, controller } = upload;
    let failed: { name: string; message: string }[];
    try {
      await saved;
      if (file.size > MAX_DOCUMENT_BYTES)
        throw new Error(`The limit is ${MAX_DOCUMENT_BYTES / 2 ** 20} MB. Split it into smaller files.`);
      const result = await putFile(param, { name }, file, controller.signal);
      skipped.push(...result.skipped);
      failed = result.failed;
      await refreshIndexes();
    } catch (error) {
      failed = controller.signal.aborted ? [] : [{ name, message: messageOf(error) }];
    }
    const failures = failed.map((each) => ({ ...upload, name: each.name, error: each.message }));
    useUploads.setState((all) => all.flatMap((other) => (other === upload ? failures : other)), true);
  }
  if (skipped.length > 0) {
    toast(`Skipped ${count(skipped.length, 'file')} in other formats, such as ${skipped[0]}`, {
      tone: 'warn',
    });
  }
}
