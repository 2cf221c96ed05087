import type { ChatEvent } from '@repartee/shared/bot/event';
import type { TurnResult } from '@repartee/shared/dialogue/turn-result';
import { reportFailure } from '../../base/log/failures';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import type { Workspace } from '../../core/workspace/workspace';
import { fileMisses, MAX_MESSAGES, type Miss, missOf } from './to-teach';

const GATHER_MS = 500;

/** Gathers what live chats miss, and files it in one write, so that no visitor waits for the inbox. */
class Misses {
  readonly #gathered = new Map<string, Miss>();
  #timer: NodeJS.Timeout | undefined;
  #filed: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  note(runtime: BotRuntime, event: ChatEvent, result: TurnResult): void {
    const miss = missOf(runtime, event, result);
    if (!miss) return;
    const key = `${miss.id} ${miss.bot}`;
    const earlier = this.#gathered.get(key);
    if (!earlier && this.#gathered.size >= MAX_MESSAGES) return;
    this.#gathered.set(key, { ...miss, times: (earlier?.times ?? 0) + miss.times });
    this.#timer ??= setTimeout(() => this.close(), GATHER_MS).unref();
  }

  /** Stores the misses that are still waiting in memory. */
  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // Processes that lock rows in one order cannot deadlock.
    const misses = [...this.#gathered.keys()].sort().flatMap((key) => this.#gathered.get(key) ?? []);
    this.#gathered.clear();
    if (misses.length > 0)
      this.#filed = this.#filed.then(() => fileMisses(this.workspace, misses)).catch(reportFailure);
    await this.#filed;
  }
}

const create = (workspace: Workspace): Misses => new Misses(workspace);

export function missesOf(workspace: Workspace): Misses {
  return workspace.service(create);
}
