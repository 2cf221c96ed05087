import { describePruning, KEPT_RELEASES } from '@repartee/shared/releases/release';
import type { Command } from 'commander';
import { wholeNumber } from '../../../core/cli/arguments';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import { prune } from '../prune';
import { BOT_ARGUMENT, withReleases } from './with-releases';

export function define(command: Command): void {
  command
    .argument('<bot>', BOT_ARGUMENT)
    .option('--keep <count>', 'how many of the newest releases stay built', wholeNumber(0), KEPT_RELEASES)
    .action((dir: string, options: CommonOptions & { keep: number }) =>
      withReleases(dir, options, async (workspace, bot) => {
        const pruned = await prune(workspace, bot, { keep: options.keep });
        if (options.json) printJson(pruned);
        else print(describePruning(pruned));
      }),
    );
}
