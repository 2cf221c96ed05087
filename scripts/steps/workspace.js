import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from './bundle.js';
import { root, run } from './run.js';

const EXAMPLE = 'corner-shop';

export const workspace = join(root, 'workspace');

/** Makes the clone's folder of bots, with an example in it, unless it is there. The server must be built. */
export function ensureWorkspace() {
  if (existsSync(workspace)) return;
  run([process.execPath, cli, 'init', join(workspace, EXAMPLE), '--example', EXAMPLE], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
