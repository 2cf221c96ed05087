import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

const NAME = '.repartee';

/** The nearest `.repartee` at or above `dir`, else where a new one would go. */
export function findStateDir(dir: string): string {
  return nearest(dir) ?? join(dir, NAME);
}

/** The state folder, made if need be. Git ignores it. */
export function ensureStateDir(dir: string): string {
  const stateDir = findStateDir(dir);
  const ignoreFile = join(stateDir, '.gitignore');
  try {
    // It holds conversations and secrets, which are not for other users of the machine.
    mkdirSync(stateDir, { recursive: true, mode: 0o700 });
    if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n');
  } catch {
    // A read-only bot still chats; whatever must write here reports its own failure.
  }
  return stateDir;
}

/** The state folder that lies in `dir` itself, if there is one. */
export function ownStateDir(dir: string): string | undefined {
  const path = join(dir, NAME);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : undefined;
}

/** The state folder above a bot that has one of its own, which hides it from commands run on that bot. */
export function shadowedStateDir(botDir: string): string | undefined {
  return ownStateDir(botDir) && nearest(dirname(botDir));
}

export function cacheDirIn(stateDir: string, botDir: string): string {
  // Bots of one name in different folders can share a state folder.
  const place = createHash('sha256').update(relative(stateDir, botDir)).digest('hex').slice(0, 8);
  return join(stateDir, 'cache', `${basename(botDir)}-${place}`);
}

function nearest(dir: string): string | undefined {
  return ownStateDir(dir) ?? (dirname(dir) === dir ? undefined : nearest(dirname(dir)));
}
