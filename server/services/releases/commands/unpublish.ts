import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import { unpublish } from '../store';
import { BOT_ARGUMENT, commandActor, withReleases } from './with-releases';

export function define(command: Command): void {
  command.argument('<bot>', BOT_ARGUMENT).action((dir: string, options: CommonOptions) =>
    withReleases(dir, options, async (workspace, bot) => {
      await unpublish(workspace, bot, commandActor());
      if (options.json) printJson({ live: null });
      else print(`${bot} is offline. "repartee rollback" brings it back.`);
    }),
  );
}
