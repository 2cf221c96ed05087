import type { KnowledgeDocument } from '@repartee/shared/retrieval/document';
import type { Block } from './blocks';

export interface Source {
  /** The file's name, whose ending picks the reader. */
  name: string;
  bytes: Uint8Array;
  /** Overrides detection, for the formats that are text. */
  encoding?: string;
  /** Where it was downloaded from, which its relative links start from. */
  url?: string;
  onProgress?(share: number): void;
}

/** What a reader finds: the blocks of one document, or many records. */
export type Reading = (
  | { blocks: Block[]; title?: string; tags?: string[] }
  | { records: KnowledgeDocument[] }
) & {
  warnings?: string[];
};

export type Reader = (source: Source) => Reading | Promise<Reading>;

/** A reader of a format that is text. Decoding is done for it. */
export type TextReader = (text: string, name: string, url?: string) => Reading;
