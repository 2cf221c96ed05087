import { applyChanges, type BotFiles, type FileChanges } from '@repartee/shared/bot/files';
import { mergeVersions, type Version } from './merge';

export interface StoredFile {
  text: string;
  revision: string;
}

export type StoredFiles = ReadonlyMap<string, StoredFile>;

/** The author's files, and how they stand to the ones on disk. */
export interface WorkingCopy {
  files: BotFiles;
  /** What each of `files` was edited from. */
  base: StoredFiles;
  /** What is on disk now, for files where that clashes with the author's edit. Null was deleted there. */
  conflicts: ReadonlyMap<string, StoredFile | null>;
  /** Sent to the server with no answer yet, so it may or may not be on disk. */
  unconfirmed: FileChanges;
}

export function unsavedChanges({ files, base }: WorkingCopy): FileChanges {
  const changes = new Map<string, Version>();
  for (const [path, text] of files) if (base.get(path)?.text !== text) changes.set(path, text);
  for (const path of base.keys()) if (!files.has(path)) changes.set(path, null);
  return changes;
}

/** Takes in what is on disk. Edits to different lines are merged; the rest become conflicts. */
export function reconcile(copy: WorkingCopy, disk: StoredFiles): WorkingCopy {
  const base = new Map(copy.base);
  const conflicts = new Map<string, StoredFile | null>();
  const incoming = new Map<string, Version>();
  for (const path of new Set([...base.keys(), ...disk.keys()])) {
    const stored = disk.get(path);
    if (stored?.revision === base.get(path)?.revision) continue;
    const [mine, theirs] = [copy.files.get(path) ?? null, stored?.text ?? null];
    const isOwnWrite = copy.unconfirmed.get(path) === theirs;
    const merged = isOwnWrite ? mine : mergeVersions(base.get(path)?.text ?? null, mine, theirs);
    if (merged === undefined) {
      conflicts.set(path, stored ?? null);
      continue;
    }
    if (merged !== mine) incoming.set(path, merged);
    if (stored) base.set(path, stored);
    else base.delete(path);
  }
  const files = incoming.size > 0 ? applyChanges(copy.files, incoming) : copy.files;
  return { files, base, conflicts, unconfirmed: new Map() };
}

export function withStored(files: StoredFiles, changes: Iterable<[string, StoredFile | null]>): StoredFiles {
  const next = new Map(files);
  for (const [path, file] of changes) {
    if (file) next.set(path, file);
    else next.delete(path);
  }
  return next;
}
