import { problemAt } from '@repartee/shared/authoring/checks/finding';
import type { Problem } from '@repartee/shared/bot/problem';
import { STALE_CORRECTION } from '@repartee/shared/retrieval/corrections';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

/** Reads only the documents that have corrections, from the cache if they are there, and builds no index. */
export async function checkCorrections(runtime: BotRuntime): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, { file, data }] of runtime.draft.yaml.index) {
    for (const [name, { corrections, encoding, url, enabled }] of Object.entries(data?.documents ?? {})) {
      if (!corrections?.length || enabled === false) continue;
      const [{ knowledgeOf }, { readToCache }, { bytesOf }] = await Promise.all([
        import('./knowledge'),
        import('./read-file'),
        import('./documents/limits'),
      ]);
      const knowledge = knowledgeOf(runtime);
      const source = {
        name,
        encoding,
        url,
        corrections,
        bytes: () => bytesOf(knowledge.folder(index).pathOf(name)),
      };
      // A file that is missing or unreadable gives no answers, so none of them can be out of date.
      const read = await readToCache(source, knowledge.cacheOf(index)).catch(() => undefined);
      for (const at of read?.stale ?? []) {
        const place = { file, path: ['documents', name, 'corrections', at] };
        const message = `${name}: ${STALE_CORRECTION} Correct the new text, or remove the correction.`;
        problems.push(problemAt(runtime.draft, place, 'warning', 'stale_correction', message));
      }
    }
  }
  return problems;
}
