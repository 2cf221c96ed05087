import { existsSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { isIgnoredName } from '../../base/files/walk';
import { explain } from '../../base/log/failures';
import type { Workspace } from './workspace';

/** The top folder is polled, not watched: it may be a home folder, with far more in it than bots. */
const SURVEY_MS = 400;
/** Lets an editor or Git finish, and outlasts the 50 ms in which chokidar drops a repeated change. */
const SETTLE_MS = 80;

export interface Watcher {
  close(): Promise<void>;
}

/** Keeps the open bots in step with the disk, and announces bots that come and go. */
export function watchWorkspace(workspace: Workspace): Watcher {
  const watched = new Map<string, Watcher & { identity: string }>();

  const survey = (): void => {
    let changed = false;
    // A bot stays watched while its folder is there: editors remove bot.yaml for a moment to save it.
    for (const id of new Set([...watched.keys(), ...(existsSync(workspace.dir) ? workspace.botIds() : [])])) {
      const dir = workspace.folderOf(id);
      const identity = dir && identityOf(dir);
      if (identity === watched.get(id)?.identity) continue;
      changed = true;
      watched.get(id)?.close().catch(report);
      watched.delete(id);
      if (dir && identity) watched.set(id, { ...watchBot(workspace, id, dir), identity });
      else workspace.closeBot(id).catch(report);
    }
    if (changed) workspace.events.publish({ type: 'bots' });
  };

  survey();
  const timer = setInterval(() => attempt(survey), SURVEY_MS);
  return {
    async close() {
      clearInterval(timer);
      await Promise.all([...watched.values()].map((watcher) => watcher.close()));
    },
  };
}

function watchBot(workspace: Workspace, id: string, dir: string): Watcher {
  const namesOf = (path: string): string[] => relative(dir, path).split(sep);
  const pending = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const tell = (paths: string[]): void =>
    attempt(() => {
      if (existsSync(dir)) workspace.opened(id)?.noticeDiskChange(paths);
    });
  const flush = (): void => {
    const paths = [...pending];
    pending.clear();
    timer = undefined;
    tell(paths);
  };

  const watcher = watch(dir, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path) => namesOf(path).some(isIgnoredName),
  });
  watcher.on('all', (_event, path) => {
    pending.add(namesOf(path).join('/'));
    timer ??= setTimeout(flush, SETTLE_MS);
  });
  // Changes made while the watcher was starting raised no event.
  watcher.on('ready', () => tell([]));
  watcher.on('error', report);
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** Differs once a folder has been replaced by another of its name, which the old watcher cannot see. */
function identityOf(dir: string): string {
  const { ino, birthtimeMs } = statSync(dir);
  return `${ino} ${birthtimeMs}`;
}

function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    report(error);
  }
}

function report(error: unknown): void {
  console.error(`warning: Changes on disk may be missed. ${explain(error).message}`);
}
