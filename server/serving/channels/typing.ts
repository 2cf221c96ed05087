import type { ConnectionRow } from '../../base/database/tables/channels';
import { pause } from '../../base/process/pause';
import type { Workspace } from '../../core/workspace/workspace';
import type { Address } from './common/platform';
import { clientOf, platforms } from './platforms';

const SLOW_MS = 2000;
/** Telegram shows it for five seconds. */
const AGAIN_MS = 4500;

/** Nothing streams here, so a slow turn shows that the bot is typing until `done` aborts. */
export async function typeWhileSlow(
  workspace: Workspace,
  connection: ConnectionRow,
  address: Address,
  done: AbortSignal,
): Promise<void> {
  await pause(SLOW_MS, done);
  while (!done.aborted) {
    const client = clientOf(workspace, connection);
    await platforms[connection.channel].send(client, { type: 'typing', text: '', seconds: 0 }, address, '');
    await pause(AGAIN_MS, done);
  }
}
