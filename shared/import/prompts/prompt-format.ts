import type { Fields } from '../untyped';

export interface TextFile {
  path: string;
  text: string;
}

/** A file to import, with a way to the files that it names. */
export interface PromptSource extends TextFile {
  /** The file's name with no ending. */
  name: string;
  /** The files that a path or a glob names, from this file's folder. None outside those that were given. */
  open(reference: string): TextFile[];
  /** Tells the owner of something that was changed or left out. */
  lose(what: string): void;
}

export interface ForeignPrompt {
  name: string;
  /** Our own front matter. Its `model` is the provider's name for it. */
  header: Fields;
  body: string;
  /** Its text could not be had, so it becomes a draft that says so. */
  isMissing?: boolean;
}

export interface Tests {
  name: string;
  /** For every row, as eval.yaml spells them. */
  checks: Fields[];
  rows: { values: Fields; checks: Fields[]; description?: string }[];
}

/** Reads one product's prompt files. It runs nothing and calls nothing. */
export interface PromptFormat {
  title: string;
  read(source: PromptSource): { prompts: ForeignPrompt[]; tests?: Tests };
}
