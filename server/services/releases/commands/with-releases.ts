import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { postgresIn } from '../../../base/database/location';
import type { CommonOptions } from '../../../core/cli/output';
import { withBot } from '../../../core/cli/with-bot';
import { findStateDir } from '../../../core/workspace/state-dir';
import { Workspace } from '../../../core/workspace/workspace';
import { releasesOf } from '../store';

export const BOT_ARGUMENT = "the bot's folder, or its name where only the database is";

/** Like `withBot`, but a bot that has releases need have no folder: it may be renamed, or on another machine. */
export async function withReleases(
  path: string,
  options: CommonOptions,
  work: (workspace: Workspace, bot: string) => Promise<void>,
): Promise<void> {
  const [parent, bot] = [dirname(resolve(path)), basename(resolve(path))];
  const mayBeStored = existsSync(parent) && (postgresIn(process.env) || existsSync(findStateDir(parent)));
  if (!existsSync(path) && mayBeStored) {
    const workspace = new Workspace(parent, { only: 'drafts' });
    try {
      if ((await releasesOf(workspace, bot)).releases.length > 0) return await work(workspace, bot);
    } finally {
      await workspace.close();
    }
  }
  await withBot(path, options, ({ workspace, id }) => work(workspace, id));
}

/** Who a command's publish or rollback is recorded under. */
export function commandActor(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return 'command line';
  }
}
