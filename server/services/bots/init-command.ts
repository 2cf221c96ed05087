import { basename, resolve } from 'node:path';
import { blankBot } from '@repartee/shared/bot/blank';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { contentsOfFolder, writeNewBot } from './contents';
import { exampleDir, exampleNames } from './examples';

export function define(command: Command): void {
  command
    .argument('<dir>', "the new bot's folder")
    .option('--example <name>', `start from an example: ${exampleNames().join(', ')}`)
    .action(init);
}

async function init(dir: string, { example, json }: CommonOptions & { example?: string }): Promise<void> {
  const folder = resolve(dir);
  const contents = example ? contentsOfFolder(exampleDir(example)) : blankBot(basename(folder));
  await writeNewBot(dir, contents);
  if (json) printJson({ dir: folder, files: [...contents.keys()] });
  else print(`Created a bot in ${dir}. Open it with: repartee studio ${/\s/.test(dir) ? `"${dir}"` : dir}`);
}
