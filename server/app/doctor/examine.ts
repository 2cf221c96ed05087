import type { Bot } from '@repartee/shared/bot/bot';
import { messageOf } from '@repartee/shared/errors';
import { operatorOf } from '../../core/workspace/settings/service';
import type { Workspace } from '../../core/workspace/workspace';
import { publishedBot, publishedBotIds } from '../../services/releases/published';
import { checkChannels } from './channels';
import { checkDatabase } from './database';
import { checkEncryption } from './encryption';
import { checkProviders } from './providers';
import { checkPublicUrl } from './public-url';
import type { Section } from './section';

/** Checks all that a workspace depends on. A part that cannot be checked fails, and the rest goes on. */
export async function* examine(workspace: Workspace): AsyncGenerator<Section> {
  const failure = (check: string) => (error: unknown) => ({
    check,
    status: 'failed' as const,
    message: messageOf(error),
  });
  const database = await checkDatabase(workspace);
  const isReadable = database.status === 'ok';
  yield {
    subject: 'Server',
    checks: [
      database,
      await checkEncryption(workspace, isReadable).catch(failure('Encryption')),
      await checkPublicUrl(workspace).catch(failure('Public URL')),
    ],
  };
  if (isReadable)
    yield { subject: 'Channels', checks: [await checkChannels(workspace).catch(failure('Channels'))].flat() };
  try {
    yield* checkProviders(operatorOf(workspace), await botsIn(workspace, isReadable));
  } catch (error) {
    yield { subject: 'Providers', checks: [failure('Settings')(error)] };
  }
}

/** Drafts and live releases, since a server may have only the latter. */
async function botsIn(workspace: Workspace, withReleases: boolean): Promise<Bot[]> {
  const live = withReleases ? await publishedBotIds(workspace) : [];
  const runtimes = await Promise.all([
    ...workspace.botIds().map((id) => workspace.bot(id)),
    ...live.map(async (id) => (await publishedBot(workspace, id)).runtime),
  ]);
  return runtimes.map(({ bot, draft }) => bot ?? draft);
}
