import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

const TIME_FILE = '.pinned-at';

/** A copy of a bot's folder as it once was, with its own classifier and indexes. */
class Pin {
  readonly #dir: string;
  #copy: BotRuntime | undefined;
  #taking: Promise<unknown> = Promise.resolve();

  constructor(private readonly original: BotRuntime) {
    // No bot's name starts with a dot, so the copy's events are never taken for another's.
    this.#dir = join(original.cacheDir, '.pinned');
  }

  time(): Promise<string | null> {
    return readFile(join(this.#dir, TIME_FILE), 'utf8').catch(() => null);
  }

  take(): Promise<void> {
    const taken = this.#taking.then(() => this.#replace());
    this.#taking = taken.catch(() => undefined);
    return taken;
  }

  async open(): Promise<BotRuntime> {
    await this.#taking;
    if (!existsSync(this.#dir))
      throw new ReparteeError('pin_not_found', 'Nothing is pinned yet. Pin the draft first.');
    this.#copy ??= new BotRuntime(this.original.workspace, this.#dir);
    return this.#copy;
  }

  async close(): Promise<void> {
    await this.#copy?.close();
    this.#copy = undefined;
  }

  async #replace(): Promise<void> {
    const { dir } = this.original;
    const next = `${this.#dir}-next`;
    await rm(next, { recursive: true, force: true });
    await mkdir(next, { recursive: true });
    for (const name of await readdir(dir)) {
      if (/^(\.|node_modules$|tests$)/.test(name)) continue;
      await cp(join(dir, name), join(next, name), { recursive: true, verbatimSymlinks: true });
    }
    await writeFile(join(next, TIME_FILE), new Date().toISOString());
    await this.close();
    await rm(this.#dir, { recursive: true, force: true });
    await rename(next, this.#dir);
  }
}

const create = (runtime: BotRuntime): Pin => new Pin(runtime);

export function pinOf(runtime: BotRuntime): Pin {
  return runtime.service(create);
}
