import type { Bot } from '../../bot/bot';
import type { BotFiles, FileChanges } from '../../bot/files';
import { loadBot } from '../../bot/load';
import type { YamlEdit } from '../../bot/yaml/edit';
import { editBotFile } from './file';

export interface FileEdit {
  file: string;
  edit: YamlEdit;
}

/** Gathers the steps of one edit, each of which sees the files as the steps before it left them. */
export class ChangeSet {
  readonly #original: BotFiles;
  readonly #files: Map<string, string>;
  readonly #touched = new Set<string>();
  #bot: Bot;
  #isStale = false;

  constructor(bot: Bot) {
    this.#original = bot.files;
    this.#files = new Map(bot.files);
    this.#bot = bot;
  }

  get files(): BotFiles {
    return this.#files;
  }

  get bot(): Bot {
    if (this.#isStale) this.#bot = loadBot(new Map(this.#files), this.#bot).draft;
    this.#isStale = false;
    return this.#bot;
  }

  get changes(): FileChanges {
    const changed = [...this.#touched].filter((file) => this.#files.get(file) !== this.#original.get(file));
    return new Map(changed.map((file) => [file, this.#files.get(file) ?? null]));
  }

  text(file: string): string {
    return this.#files.get(file) ?? '';
  }

  write(file: string, text: string | null): this {
    if (text === null) this.#files.delete(file);
    else this.#files.set(file, text);
    this.#touched.add(file);
    this.#isStale = true;
    return this;
  }

  apply(changes: FileChanges): this {
    for (const [file, text] of changes) this.write(file, text);
    return this;
  }

  edit(file: string, ...edits: YamlEdit[]): this {
    return this.write(file, editBotFile(file, this.text(file), edits));
  }

  /** Reads and prints each file once, however many of the edits are to it. */
  editAll(edits: readonly FileEdit[]): this {
    const byFile = new Map<string, YamlEdit[]>();
    for (const { file, edit } of edits) byFile.set(file, [...(byFile.get(file) ?? []), edit]);
    for (const [file, ofFile] of byFile) this.edit(file, ...ofFile);
    return this;
  }
}
