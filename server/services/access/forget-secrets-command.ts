import { counted } from '@repartee/shared/text/wording';
import type { Command } from 'commander';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
import { forgetUnreadable, storedSecrets } from '../../core/workspace/settings/encryption';
import { Workspace } from '../../core/workspace/workspace';

export function define(command: Command): void {
  command
    .argument('[dir]', 'a folder of bots, or one bot', '.')
    .option('--yes', 'delete them; without this, they are only counted')
    .action(forget);
}

async function forget(dir: string, { yes, json }: CommonOptions & { yes?: boolean }): Promise<void> {
  const workspace = new Workspace(dir);
  try {
    const stored = await storedSecrets(
      workspace,
      workspace.hasDatabase ? await workspace.database() : undefined,
    );
    const unreadable = stored.filter((value) => !workspace.cipher.canRead(value)).length;
    const deleted = yes ? await forgetUnreadable(workspace) : 0;
    if (json) printJson({ unreadable, deleted });
    else if (unreadable === 0) print('Every stored secret can be read.');
    else if (yes)
      print(`Deleted ${counted(deleted, 'secret')}. Enter the keys and connect the channels again.`);
    else
      print(
        `${counted(unreadable, 'secret')} cannot be read. Add --yes to delete them for good, with their providers and connections.`,
      );
  } finally {
    await workspace.close();
  }
}
