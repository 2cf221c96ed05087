import type { Command } from 'commander';
import { version } from '../../../package.json';
import { describeLocation } from '../../base/database/location';
import { log } from '../../base/log/log';
import { operatorOf } from '../../core/workspace/settings/service';
import { publishedBotIds } from '../../services/releases/published';
import { addServerOptions, runServer, type ServerKind, type ServerOptions } from './run-server';

const serve: ServerKind = {
  studio: false,
  ports: [4500],
  log: { level: 'info', format: 'json' },
  // Kubernetes waits 30 seconds before it kills.
  stopSeconds: 25,
  async start(workspace, url) {
    // Faulty settings stop the start, and not each turn.
    operatorOf(workspace).config();
    log.info('serving', { url, version, database: describeLocation(workspace.databaseLocation) });
    if ((await publishedBotIds(workspace)).length === 0)
      log.warn(
        'No bot is published in this database yet. Run "repartee publish <bot>"; no restart is needed.',
      );
    return undefined;
  },
};

export function define(command: Command): void {
  addServerOptions(command, serve)
    .argument('[dir]', 'the folder that the bots were published from; with DATABASE_URL, any', '.')
    .action((dir: string, options: ServerOptions) => runServer(dir, options, serve));
}
