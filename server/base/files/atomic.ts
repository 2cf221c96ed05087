import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { mkdir, open, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { withFileLock } from './lock';

type Data = string | Uint8Array;

/** Replaces a file, making its folders. A reader, a crash or a full disk finds the old file or the new one, whole. */
export async function writeAtomic(path: string, data: Data | Uint8Array[]): Promise<void> {
  const temporary = temporaryBeside(path);
  try {
    await stage(temporary, path, data);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** For a small file that must be written in the same tick as it was read. */
export function writeAtomicSync(path: string, data: Data, mode?: number): void {
  const temporary = temporaryBeside(path);
  try {
    writeFileSync(temporary, data, { mode, flag: 'wx', flush: true });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** For a path given to a command, which may be a link, a pipe or `/dev/stdout`: those are written through, not replaced. */
export async function writeNamedFile(path: string, data: Data): Promise<void> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) return writeFile(path, data);
  return writeAtomic(stats ? await realpath(path) : path, data);
}

/**
 * Writes several files, or with null deletes them: all or none.
 * `approve` runs once the data is on disk, in the same tick as the renames, and may throw to call them off.
 * Processes that name the same `lockFile` take turns at those two steps.
 */
export async function writeTogether(
  files: ReadonlyMap<string, Data | null>,
  approve: () => void = () => {},
  lockFile?: string,
): Promise<void> {
  const staged = new Map<string, string>();
  try {
    for (const [path, data] of files) {
      if (data === null) continue;
      const temporary = temporaryBeside(path);
      staged.set(path, temporary);
      await stage(temporary, path, data);
    }
    const deleted = [...files.keys()].filter((path) => !staged.has(path));
    const commit = (): void => {
      approve();
      swapIn(deleted, staged);
    };
    if (lockFile) await withFileLock(lockFile, commit);
    else commit();
  } finally {
    await Promise.allSettled([...staged.values()].map((temporary) => rm(temporary, { force: true })));
  }
}

export function temporaryBeside(path: string): string {
  return join(dirname(path), `.${randomBytes(8).toString('hex')}.tmp`);
}

async function stage(temporary: string, path: string, data: Data | Uint8Array[]): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const mode = statSync(path, { throwIfNoEntry: false })?.mode;
  const file = await open(temporary, 'wx', mode);
  try {
    await writeFile(file, data);
    await file.sync();
  } finally {
    await file.close();
  }
}

function swapIn(deleted: string[], staged: ReadonlyMap<string, string>): void {
  const originals = new Map<string, Buffer | undefined>();
  try {
    // Deletions go first: where case is ignored, a rename may delete and create the same file.
    for (const path of [...deleted, ...staged.keys()]) {
      const original = existsSync(path) ? readFileSync(path) : undefined;
      const temporary = staged.get(path);
      if (temporary) renameSync(temporary, path);
      else rmSync(path, { force: true });
      originals.set(path, original);
    }
  } catch (error) {
    for (const [path, original] of [...originals].reverse()) {
      if (original) writeAtomicSync(path, original);
      else rmSync(path, { force: true });
    }
    throw error;
  }
}
