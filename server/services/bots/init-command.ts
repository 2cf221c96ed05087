import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { blankBot } from '@repartee/shared/bot/blank';
import { ReparteeError } from '@repartee/shared/errors';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { SETTINGS_FILES } from '../../core/workspace/workspace';
import { contentsOfFolder, writeContents } from './contents';
import { exampleDir, exampleIds } from './examples';

export function define(command: Command): void {
  command
    .argument('<dir>', "the new bot's folder")
    .option('--example <name>', `start from an example: ${exampleIds().join(', ')}`)
    .action(init);
}

async function init(dir: string, { example, json }: CommonOptions & { example?: string }): Promise<void> {
  const folder = resolve(dir);
  const contents = example ? contentsOfFolder(exampleDir(example)) : blankBot(basename(folder));
  const taken = [...SETTINGS_FILES, ...contents.keys()].find((path) => existsSync(join(folder, path)));
  if (taken) {
    throw new ReparteeError(
      'bot_exists',
      `${join(dir, taken)} already exists. Choose a new or empty folder.`,
    );
  }
  await writeContents(folder, contents);
  if (json) printJson({ dir: folder, files: [...contents.keys()] });
  else print(`Created a bot in ${dir}. Open it with: repartee studio ${/\s/.test(dir) ? `"${dir}"` : dir}`);
}
