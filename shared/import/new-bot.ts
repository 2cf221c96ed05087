import { parse } from 'yaml';
import { blankBot } from '../bot/blank';
import type { BotFiles } from '../bot/files';
import type { RawAction } from '../bot/schema/fields';
import type { ImportReport, LeftOut } from './importer';
import { KEY_MARK, withoutKeys } from './keys';
import { Names } from './names';
import { tidyYaml } from './tidy-yaml';

export interface GapOptions {
  /** The source's own code or settings, for whoever rebuilds the step. */
  original?: string;
  /** For a step that visitors never saw, such as analytics. */
  quiet?: boolean;
  /** For a step that what follows depends on, such as a payment. */
  stop?: boolean;
}

/** The bot that an importer writes, and the account of what came over and what did not. */
export class NewBot {
  /** What goes in `bot.yaml` besides the settings of every new bot. */
  readonly settings: { name: string; [key: string]: unknown };
  readonly secrets = new Names('secret');
  readonly #files = new Map<string, unknown>();
  readonly #counts = new Map<string, { count: number; of: number }>();
  readonly #leftOut = new Map<string, LeftOut>();
  readonly #addresses = new Map<string, Set<string>>();
  readonly #needs = new Set<string>();

  constructor(
    name: string,
    private readonly isConfirmed: (url: string) => boolean = () => false,
  ) {
    this.settings = { name };
  }

  /** Adds a file. A text is written as it is, and other data as YAML. */
  write(path: string, content: unknown): void {
    this.#files.set(path, content);
  }

  /** Counts one of the source's things, such as a "block" or an "intent". */
  count(what: string, isCarried = true): void {
    const { count = 0, of = 0 } = this.#counts.get(what) ?? {};
    this.#counts.set(what, { count: count + Number(isCarried), of: of + 1 });
  }

  /** Lists something that has no place in a list of actions, or that came over only in part. */
  leaveOut(what: string, where: string, why: string): void {
    this.#leftOut.set(`${what}\n${where}`, { what, where, why });
  }

  /** Lists a step as left out, and gives the action that stands in its place. */
  gap(what: string, where: string, why: string, options: GapOptions = {}): RawAction {
    this.leaveOut(what, where, why);
    return { gap: { what, why, ...options } };
  }

  /** Tells the owner of something to add in Settings. */
  need(sentence: string): void {
    this.#needs.add(sentence);
  }

  /** Lists an address for the owner to confirm, and says whether they have. */
  sendsTo(url: string, where: string): boolean {
    this.#addresses.set(url, (this.#addresses.get(url) ?? new Set<string>()).add(where));
    return this.isConfirmed(url);
  }

  finish(): { files: BotFiles; report: Omit<ImportReport, 'format' | 'title'> } {
    const { name } = this.settings;
    const blank = blankBot(name);
    const own = Object.entries(this.settings).filter(([, value]) => value !== undefined);
    this.write('bot.yaml', { ...parse(blank.get('bot.yaml') ?? ''), ...Object.fromEntries(own) });
    const files = new Map(blank);
    for (const [path, content] of this.#files) {
      const why = `Keys are not copied. ${KEY_MARK} stands in its place; a web call can use a secret from Settings.`;
      const clean = withoutKeys(content, () => this.leaveOut('A key', `${path} in the new bot`, why));
      files.set(path, typeof clean === 'string' ? clean : tidyYaml(clean));
    }
    const report = {
      name,
      carried: [...this.#counts].map(([what, counts]) => ({ what, ...counts })),
      left_out: [...this.#leftOut.values()],
      addresses: [...this.#addresses].map(([url, where]) => ({
        url,
        where: [...where],
        confirmed: this.isConfirmed(url),
      })),
      needs: [...this.#needs],
    };
    return { files, report };
  }
}
