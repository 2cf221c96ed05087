import { basename } from 'node:path';
import { allProblems } from '@repartee/shared/authoring/check';
import type { Bot } from '@repartee/shared/bot/bot';
import type { BotFiles, FileChanges } from '@repartee/shared/bot/files';
import { type LoadedBot, loadBot, stopsLoading } from '@repartee/shared/bot/load';
import type { Problem } from '@repartee/shared/bot/problem';
import { ReparteeError } from '@repartee/shared/errors';
import { BotFolder } from '../../../base/files/bot-folder';
import type { FileChange } from '../../../base/files/changes';
import { Topic, type Unsubscribe } from '../events/topic';
import { cacheDirIn } from '../state-dir';
import type { Workspace } from '../workspace';
import { formatProblem } from './format-problem';
import type { Frozen } from './frozen';
import { indexNames } from './index-names';
import { Services } from './services';

const MAX_PROBLEMS_IN_MESSAGE = 10;

/** One bot at work, for the studio and the command line alike: its files, their last good state, and its services. */
export class BotRuntime {
  readonly id: string;
  readonly folder: BotFolder;
  /** The bot as it last loaded. A broken file leaves it running. */
  bot: Bot | undefined;
  #loaded: LoadedBot;
  #readingProblems: Problem[] = [];
  #problems: Problem[] | undefined;
  readonly #services = new Services<BotRuntime>(this);
  readonly #changes = new Topic<string[]>();
  readonly #diskChanges = new Topic<string[]>();

  constructor(
    readonly workspace: Workspace,
    readonly dir: string,
    /** Given for a release, whose `dir` is only scratch space. */
    readonly frozen?: Frozen,
  ) {
    this.id = frozen?.id ?? basename(dir);
    this.folder = new BotFolder(dir, workspace.options.encoding);
    if (!frozen) this.folder.scan();
    this.#loaded = this.#load();
  }

  get files(): BotFiles {
    return this.frozen?.files ?? this.folder.files;
  }

  /** All that could be read of the current files, even when one is broken. */
  get draft(): Bot {
    return this.#loaded.draft;
  }

  /** Whether the current files fail to load. */
  get isBroken(): boolean {
    return stopsLoading(this.#loaded.problems);
  }

  /** Everything that `repartee check` reports. */
  get problems(): Problem[] {
    this.#problems ??= allProblems(this.#loaded, { indexes: this.frozen?.indexes ?? indexNames(this.dir) });
    return this.#problems;
  }

  /** For what can be made again, such as models and indexes. It may not exist yet. */
  get cacheDir(): string {
    return cacheDirIn(this.workspace.stateDir, this.dir);
  }

  /** The last good bot, or a failure that says what keeps it from loading. */
  requireBot(): Bot {
    return this.bot ?? this.requireLoading();
  }

  /** The bot of the current files, or a failure that says what keeps them from loading. */
  requireLoading(): Bot {
    if (!this.isBroken) return this.draft;
    const errors = this.#loaded.problems.filter(({ severity }) => severity === 'error');
    const lines = errors.slice(0, MAX_PROBLEMS_IN_MESSAGE).map((problem) => formatProblem(problem));
    throw new ReparteeError('bot_broken', [`The bot "${this.id}" does not load:`, ...lines].join('\n'));
  }

  /** Catches up with the disk. Cheap when nothing changed. */
  refresh(): void {
    if (this.frozen) return;
    this.folder.scan();
    const before = this.draft.files;
    if (this.files === before && this.folder.problems === this.#readingProblems) return;
    this.#loaded = this.#load(this.draft);

    const known = new Set([...before.keys(), ...this.files.keys()]);
    const paths = [...known].filter((path) => before.get(path) !== this.files.get(path));
    const files = paths.map((path) => this.folder.stateOf(path));
    this.workspace.events.publish({ type: 'files', bot: this.id, files });
    if (paths.some((path) => /^bot\.ya?ml$/.test(path))) this.workspace.events.publish({ type: 'bots' });
    this.#changes.publish(paths);
  }

  /** Saves changes that name their base revisions, all or none, and gives the new revisions. */
  async save(changes: readonly FileChange[]): Promise<Record<string, string | null>> {
    try {
      return await this.folder.write(changes);
    } finally {
      this.refresh();
    }
  }

  /** Saves an edit of the current `files`. It is a conflict if the disk has moved on since they were read. */
  async write(changes: FileChanges): Promise<void> {
    await this.save(
      [...changes].map(([path, text]) => ({ path, text, base: this.folder.stateOf(path).revision })),
    );
  }

  /** Hears of each change to `files`, once `bot` and `problems` have followed. */
  onChange(listener: (paths: string[]) => unknown): Unsubscribe {
    return this.#changes.subscribe(listener);
  }

  /** Hears what the studio's watcher saw in the folder, documents included. No paths means that anything may have changed. */
  onDiskChange(listener: (paths: string[]) => unknown): Unsubscribe {
    return this.#diskChanges.subscribe(listener);
  }

  noticeDiskChange(paths: string[]): void {
    this.refresh();
    this.#diskChanges.publish(paths);
  }

  /** A feature's state for this bot, made by `create` on first use. */
  service<Service>(create: (runtime: BotRuntime) => Service): Service {
    return this.#services.get(create);
  }

  close(): Promise<void> {
    return this.#services.close();
  }

  #load(previous?: Bot): LoadedBot {
    const loaded = loadBot(this.files, previous);
    this.#readingProblems = this.folder.problems;
    this.#problems = undefined;
    if (!stopsLoading(this.#readingProblems)) this.bot = loaded.bot ?? this.bot;
    return { ...loaded, problems: [...this.#readingProblems, ...loaded.problems] };
  }
}
