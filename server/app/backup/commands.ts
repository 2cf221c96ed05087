import { messageOf } from '@repartee/shared/errors';
import { plural } from '@repartee/shared/text/wording';
import type { Command } from 'commander';
import { describeLocation } from '../../base/database/location';
import { type CommonOptions, print, printJson, warn } from '../../core/cli/output';
import { encryptStored } from '../../core/workspace/settings/encryption';
import { Workspace } from '../../core/workspace/workspace';
import { type BackupOptions, backUp, restore } from './backup';
import type { Counts } from './format';

type Options = CommonOptions & BackupOptions;

const DIR = 'a folder of bots, or one bot; not used with DATABASE_URL';

export function defineBackup(command: Command): void {
  command
    .argument('<file>', 'where to write it, such as repartee.jsonl.gz')
    .argument('[dir]', DIR, '.')
    .option('--replace', 'overwrite an earlier backup of that name')
    .action(async (file: string, dir: string, options: Options) => {
      const { databaseLocation: location, cipher } = new Workspace(dir);
      const database = describeLocation(location);
      const tables = await backUp(location, file, { ...options, cipher });
      if (options.json) printJson({ file, database, tables });
      else print(`Backed up ${inWords(tables)} of ${database} to ${file}.`);
    });
}

export function defineRestore(command: Command): void {
  command
    .argument('<file>', 'a backup, or a SQLite database such as .repartee/repartee.db')
    .argument('[dir]', DIR, '.')
    .option('--replace', 'delete what the database holds')
    .action(async (file: string, dir: string, options: Options) => {
      const workspace = new Workspace(dir);
      const location = workspace.writableLocation();
      const database = describeLocation(location);
      const tables = await restore(location, file, options);
      // The data is whole even if the key is not at hand.
      await encryptStored(workspace).catch((error: unknown) =>
        warn(`The restore is complete, but its secrets cannot be used yet. ${messageOf(error)}`),
      );
      await workspace.close();
      if (options.json) printJson({ file, database, tables });
      else print(`Restored ${inWords(tables)} from ${file} to ${database}.`);
    });
}

function inWords(tables: Counts): string {
  const rows = Object.values(tables).reduce((sum, count) => sum + count, 0);
  return `${rows.toLocaleString('en')} ${plural(rows, 'row')}`;
}
