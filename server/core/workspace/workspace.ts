import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { Cipher } from '../../base/crypto/cipher';
import { type DatabaseLocation, postgresIn } from '../../base/database/location';
import type { Database } from '../../base/database/schema';
import { pathFault } from '../../base/files/safe-path';
import { isIgnoredName } from '../../base/files/walk';
import type { Environment } from '../../base/process/environment';
import type { StudioEvent } from './events/studio-event';
import { Topic } from './events/topic';
import { BotRuntime } from './runtime/bot-runtime';
import { Services } from './runtime/services';
import { ensureStateDir, findStateDir } from './state-dir';

export const SETTINGS_FILES = ['bot.yaml', 'bot.yml'];

/** What the command line says about how the server is reached. */
export interface ExposureOptions {
  host?: string;
  publicUrl?: string;
  trustProxy?: string;
}

export interface WorkspaceOptions {
  /** For bot files that are not Unicode. */
  encoding?: string;
  /** Takes the folder as one bot even if it lacks its bot.yaml. */
  single?: boolean;
  /** Where the operator's keys and settings are looked for; by default, the process's own. */
  env?: Environment;
  exposure?: ExposureOptions;
  /** Whose background jobs this process runs: a command, those of its draft; `serve`, those of releases. */
  only?: 'drafts' | 'releases';
}

export function isBotFolder(dir: string): boolean {
  return SETTINGS_FILES.some((name) => existsSync(join(dir, name)));
}

/** A folder of bots, or one bot, with what they share: the state folder, the database and the studio's events. */
export class Workspace {
  readonly dir: string;
  /** Whether the folder is itself a bot. */
  readonly single: boolean;
  readonly events = new Topic<StudioEvent>();
  readonly #runtimes = new Map<string, BotRuntime>();
  readonly #services = new Services<Workspace>(this);
  #stateDir: string | undefined;
  #database: Promise<Database> | undefined;

  constructor(
    dir: string,
    readonly options: WorkspaceOptions = {},
  ) {
    this.dir = realpathSync(dir);
    this.single = options.single ?? isBotFolder(this.dir);
  }

  /** Made on first use, so that commands that only read leave nothing behind. */
  get stateDir(): string {
    this.#stateDir ??= ensureStateDir(this.dir);
    return this.#stateDir;
  }

  get env(): Environment {
    return this.options.env ?? process.env;
  }

  get cipher(): Cipher {
    return new Cipher(this.env);
  }

  get databaseLocation(): DatabaseLocation {
    const stateDir = this.#stateDir ?? findStateDir(this.dir);
    return postgresIn(this.env) ?? { kind: 'sqlite', file: join(stateDir, 'repartee.db') };
  }

  /** As `databaseLocation`, with the folder of a SQLite file made. */
  writableLocation(): DatabaseLocation {
    if (!postgresIn(this.env)) this.#stateDir ??= ensureStateDir(this.dir);
    return this.databaseLocation;
  }

  /** False until something has been stored, which spares making a database only to find it empty. */
  get hasDatabase(): boolean {
    const location = this.databaseLocation;
    return location.kind === 'postgres' || existsSync(location.file);
  }

  /** Opened and migrated on first use. */
  database(): Promise<Database> {
    this.#database ??= Promise.all([
      import('../../base/database/open'),
      import('../../base/database/secrets'),
    ])
      .then(async ([{ openDatabase }, { withCipher }]) =>
        withCipher(await openDatabase(this.writableLocation()), this.cipher),
      )
      .catch((error: unknown) => {
        this.#database = undefined;
        throw error;
      });
    return this.#database;
  }

  botIds(): string[] {
    if (this.single) return [basename(this.dir)];
    const folders = readdirSync(this.dir, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    const names = folders.map(({ name }) => name).sort();
    return names.filter((name) => !isIgnoredName(name) && isBotFolder(join(this.dir, name)));
  }

  /** The folder that has this id, if it is there. A link is not followed, since it may lead anywhere. */
  folderOf(id: string): string | undefined {
    if (this.single) return id === basename(this.dir) && existsSync(this.dir) ? this.dir : undefined;
    if (id.includes('/') || pathFault(id) || isIgnoredName(id)) return undefined;
    const dir = join(this.dir, id);
    return lstatSync(dir, { throwIfNoEntry: false })?.isDirectory() ? dir : undefined;
  }

  /** A bot as it is on disk now. */
  async bot(id: string): Promise<BotRuntime> {
    const dir = this.folderOf(id);
    const open = this.opened(id);
    if (dir && open) {
      open.refresh();
      return open;
    }
    if (!dir || !(this.single || isBotFolder(dir))) {
      throw new ReparteeError(
        'bot_not_found',
        `There is no bot named ${JSON.stringify(id)} in this workspace.`,
      );
    }
    const runtime = new BotRuntime(this, dir);
    this.#runtimes.set(id, runtime);
    return runtime;
  }

  opened(id: string): BotRuntime | undefined {
    return this.#runtimes.get(id);
  }

  async closeBot(id: string): Promise<void> {
    const runtime = this.opened(id);
    this.#runtimes.delete(id);
    await runtime?.close();
  }

  /** A feature's state for the whole workspace, made by `create` on first use. */
  service<Service>(create: (workspace: Workspace) => Service): Service {
    return this.#services.get(create);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#runtimes.keys()].map((id) => this.closeBot(id)));
    await this.#services.close();
    await (await this.#database?.catch(() => undefined))?.destroy();
    this.#database = undefined;
  }
}
