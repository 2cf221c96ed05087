import type { Workspace } from '../../core/workspace/workspace';
import { indexId, modelId, servedLocales } from './artifacts';
import { FrozenBot } from './frozen-bot';
import { requireRelease } from './store';
import { storedContents } from './stored';

/** Builds and stores what pruning took from a release, so that no visitor waits for it. */
export async function rebuildPruned(workspace: Workspace, bot: string, release: number): Promise<void> {
  const db = await workspace.database();
  const contents = await storedContents(db, bot, await requireRelease(db, bot, release));
  const stored = await db
    .selectFrom('release_artifacts')
    .select('name')
    .where((row) => row.and({ bot, release }))
    .execute();
  const lacks = ({ name }: { name: string }): boolean => !stored.some((row) => row.name === name);
  const frozen = new FrozenBot(workspace, bot, contents);
  try {
    for (const locale of servedLocales(frozen.runtime.draft))
      if (lacks(modelId(locale))) await frozen.languageModel(locale);
    for (const name of contents.manifest.indexes) if (lacks(indexId(name))) await frozen.index(name);
  } finally {
    await frozen.close();
  }
}
