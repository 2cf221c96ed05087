import { applyChanges } from '@repartee/shared/bot/files';
import type { Version } from './merge';
import { type StoredFile, unsavedChanges, type WorkingCopy } from './reconcile';

interface UnsavedFile {
  path: string;
  text: Version;
  base?: StoredFile;
  sent?: Version;
}

const keyFor = (botId: string) => `repartee.unsaved.${botId}`;

/** Puts what the server has not confirmed where this tab finds it after a reload. */
export function keepUnsaved(botId: string, copy: WorkingCopy): void {
  const paths = new Set([...unsavedChanges(copy).keys(), ...copy.unconfirmed.keys()]);
  const unsaved = [...paths].map(
    (path): UnsavedFile => ({
      path,
      text: copy.files.get(path) ?? null,
      base: copy.base.get(path),
      sent: copy.unconfirmed.get(path),
    }),
  );
  try {
    if (unsaved.length > 0) sessionStorage.setItem(keyFor(botId), JSON.stringify(unsaved));
    else sessionStorage.removeItem(keyFor(botId));
  } catch {
    // Too large for the browser's storage; the author was warned before leaving.
  }
}

/** A working copy of just the unsaved files, which the first read from the server completes. */
export function takeUnsaved(botId: string): WorkingCopy {
  const unsaved: UnsavedFile[] = JSON.parse(sessionStorage.getItem(keyFor(botId)) ?? '[]');
  sessionStorage.removeItem(keyFor(botId));
  return {
    files: applyChanges(new Map(), new Map(unsaved.map(({ path, text }) => [path, text]))),
    base: new Map(unsaved.flatMap(({ path, base }) => (base ? [[path, base]] : []))),
    unconfirmed: new Map(unsaved.flatMap(({ path, sent }) => (sent === undefined ? [] : [[path, sent]]))),
    conflicts: new Map(),
  };
}
