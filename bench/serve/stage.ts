import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Workload } from './bots';
import { Load } from './load';
import { firstLine, Server } from './server';

const CLI = 'dist/server/cli.js';
/** PostgreSQL's own defaults, in place of those that speed up tests. */
const DURABLE = ['fsync=on', 'full_page_writes=on', 'shared_buffers=128MB'];

/** A temporary workspace, with all that is started on it. */
export class Stage {
  readonly #dir = mkdtempSync(join(tmpdir(), 'repartee-'));
  readonly #stops: (() => Promise<unknown>)[] = [];
  #databaseUrl = '';

  async usePostgres(): Promise<void> {
    const child = spawn(process.execPath, ['scripts/postgres/cluster.js', ...DURABLE], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const exited = once(child, 'exit');
    this.#stops.push(() => {
      child.stdin.destroy();
      return exited;
    });
    this.#databaseUrl = await firstLine(child);
  }

  publish({ id, files }: Workload): void {
    mkdirSync(join(this.#dir, '.repartee'), { recursive: true });
    for (const [path, text] of files) {
      mkdirSync(dirname(join(this.#dir, id, path)), { recursive: true });
      writeFileSync(join(this.#dir, id, path), text);
    }
    execFileSync(process.execPath, [CLI, 'publish', join(this.#dir, id)], {
      stdio: 'pipe',
      env: { ...process.env, DATABASE_URL: this.#databaseUrl },
    });
  }

  serve(): Promise<Server> {
    return this.#start([CLI, 'serve', this.#dir, '--port', '0', '--json']);
  }

  serveBare(): Promise<Server> {
    return this.#start([process.argv[1] ?? '', 'bare', join(this.#dir, 'bare.db')]);
  }

  load(name: string, workload: Workload, ...servers: Server[]): Load {
    const load = new Load(name, workload, servers);
    this.#stops.push(() => load.stop());
    return load;
  }

  async close(): Promise<void> {
    for (const stop of this.#stops.toReversed()) await stop();
    rmSync(this.#dir, { recursive: true });
  }

  async #start(args: string[]): Promise<Server> {
    const server = await Server.start(args, join(this.#dir, 'servers.log'), this.#databaseUrl);
    this.#stops.push(() => server.stop());
    return server;
  }
}
