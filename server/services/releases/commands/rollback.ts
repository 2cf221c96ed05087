import { describeLostPrompts } from '@repartee/shared/releases/release';
import type { Command } from 'commander';
import { wholeNumber } from '../../../core/cli/arguments';
import { type CommonOptions, print, printJson, warn } from '../../../core/cli/output';
import type { Workspace } from '../../../core/workspace/workspace';
import { lostPrompts } from '../lost-prompts';
import { rebuildPruned } from '../rebuild';
import { rollBack } from '../store';
import { BOT_ARGUMENT, commandActor, withReleases } from './with-releases';

async function prepare(workspace: Workspace, bot: string, release: number): Promise<void> {
  const lost = await lostPrompts(workspace, bot, release);
  if (lost.length > 0) warn(describeLostPrompts(lost, release));
  await rebuildPruned(workspace, bot, release);
}

export function define(command: Command): void {
  command
    .argument('<bot>', BOT_ARGUMENT)
    .argument('[number]', 'the release to make live; by default, the one before', wholeNumber(1))
    .action((dir: string, number: number | undefined, options: CommonOptions) =>
      withReleases(dir, options, async (workspace, bot) => {
        const live = await rollBack(workspace, bot, commandActor(), number, prepare);
        if (options.json) printJson({ live });
        else print(`Release ${live} of ${bot} is live.`);
      }),
    );
}
