import { type IndexSettingsInput, indexSettings } from '../../bot/schema/knowledge-index';
import { buildIndex } from '../build';
import type { KnowledgeDocument } from '../document';
import { enrich } from '../enrich';
import type { RetrievalPorts } from '../ports';
import { type KnowledgeIndex, openIndex } from '../store';

/** Documents, or just their texts by name. */
export type Documents = KnowledgeDocument[] | Record<string, string>;

const listed = (documents: Documents): KnowledgeDocument[] =>
  Array.isArray(documents) ? documents : Object.entries(documents).map(([id, text]) => ({ id, text }));

export function indexOf(
  documents: Documents,
  given: IndexSettingsInput = {},
  name = 'handbook',
): KnowledgeIndex {
  const settings = indexSettings(given);
  return { name, settings, store: openIndex(buildIndex(listed(documents), settings)) };
}

/** An index whose settings need models. */
export async function enrichedIndexOf(
  documents: Documents,
  given: IndexSettingsInput,
  ports: RetrievalPorts,
): Promise<KnowledgeIndex> {
  const settings = indexSettings(given);
  const enrichments = await enrich(listed(documents), settings, ports);
  return {
    name: 'handbook',
    settings,
    store: openIndex(buildIndex(listed(documents), settings, { enrichments })),
  };
}
