import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { explain } from '../../base/log/failures';
import type { Workspace } from '../../core/workspace/workspace';
import { indexingMode } from './indexing-mode';

/** Takes up the indexing that the last run left unfinished, and any that changes on disk since then call for. */
export async function resumeIndexing(workspace: Workspace): Promise<void> {
  workspace.service(indexingMode).isServing = true;
  for (const id of workspace.botIds()) {
    if (!existsSync(join(workspace.folderOf(id) ?? '', 'knowledge'))) continue;
    try {
      const { knowledgeOf } = await import('./knowledge');
      await knowledgeOf(await workspace.bot(id)).refresh();
    } catch (error) {
      console.error(`warning: The documents of ${id} were not indexed. ${explain(error).message}`);
    }
  }
}
