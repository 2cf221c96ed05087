import { mkdirSync } from 'node:fs';
import type { Command } from 'commander';
import { describeLocation } from '../../base/database/location';
import { inform } from '../../core/cli/output';
import { watchWorkspace } from '../../core/workspace/watch';
import { announceAccess } from '../../services/access/first-account';
import { resumeIndexing } from '../../services/knowledge/resume';
import { addServerOptions, runServer, type ServerKind, type ServerOptions } from './run-server';

const FIRST_PORT = 4400;
const PORTS_TO_TRY = 20;

const studio: ServerKind = {
  studio: true,
  ports: Array.from({ length: PORTS_TO_TRY }, (_, n) => FIRST_PORT + n),
  log: { level: 'warn', format: 'text' },
  stopSeconds: 10,
  async start(workspace, url) {
    await announceAccess(workspace, url);
    const watcher = watchWorkspace(workspace);
    void resumeIndexing(workspace);
    // Naming the state folder makes it, so commands run on a bot below will share it.
    const { dir, stateDir, databaseLocation: location } = workspace;
    const data = location.kind === 'sqlite' ? stateDir : `${describeLocation(location)} and ${stateDir}`;
    inform(`Bots are in ${dir}, and their data in ${data}. Ctrl+C stops the studio.`);
    return watcher;
  },
};

export function define(command: Command): void {
  addServerOptions(command, studio)
    .argument('[dir]', 'a folder of bots, or one bot', '.')
    .action(async (dir: string, options: ServerOptions) => {
      mkdirSync(dir, { recursive: true });
      await runServer(dir, options, studio);
    });
}
