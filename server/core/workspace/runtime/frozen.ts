import type { BotFiles } from '@repartee/shared/bot/files';
import type { LanguageModel } from '@repartee/shared/nlu/model';
import type { KnowledgeIndex } from '@repartee/shared/retrieval/store';

/** What the runtime of a release has in place of a folder and a cache. */
export interface Frozen {
  readonly indexes: readonly string[];
  /** Its pictures and files, by path. */
  readonly media: ReadonlyMap<string, { hash: string; size: number; read(): Promise<Buffer> }>;
  id: string;
  files: BotFiles;
  languageModel(locale: string): Promise<LanguageModel>;
  index(name: string): Promise<KnowledgeIndex>;
  /** Writes a folder of the release below the runtime's `dir`, for a library that reads only from disk. */
  unpack(folder: string): Promise<void>;
}
