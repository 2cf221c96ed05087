import type { CitedSource } from '../bot/reply';
import { sourceOf } from '../retrieval/answer/cite';
import type { RetrievalPorts } from '../retrieval/ports';
import { search } from '../retrieval/search';
import { gatherContext } from '../retrieval/stages/context';
import type { KnowledgeIndex } from '../retrieval/store';

/** The passages that the index would answer from, by its own pipeline. */
export async function findPassages(
  index: KnowledgeIndex,
  query: string,
  ports: RetrievalPorts,
): Promise<CitedSource[]> {
  const { hits } = await search([index], query, { ports });
  return gatherContext(hits, [index], index.settings.context).map((passage) =>
    sourceOf(passage, passage, [index]),
  );
}
