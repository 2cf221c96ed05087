import { plural } from '@repartee/shared/text/wording';
import type { Command } from 'commander';
import { describeLocation } from '../../base/database/location';
import { type CommonOptions, print, printJson } from '../../core/cli/output';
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
      const location = new Workspace(dir).databaseLocation;
      const database = describeLocation(location);
      const tables = await backUp(location, file, options);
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
      const location = new Workspace(dir).writableLocation();
      const database = describeLocation(location);
      const tables = await restore(location, file, options);
      if (options.json) printJson({ file, database, tables });
      else print(`Restored ${inWords(tables)} from ${file} to ${database}.`);
    });
}

function inWords(tables: Counts): string {
  const rows = Object.values(tables).reduce((sum, count) => sum + count, 0);
  return `${rows.toLocaleString('en')} ${plural(rows, 'row')}`;
}
