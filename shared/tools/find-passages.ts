import type { CitedSource } from '../bot/reply';
import { sourceOf } from '../retrieval/answer/cite';
import { type Indexes, type SearchOptions, search } from '../retrieval/search';
import { gatherContext } from '../retrieval/stages/context';

/** The passages that the indexes would answer from, by their own pipeline. */
export async function findPassages(
  indexes: Indexes,
  query: string,
  options: SearchOptions,
): Promise<CitedSource[]> {
  const { hits } = await search(indexes, query, options);
  return gatherContext(hits, indexes, indexes[0].settings.context).map((passage) =>
    sourceOf(passage, passage, indexes),
  );
}
