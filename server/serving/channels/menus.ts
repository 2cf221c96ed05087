import { fitMenu } from '@repartee/shared/channels/menu';
import type { ConnectionRow } from '../../base/database/tables/channels';
import type { Workspace } from '../../core/workspace/workspace';
import { publishedBot } from '../../services/releases/published';
import { findLive } from '../../services/releases/store';
import { PlatformError } from './common/platform-error';
import { updateConnection } from './connections';
import { clientOf, platforms } from './platforms';

/** Gives the platform the menus of the live release, unless it has them. False if it refused. */
export async function syncMenu(
  workspace: Workspace,
  connection: ConnectionRow,
  { evenIfSame = false } = {},
): Promise<boolean> {
  const db = await workspace.database();
  const { bot, channel, menu: pushed, menu_error } = connection;
  if (!(await findLive(db, bot))) return true;
  const wanted = fitMenu((await publishedBot(workspace, bot)).runtime.requireBot(), channel);
  const menu = JSON.stringify(wanted);
  if (menu === pushed && !menu_error && !evenIfSame) return true;
  try {
    await platforms[channel].pushMenu(
      clientOf(workspace, connection),
      wanted,
      pushed ? JSON.parse(pushed) : undefined,
    );
    await updateConnection(db, connection, { menu, menu_error: null });
    return true;
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    await updateConnection(db, connection, { menu_error: error.message });
    return false;
  }
}
