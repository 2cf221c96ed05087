import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { cli } from '../steps/bundle.js';
import { ensureWorkspace, workspace } from '../steps/workspace.js';

/** @returns {Promise<number>} */
export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** The built `repartee studio`, kept on one port through its restarts. */
export class RestartingServer {
  /** @type {import('node:child_process').ChildProcess | undefined} */
  #child;
  #isStopped = false;
  #restarts = Promise.resolve();
  #noteFirstBuild = () => {};
  /** @type {Promise<void>} */
  #firstBuild = new Promise((resolve) => {
    this.#noteFirstBuild = resolve;
  });

  /** @param {number} port */
  constructor(port) {
    this.port = port;
    this.url = `http://127.0.0.1:${port}`;
  }

  /** Resolves when the newest server listens, or has failed to start. */
  settled() {
    return this.#firstBuild.then(() => this.#restarts);
  }

  restart() {
    this.#restarts = this.#restarts.then(() => this.#end()).then(() => this.#start());
    this.#noteFirstBuild();
  }

  stop() {
    this.#isStopped = true;
    return this.#end();
  }

  async #start() {
    if (this.#isStopped) return;
    ensureWorkspace();
    const child = spawn(process.execPath, [cli, 'studio', workspace, '--port', String(this.port), '--json'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#child = child;
    child.on('exit', (code) => {
      if (code) console.error('The server has failed. It starts again with the next change.');
    });
    // It prints its URL once it listens.
    await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  }

  async #end() {
    const child = this.#child;
    if (child?.kill()) await once(child, 'exit');
  }
}
