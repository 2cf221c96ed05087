import { hasCode } from '@repartee/shared/errors';
import type { Context } from 'hono';
import type { Model } from 'openai/resources/models';
import type { AppEnv } from '../../core/http/router';
import type { Workspace } from '../../core/workspace/workspace';
import { type Published, publishedBot, publishedBotIds } from '../../services/releases/published';
import { admitVisitor } from '../chat-api/admit';

export async function modelOf(workspace: Workspace, { runtime, release }: Published): Promise<Model> {
  const { created } = await (await workspace.database())
    .selectFrom('releases')
    .select('created')
    .where('bot', '=', runtime.id)
    .where('number', '=', release)
    .executeTakeFirstOrThrow();
  return {
    id: runtime.id,
    object: 'model',
    created: Math.floor(Date.parse(created) / 1000),
    owned_by: 'repartee',
  };
}

/** A bot is listed if its gate lets this request in. */
export async function listModels(c: Context<AppEnv>, onlyBot: string | undefined): Promise<Model[]> {
  const { workspace } = c.var;
  const models: Model[] = [];
  for (const id of (await publishedBotIds(workspace)).sort()) {
    if (onlyBot !== undefined && id !== onlyBot) continue;
    const published = await publishedBot(workspace, id);
    const isAdmitted = await admitVisitor(c, published).then(
      () => true,
      (error: unknown) => !hasCode(error, 'key_required', 'origin_forbidden') && Promise.reject(error),
    );
    if (isAdmitted) models.push(await modelOf(workspace, published));
  }
  return models;
}
