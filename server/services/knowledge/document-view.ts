import { ReparteeError } from '@repartee/shared/errors';
import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import type { Extraction } from './documents/extract';
import type { Indexer } from './indexer';

export interface DocumentPlace {
  file?: string;
  /** Among the records of `file`, from 0. */
  position?: number;
  id?: string;
  /** Some of its text, which tells apart records that share an id. */
  quote?: string;
}

export interface DocumentView {
  file: string;
  position: number;
  /** How many documents the file holds. */
  count: number;
  document: KnowledgeDocument;
}

/** A document's extracted text, by its place in a file or by the id that a citation gives. */
export async function viewDocument(
  indexer: Indexer,
  { file, position = 0, id, quote = '' }: DocumentPlace,
): Promise<DocumentView> {
  const parts = [...indexer.jobs].filter(([name, { record }]) =>
    file
      ? name === file
      : name === id || /\.(jsonl?|ndjson)$/i.test(name) || (record.text?.documents ?? 0) > 1,
  );
  const candidates: DocumentView[] = [];
  for (const [name, { record }] of parts.sort(([a], [b]) => Number(b === id) - Number(a === id))) {
    const { documents = [] } = (record.text && (await indexer.cache.load<Extraction>(record.text.key))) ?? {};
    for (const [at, document] of documents.entries()) {
      if (id === undefined ? at !== position : document.id !== id) continue;
      const view = { file: name, position: at, count: documents.length, document };
      if (document.text.includes(quote)) return view;
      candidates.push(view);
    }
  }
  if (candidates[0]) return candidates[0];
  throw new ReparteeError(
    'document_not_found',
    `The index has no text for "${id ?? file}". It may have been removed.`,
  );
}
