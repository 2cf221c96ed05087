import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** Loaded into each server, to report on it from within. */
const PROBE = `process.on('message', (collect) => {
  if (collect) gc();
  process.send({ ...process.memoryUsage(), ...process.cpuUsage() });
});`;

type Usage = NodeJS.MemoryUsage & NodeJS.CpuUsage;

export async function firstLine(child: ChildProcess): Promise<string> {
  for await (const line of child.stdout ? createInterface(child.stdout) : []) return line;
  throw new Error(`${child.spawnargs.join(' ')} did not start.`);
}

/** A server in a process of its own. */
export class Server {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  static async start(args: string[], logFile: string, databaseUrl = ''): Promise<Server> {
    const probe = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(PROBE)}`];
    const child = spawn(process.execPath, [...probe, ...args], {
      env: { ...process.env, DATABASE_URL: databaseUrl },
      stdio: ['ignore', 'pipe', openSync(logFile, 'a'), 'ipc'],
    });
    return new Server(child, JSON.parse(await firstLine(child)).url);
  }

  /** On all its threads, since it started. */
  async cpuMicroseconds(): Promise<number> {
    const { user, system } = await this.#usage(false);
    return user + system;
  }

  /** The full collection that this forces also throws optimised code away, so it is not done between rounds. */
  async heldBytes(): Promise<number> {
    const { heapUsed, external } = await this.#usage(true);
    return heapUsed + external;
  }

  async stop(): Promise<void> {
    if (this.child.kill()) await once(this.child, 'exit');
  }

  async #usage(collectGarbage: boolean): Promise<Usage> {
    this.child.send(collectGarbage);
    return (await once(this.child, 'message'))[0];
  }
}
