import { libraryOf } from '@repartee/shared/prompts/library';
import type { Database } from '../../base/database/schema';
import type { Workspace } from '../../core/workspace/workspace';
import { Blobs } from './blobs';
import { findLive, type ReleaseKey, requireRelease } from './store';
import { storedManifest } from './stored';

/** By each prompt's name, its versions and labels. */
async function promptsIn(db: Database, bot: string, key: ReleaseKey): Promise<Map<string, string[]>> {
  const files = new Map<string, string>();
  for (const [path, ref] of Object.entries((await storedManifest(db, bot, key)).files)) {
    const isLabels = /^prompts\/.+\/labels\.ya?ml$/.test(path);
    files.set(path, isLabels ? String(await new Blobs(db, bot).read(ref)) : '');
  }
  return new Map(
    [...libraryOf(files)].map(([name, { versions, labels }]) => [
      name,
      [...versions.map(({ version }) => version), ...labels.keys()],
    ]),
  );
}

/** The references that applications can fetch now, and could not if this release were live. */
export async function lostPrompts(workspace: Workspace, bot: string, release: number): Promise<string[]> {
  const db = await workspace.database();
  const kept = await promptsIn(db, bot, await requireRelease(db, bot, release));
  const live = await findLive(db, bot);
  return [...(live ? await promptsIn(db, bot, live) : [])].flatMap(([name, ids]) =>
    kept.has(name) ? ids.filter((id) => !kept.get(name)?.includes(id)).map((id) => `${name}@${id}`) : name,
  );
}
