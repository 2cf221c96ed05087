import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { explain } from '../../base/log/failures';
import { log } from '../../base/log/log';
import { OPERATOR_FILE } from './settings/service';
import { cacheDirIn, ownStateDir } from './state-dir';
import { Workspace } from './workspace';

/**
 * A command run on `bots/shop` before anything ran on `bots` makes the state folder in the bot.
 * A server on `bots` takes it in, so that from then on both paths lead to the same releases.
 */
export async function adoptStateFolders(workspace: Workspace): Promise<void> {
  if (workspace.single || workspace.databaseLocation.kind !== 'sqlite') return;
  for (const id of workspace.botIds()) {
    const dir = join(workspace.dir, id);
    const own = ownStateDir(dir);
    if (!own) continue;
    try {
      await adopt(workspace, id, own);
      log.info(`The data in ${own} moved to ${workspace.stateDir}.`);
    } catch (error) {
      log.warn(
        `The bot "${id}" keeps its own data in ${own}, which this server does not read. ${explain(error).message} Or start the server on ${dir}.`,
      );
    }
  }
}

async function adopt(workspace: Workspace, id: string, own: string): Promise<void> {
  const { stateDir } = workspace;
  const dir = dirname(own);
  // A folder that came with a bot must not give keys or allowed addresses to all the others.
  if (existsSync(join(own, OPERATOR_FILE))) {
    throw new ReparteeError(
      'state_conflict',
      `It has its own providers and keys: move its ${OPERATOR_FILE} to ${stateDir}, and start again.`,
    );
  }
  const alone = new Workspace(dir, { env: workspace.env });
  const [from, to] = [alone.databaseLocation, workspace.databaseLocation];
  if (alone.hasDatabase && from.kind === 'sqlite' && to.kind === 'sqlite') {
    // Opening them brings both to the same version.
    await Promise.all([alone.database(), workspace.database()]).finally(() => alone.close());
    (await import('../../base/database/merge-bot')).mergeBot(id, from.file, to.file);
  }
  const [cache, sharedCache] = [cacheDirIn(own, dir), cacheDirIn(stateDir, dir)];
  if (existsSync(cache) && !existsSync(sharedCache)) moveTo(cache, sharedCache);
  moveTo(own, join(stateDir, 'trash', `${id}-state-${Date.now()}`));
}

function moveTo(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}
