import type { Workspace } from '../../../core/workspace/workspace';
import { publish } from '../publish';

/** Publishes a bot as it is on disk, whatever the check and its tests say, and gives the release's number. */
export async function publishForTest(workspace: Workspace, botId = 'demo'): Promise<number> {
  const { release } = await publish(await workspace.bot(botId), { author: 'tester', override: 'A test.' });
  if (!release) throw new Error('An override always publishes.');
  return release;
}
