import { setImmediate } from 'node:timers/promises';
import { reportFailure } from '../../base/log/failures';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import { FrozenBot } from './frozen-bot';
import { findLive, liveBotIds, notPublished, type ReleaseKey, requireRelease } from './store';
import { storedContents } from './stored';

export interface Published {
  release: number;
  runtime: BotRuntime;
  /** Keeps the runtime open until `work` ends, even if another release goes live. */
  during<Result>(work: () => Promise<Result>): Promise<Result>;
}

interface OpenRelease {
  bot: string;
  opening: Promise<{ frozen: FrozenBot; published: Published }>;
  running: number;
  /** Whether it has been opened since the last sweep. */
  wasUsed: boolean;
}

const SWEEP_MS = 60_000;

/** The release that is live. The database is asked after each call, so every process follows a publish at once. */
export async function publishedBot(workspace: Workspace, botId: string): Promise<Published> {
  return workspace.service(openReleases).live(botId);
}

export async function openRelease(workspace: Workspace, botId: string, number: number): Promise<Published> {
  const key = await requireRelease(await workspace.database(), botId, number);
  return workspace.service(openReleases).open(botId, key);
}

export async function publishedBotIds(workspace: Workspace): Promise<string[]> {
  return liveBotIds(await workspace.database());
}

export const openReleases = (workspace: Workspace): OpenReleases => new OpenReleases(workspace);

/** The releases that this process has in memory. */
class OpenReleases {
  readonly #entries = new Map<string, OpenRelease>();
  readonly #aboutToAsk = new Map<string, Promise<Published>>();
  readonly #timer = setInterval(() => this.sweep().catch(reportFailure), SWEEP_MS).unref();

  constructor(private readonly workspace: Workspace) {}

  /** Requests that arrive together share one question to the database. */
  live(bot: string): Promise<Published> {
    const asking = this.#aboutToAsk.get(bot) ?? this.#askWhichIsLive(bot);
    this.#aboutToAsk.set(bot, asking);
    return asking;
  }

  async open(bot: string, key: ReleaseKey): Promise<Published> {
    const name = nameOf(bot, key);
    let entry = this.#entries.get(name);
    if (!entry) {
      entry = this.#load(bot, key);
      this.#entries.set(name, entry);
      entry.opening.catch(() => this.#entries.delete(name));
    }
    entry.wasUsed = true;
    return (await entry.opening).published;
  }

  /** Closes those that are not live, and that nothing has used since the sweep before. */
  async sweep(): Promise<void> {
    for (const [name, entry] of [...this.#entries]) {
      const isIdle = (): boolean => !entry.wasUsed && entry.running === 0;
      if (isIdle()) {
        const live = await findLive(await this.workspace.database(), entry.bot);
        if (isIdle() && name !== (live && nameOf(entry.bot, live))) await this.#close(name);
      } else entry.wasUsed = false;
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    for (const name of [...this.#entries.keys()]) await this.#close(name);
  }

  async #askWhichIsLive(bot: string): Promise<Published> {
    await setImmediate();
    this.#aboutToAsk.delete(bot);
    const key = await findLive(await this.workspace.database(), bot);
    if (!key) throw notPublished(bot);
    return this.open(bot, key);
  }

  #load(bot: string, key: ReleaseKey): OpenRelease {
    const during: Published['during'] = async (work) => {
      entry.running++;
      try {
        return await work();
      } finally {
        entry.running--;
      }
    };
    const opening = this.workspace.database().then(async (db) => {
      const frozen = new FrozenBot(this.workspace, bot, await storedContents(db, bot, key));
      return { frozen, published: { release: key.number, runtime: frozen.runtime, during } };
    });
    const entry: OpenRelease = { bot, opening, running: 0, wasUsed: true };
    return entry;
  }

  async #close(name: string): Promise<void> {
    const entry = this.#entries.get(name);
    this.#entries.delete(name);
    await (await entry?.opening.catch(() => undefined))?.frozen.close();
  }
}

function nameOf(bot: string, { number, manifest }: ReleaseKey): string {
  return `${number} ${manifest.hash} ${bot}`;
}
