import { KEPT_RELEASES, type Pruned, rollbackTarget } from '@repartee/shared/releases/release';
import type { Workspace } from '../../core/workspace/workspace';
import { Blobs } from './blobs';
import { releasesOf } from './store';

interface PruneOptions {
  /** How many of the newest releases stay built. So do the live one and the one that a rollback goes to. */
  keep?: number;
  /** Leaves what only a model can make again. */
  sparesCostly?: boolean;
}

/** Removes the trained models and built indexes of old releases. Their files stay, so each can still be made live. */
export async function prune(
  workspace: Workspace,
  bot: string,
  { keep = KEPT_RELEASES, sparesCostly = false }: PruneOptions = {},
): Promise<Pruned> {
  const list = await releasesOf(workspace, bot);
  const inUse = [list.live, rollbackTarget(list)];
  const old = list.releases.slice(keep).flatMap(({ number }) => (inUse.includes(number) ? [] : number));
  if (old.length === 0) return { releases: [], bytes: 0 };

  const db = await workspace.database();
  const removed = await db
    .deleteFrom('release_artifacts')
    .where('bot', '=', bot)
    .where('release', 'in', old)
    .$if(sparesCostly, (query) => query.where('needs_model', '=', 0))
    .returning(['release', 'hash'])
    .execute();
  const left = await db.selectFrom('release_artifacts').select('hash').where('bot', '=', bot).execute();
  const unused = new Set(removed.map(({ hash }) => hash));
  for (const { hash } of left) unused.delete(hash);
  return {
    releases: [...new Set(removed.map(({ release }) => release))].sort((a, b) => a - b),
    bytes: unused.size > 0 ? await new Blobs(db, bot).removeBuilt([...unused]) : 0,
  };
}
