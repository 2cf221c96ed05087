import type { Command } from 'commander';
import { wholeNumber } from '../../../core/cli/arguments';
import { type CommonOptions, print, printJson } from '../../../core/cli/output';
import { rebuildPruned } from '../rebuild';
import { rollBack } from '../store';
import { BOT_ARGUMENT, commandActor, withReleases } from './with-releases';

export function define(command: Command): void {
  command
    .argument('<bot>', BOT_ARGUMENT)
    .argument('[number]', 'the release to make live; by default, the one before', wholeNumber(1))
    .action((dir: string, number: number | undefined, options: CommonOptions) =>
      withReleases(dir, options, async (workspace, bot) => {
        const live = await rollBack(workspace, bot, commandActor(), number, rebuildPruned);
        if (options.json) printJson({ live });
        else print(`Release ${live} of ${bot} is live.`);
      }),
    );
}
